/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Settles the stages before each draw.
 *
 * A draw with nothing to settle is a tail call, so each hook keeps the rest of its
 * work in another function. Settling may make the driver replace its own draw
 * function, so that is read afterwards.
 */

#include "layer.h"

#define COMPUTE_STAGE BITFIELD_BIT(MESA_SHADER_COMPUTE)
#define GRAPHICS_STAGES (~COMPUTE_STAGE)

#define DEFINE_DRAW_HOOK(member, stages, parameters, arguments)      \
   static ATTRIBUTE_NOINLINE void settle_and_##member parameters     \
   {                                                                 \
      struct layer_context *ctx = layer_context(pipe);               \
                                                                     \
      texaddr_layer_settle(ctx, stages);                             \
      ctx->driver.member arguments;                                  \
   }                                                                 \
                                                                     \
   static void layer_##member parameters                             \
   {                                                                 \
      struct layer_context *ctx = layer_context(pipe);               \
                                                                     \
      if (unlikely(ctx->dirty & (stages)))                           \
         settle_and_##member arguments;                              \
      else                                                           \
         ctx->driver.member arguments;                               \
   }

DEFINE_DRAW_HOOK(draw_vbo, GRAPHICS_STAGES,
                 (struct pipe_context *pipe, const struct pipe_draw_info *info,
                  unsigned drawid_offset, const struct pipe_draw_indirect_info *indirect,
                  const struct pipe_draw_start_count_bias *draws, unsigned num_draws),
                 (pipe, info, drawid_offset, indirect, draws, num_draws))

DEFINE_DRAW_HOOK(draw_vertex_state, GRAPHICS_STAGES,
                 (struct pipe_context *pipe, struct pipe_vertex_state *state,
                  uint32_t partial_velem_mask, struct pipe_draw_vertex_state_info info,
                  const struct pipe_draw_start_count_bias *draws, unsigned num_draws),
                 (pipe, state, partial_velem_mask, info, draws, num_draws))

DEFINE_DRAW_HOOK(launch_grid, COMPUTE_STAGE,
                 (struct pipe_context *pipe, const struct pipe_grid_info *info),
                 (pipe, info))

IF_MESH_SHADERS(
   DEFINE_DRAW_HOOK(draw_mesh_tasks, GRAPHICS_STAGES,
                    (struct pipe_context *pipe, const struct pipe_grid_info *info),
                    (pipe, info)))

#define REHOOK(member)                                      \
   if (pipe->member && pipe->member != layer_##member) {    \
      ctx->driver.member = pipe->member;                    \
      pipe->member = layer_##member;                        \
   }

void
texaddr_context_rehook(struct pipe_context *pipe)
{
   struct layer_context *ctx = registry_find_open(pipe);

   /* The context is being created or destroyed, or its screen has no layer. */
   if (!ctx)
      return;

   REHOOK(draw_vbo)
   REHOOK(draw_vertex_state)
   REHOOK(launch_grid)
   IF_MESH_SHADERS(REHOOK(draw_mesh_tasks))
}

void
texaddr_layer_check_draw_hooks(struct layer_context *ctx)
{
   const struct pipe_context *pipe = ctx->pipe;

   if (ctx->has_warned_of_hooks || !pipe->draw_vbo || pipe->draw_vbo == layer_draw_vbo)
      return;

   ctx->has_warned_of_hooks = true;
   mesa_loge("texaddr: the driver has replaced draw_vbo, so nothing is lowered. "
             "It must call texaddr_context_rehook() when it does that.");
}
