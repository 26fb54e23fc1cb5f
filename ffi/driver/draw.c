/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Draws: plan what has changed, emit the words, and run the shader. */

#include "ex_private.h"

static texaddr_status
update_plan(struct ex_context *ctx, struct ex_binding *binding, uint32_t usage)
{
   if (binding->planned_usage == usage)
      return TEXADDR_OK;

   ex_invalidate(ctx, binding);
   const texaddr_status status =
      texaddr_sampler_bind(ctx->gpu, binding->sampler, &binding->view->view,
                           usage, ctx->border_table, &binding->plan);
   if (status == TEXADDR_OK)
      binding->planned_usage = usage;
   return status;
}

static texaddr_status
emit_sampler(const struct ex_context *ctx, const struct ex_binding *binding,
             struct texaddr_unit **unit)
{
   struct texaddr_words words = binding->plan.words;
   struct texaddr_texture texture = binding->view->resource->storage;

   texture.view = binding->plan.hardware_view;
   if (ctx->emit_hook)
      ctx->emit_hook(ctx->gpu, &words);

   return texaddr_unit_create(ctx->gpu, words.words, words.count,
                              ctx->border_memory, ctx->border_size, &texture,
                              TEXADDR_NONE, unit);
}

texaddr_status
ex_draw(struct ex_context *ctx, const struct texaddr_lookup *fragments,
        size_t count, union texaddr_color *colors)
{
   if (!ctx->shader)
      return TEXADDR_ERROR_ARGUMENT;

   struct ex_binding *binding = &ctx->bindings[ctx->shader->slot];
   if (!binding->sampler || !binding->view)
      return TEXADDR_ERROR_ARGUMENT;

   const struct texaddr_program *program = NULL;
   struct texaddr_unit *unit = NULL;

   texaddr_status status = update_plan(ctx, binding, ctx->shader->usage);
   if (status == TEXADDR_OK)
      status = ex_get_variant(ctx, binding->plan.key, &program);
   if (status == TEXADDR_OK)
      status = emit_sampler(ctx, binding, &unit);

   for (size_t i = 0; i < count && status == TEXADDR_OK; i++)
      status = texaddr_program_run(program, &binding->plan.uniforms, unit,
                                   &fragments[i], &colors[i]);

   if (status == TEXADDR_OK && binding->plan.approximation != TEXADDR_NONE)
      ctx->stats.approximate_draws++;
   texaddr_unit_destroy(unit);
   return status;
}
