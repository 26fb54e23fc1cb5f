/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* The context, and the state that is bound to it. */

#include <stdlib.h>

#include "ex_private.h"

struct ex_context *
ex_context_create(const struct texaddr_gpu *gpu, unsigned border_slots)
{
   struct texaddr_gpu_info info;

   if (texaddr_gpu_get_info(gpu, &info) != TEXADDR_OK)
      return NULL;

   struct ex_context *ctx = calloc(1, sizeof(*ctx));
   if (!ctx)
      return NULL;

   ctx->gpu = gpu;
   if (info.abilities.border_storage != TEXADDR_STORAGE_TABLE)
      return ctx;

   ctx->border_size = (size_t)border_slots * info.abilities.border_entry_bytes;
   ctx->border_memory = calloc(1, ctx->border_size);
   if (texaddr_border_table_create(gpu, ctx->border_memory, ctx->border_size,
                                   0, &ctx->border_table) != TEXADDR_OK) {
      ex_context_destroy(ctx);
      return NULL;
   }
   return ctx;
}

void
ex_context_destroy(struct ex_context *ctx)
{
   texaddr_border_table_destroy(ctx->border_table);
   free(ctx->border_memory);
   free(ctx);
}

void
ex_set_emit_hook(struct ex_context *ctx, ex_emit_hook hook)
{
   ctx->emit_hook = hook;
}

struct ex_stats
ex_get_stats(const struct ex_context *ctx)
{
   struct ex_stats stats = ctx->stats;
   uint32_t used = 0, capacity;

   if (ctx->border_table)
      texaddr_border_table_count(ctx->border_table, &used, &capacity);
   stats.border_slots_used = used;
   return stats;
}

/* Draws here finish before they return. A real driver releases the slot when
 * the last batch that uses it has retired.
 */
void
ex_invalidate(struct ex_context *ctx, struct ex_binding *binding)
{
   if (binding->planned_usage && ctx->border_table)
      texaddr_border_table_release(ctx->border_table,
                                   binding->plan.border_slot);
   binding->planned_usage = 0;
}

void *
ex_create_sampler_state(struct ex_context *ctx,
                        const struct pipe_sampler_state *pipe)
{
   struct texaddr_sampler *cso = malloc(sizeof(*cso));
   struct texaddr_sampler_state state;

   if (texaddr_state_from_pipe(pipe, &state) != TEXADDR_OK ||
       texaddr_sampler_init(ctx->gpu, &state, cso) != TEXADDR_OK) {
      free(cso);
      return NULL;
   }
   return cso;
}

void
ex_bind_sampler_state(struct ex_context *ctx, unsigned slot, void *cso)
{
   ex_invalidate(ctx, &ctx->bindings[slot]);
   ctx->bindings[slot].sampler = cso;
}

void
ex_delete_sampler_state(struct ex_context *ctx, void *cso)
{
   for (unsigned slot = 0; slot < EX_MAX_SAMPLERS; slot++) {
      if (ctx->bindings[slot].sampler == cso)
         ex_bind_sampler_state(ctx, slot, NULL);
   }
   free(cso);
}

void
ex_set_sampler_view(struct ex_context *ctx, unsigned slot,
                    struct ex_sampler_view *view)
{
   ex_invalidate(ctx, &ctx->bindings[slot]);
   ctx->bindings[slot].view = view;
}

void
ex_sampler_view_destroy(struct ex_context *ctx, struct ex_sampler_view *view)
{
   for (unsigned slot = 0; slot < EX_MAX_SAMPLERS; slot++) {
      if (ctx->bindings[slot].view == view)
         ex_set_sampler_view(ctx, slot, NULL);
   }
   free(view);
}
