/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Draws: plan what has changed, emit the words, and run the shader. */

#include "ex_private.h"

static texaddr_status
emit_sampler(const struct ex_context *ctx, unsigned slot,
             struct texaddr_unit **unit)
{
   struct texaddr_plan plan = ctx->stage.bindings[slot]->plan;
   const struct ex_sampler_view *view = (struct ex_sampler_view *)ctx->views[slot];
   struct texaddr_texture texture = view->resource->storage;

   texture.view = plan.hardware_view;
   if (ctx->emit_hook)
      ctx->emit_hook(ctx->gpu, &plan.words);
   if (ctx->stage.border_table || !plan.words.needs_border_slot)
      return texaddr_unit_create_for_plan(ctx->gpu, &plan, ctx->border_memory,
                                          ctx->border_size, &texture,
                                          TEXADDR_NONE, unit);

   /* The table has no index, so the sampler gets an entry of its own. */
   uint32_t entry[TEXADDR_MAX_ENTRY_WORDS] = {0};
   texaddr_border_entry(ctx->gpu, &plan.hardware_state.border_color,
                        &plan.hardware_view, entry, TEXADDR_MAX_ENTRY_WORDS);
   return texaddr_unit_create_for_plan(ctx->gpu, &plan, entry, sizeof(entry),
                                       &texture, TEXADDR_NONE, unit);
}

texaddr_status
ex_draw(struct ex_context *ctx, const struct texaddr_lookup *fragments,
        size_t count, union texaddr_color *colors)
{
   if (!ctx->shader)
      return TEXADDR_ERROR_ARGUMENT;

   const unsigned slot = ctx->shader->slot;
   if (!ctx->samplers[slot] || !ctx->views[slot])
      return TEXADDR_ERROR_ARGUMENT;

   const struct texaddr_stage *stage = &ctx->stage;
   const struct texaddr_program *program = NULL;
   struct texaddr_unit *unit = NULL;

   ex_update_samplers(ctx);
   texaddr_status status = ex_get_variant(ctx, stage->key.samplers[slot], &program);
   if (status == TEXADDR_OK)
      status = emit_sampler(ctx, slot, &unit);

   for (size_t i = 0; i < count && status == TEXADDR_OK; i++)
      status = texaddr_program_run(program, &stage->uniforms[slot], unit,
                                   &fragments[i], &colors[i]);

   if (status == TEXADDR_OK && stage->approximate >> slot & 1)
      ctx->stats.approximate_draws++;
   texaddr_unit_destroy(unit);
   return status;
}
