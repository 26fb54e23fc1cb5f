/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Passes each bind to the driver, and notes it for the next draw.
 *
 * The note comes second, since the driver may run u_blitter on the way.
 */

#include "util/u_thread.h"

#include "layer.h"

/* Gallium takes NULL for an array of NULLs. */
static void *const no_samplers[LAYER_SLOTS];
static struct pipe_sampler_view *const no_views[PIPE_MAX_SHADER_SAMPLER_VIEWS];

static void
layer_bind_sampler_states(struct pipe_context *pipe, mesa_shader_stage type,
                          unsigned start, unsigned count, void **handles)
{
   struct layer_context *ctx = layer_context(pipe);
   struct layer_stage *stage = &ctx->stages[type];

   ctx->driver.bind_sampler_states(pipe, type, start, count, handles);
   if (ctx->is_busy)
      return;

   void *const *given = handles ? handles : no_samplers;
   void **bound = &stage->bound_samplers[start];

   for (size_t i = 0; i < count; i++) {
      if (unlikely(bound[i] != given[i])) {
         bound[i] = given[i];
         stage->new_samplers |= BITFIELD_BIT(start + i);
         ctx->dirty |= BITFIELD_BIT(type);
      }
   }
   stage->num_samplers = start ? MAX2(stage->num_samplers, start + count) : count;
}

/* Several drivers let go of every view past a bind from slot 0, so we forget them. */
static void
layer_set_sampler_views(struct pipe_context *pipe, mesa_shader_stage type, unsigned start,
                        unsigned count, unsigned trailing, OWNERSHIP(bool take_ownership)
                        struct pipe_sampler_view **views)
{
   struct layer_context *ctx = layer_context(pipe);
   struct layer_stage *stage = &ctx->stages[type];

   ctx->driver.set_sampler_views(pipe, type, start, count, trailing,
                                 OWNERSHIP(take_ownership) views);
   if (ctx->is_busy)
      return;

   struct pipe_sampler_view *const *given = views ? views : no_views;
   struct pipe_sampler_view **bound = &stage->bound_views[start];
   const unsigned end = start + count;
   const unsigned cleared_end = start ? end + trailing : stage->num_views;

   for (size_t i = 0; i < count; i++)
      bound[i] = given[i];
   for (unsigned slot = end; slot < cleared_end; slot++)
      stage->bound_views[slot] = NULL;
   stage->num_views = start ? MAX2(stage->num_views, end) : end;
   must_plan(ctx, stage);
}

static void
note_shader(struct layer_context *ctx, struct layer_stage *stage, void *handle)
{
   if (ctx->is_busy)
      return;

   /* u_blitter restores this one unseen, through a pointer that it copied before we
    * came. Whoever has paused brings back the shader that we know, or its original.
    */
   if (ctx->pauser && stage->type == MESA_SHADER_FRAGMENT) {
      stage->must_bind_shader = true;
   } else {
      stage->bound_shader = handle;
      stage->has_new_shader = true;
      stage->must_bind_shader = false;
   }
   texaddr_layer_check_draw_hooks(ctx);
   must_plan(ctx, stage);
}

#define DEFINE_BIND_HOOK(name, STAGE)                                              \
   static void layer_bind_##name##_state(struct pipe_context *pipe, void *handle) \
   {                                                                               \
      struct layer_context *ctx = layer_context(pipe);                             \
                                                                                   \
      ctx->driver.bind_##name##_state(pipe, handle);                               \
      note_shader(ctx, &ctx->stages[MESA_SHADER_##STAGE], handle);                 \
   }
FOR_ALL_STAGES(DEFINE_BIND_HOOK)

/* Its address tells one thread from another. */
static __THREAD_INITIAL_EXEC char this_thread;

/* This is the only sign that u_blitter has bound a fragment shader of its own. The
 * front end's clears and its HUD give the same sign, and need no lowering either.
 */
static void
layer_set_active_query_state(struct pipe_context *pipe, bool enable)
{
   struct layer_context *ctx = layer_context(pipe);

   ctx->driver.set_active_query_state(pipe, enable);
   p_atomic_set(&ctx->pauser, enable ? NULL : &this_thread);
}

bool
texaddr_layer_is_paused_here(const struct layer_context *ctx)
{
   return p_atomic_read(&ctx->pauser) == &this_thread;
}

void
texaddr_layer_hook_binds(struct pipe_context *pipe)
{
   HOOK(pipe, bind_sampler_states);
   HOOK(pipe, set_sampler_views);
   HOOK(pipe, set_active_query_state);
#define HOOK_BIND(name, STAGE) HOOK(pipe, bind_##name##_state);
   FOR_ALL_STAGES(HOOK_BIND)
}
