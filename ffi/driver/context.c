/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* The context, and the state that is bound to it. */

#include <stdlib.h>

#include "ex_private.h"

/* The views here can have image borders, which Gallium's cannot express. */
static texaddr_status
describe_view(const struct pipe_sampler_view *pipe, struct texaddr_view *view)
{
   *view = ((const struct ex_sampler_view *)pipe)->view;
   return TEXADDR_OK;
}

struct ex_context *
ex_context_create(const struct texaddr_gpu *gpu, unsigned border_slots)
{
   struct texaddr_gpu_info info;

   if (texaddr_gpu_get_info(gpu, &info) != TEXADDR_OK)
      return NULL;

   struct ex_context *ctx = calloc(1, sizeof(*ctx));
   if (!ctx)
      return NULL;

   ctx->gpu = ctx->stage.gpu = gpu;
   ctx->stage.describe_view = describe_view;
   if (info.abilities.border_storage != TEXADDR_STORAGE_TABLE)
      return ctx;

   ctx->border_size = (size_t)border_slots * info.abilities.border_entry_bytes;
   ctx->border_memory = calloc(1, ctx->border_size);
   if (texaddr_border_table_create(gpu, ctx->border_memory, ctx->border_size, 0,
                                   &ctx->stage.border_table) != TEXADDR_OK) {
      ex_context_destroy(ctx);
      return NULL;
   }
   return ctx;
}

void
ex_context_destroy(struct ex_context *ctx)
{
   texaddr_stage_release(&ctx->stage);
   texaddr_border_table_destroy(ctx->stage.border_table);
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

   if (ctx->stage.border_table)
      texaddr_border_table_count(ctx->stage.border_table, &used, &capacity);
   stats.border_slots_used = used;
   return stats;
}

/* Draws here finish before they return, so the stage may release border slots at
 * once. A real driver gives it a retire_slot function.
 */
void
ex_update_samplers(struct ex_context *ctx)
{
   texaddr_stage_update(&ctx->stage, ctx->shader ? &ctx->shader->samplers : NULL,
                        ctx->samplers, ctx->views, EX_MAX_SAMPLERS,
                        ctx->changed_slots);
   ctx->changed_slots = 0;
}

void *
ex_create_sampler_state(struct ex_context *ctx,
                        const struct pipe_sampler_state *pipe)
{
   struct pipe_sampler_state *cso = malloc(sizeof(*cso));

   (void)ctx;
   if (cso)
      *cso = *pipe;
   return cso;
}

void
ex_bind_sampler_state(struct ex_context *ctx, unsigned slot, void *cso)
{
   ctx->samplers[slot] = cso;
   ctx->changed_slots |= 1u << slot;
}

void
ex_delete_sampler_state(struct ex_context *ctx, void *cso)
{
   for (unsigned slot = 0; slot < EX_MAX_SAMPLERS; slot++) {
      if (ctx->samplers[slot] == cso)
         ex_bind_sampler_state(ctx, slot, NULL);
   }
   ex_update_samplers(ctx);
   free(cso);
}

void
ex_set_sampler_view(struct ex_context *ctx, unsigned slot,
                    struct ex_sampler_view *view)
{
   ctx->views[slot] = view ? &view->base : NULL;
   ctx->changed_slots |= 1u << slot;
}

void
ex_sampler_view_destroy(struct ex_context *ctx, struct ex_sampler_view *view)
{
   for (unsigned slot = 0; slot < EX_MAX_SAMPLERS; slot++) {
      if (ctx->views[slot] == &view->base)
         ex_set_sampler_view(ctx, slot, NULL);
   }
   free(view);
}
