/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Gives bindless handles only modes that the hardware has. */

#include "border.h"
#include "nearest.h"

/* Whether some modes are exact on this view without code. */
static bool
find_equivalent(const struct layer_screen *screen, const struct pipe_sampler_state *given,
                const struct pipe_sampler_view *pipe_view, struct pipe_sampler_state *state)
{
   const struct pipe_sampler_state meant = state_as_meant(screen, given, pipe_view);
   struct texaddr_sampler sampler = {.state = with_options(screen, &meant)};
   struct texaddr_view view;
   struct texaddr_plan plan;

   sampler.state.options |= TEXADDR_OPTION_WRAPPING_ONLY;
   if (texaddr_view_from_pipe(pipe_view, &view) != TEXADDR_OK ||
       texaddr_sampler_bind(screen->gpu, &sampler, &view, TEXADDR_USAGE_IMPLICIT_LOD, NULL,
                            &plan) != TEXADDR_OK ||
       plan.key)
      return false;
   set_wrap(state, plan.hardware_state.wrap);
   return true;
}

/* No key can follow a handle, and every lookup through one would pay for code that did. */
static uint64_t
layer_create_texture_handle(struct pipe_context *pipe, struct pipe_sampler_view *view,
                            const struct pipe_sampler_state *given)
{
   struct layer_context *ctx = layer_context(pipe);
   struct pipe_sampler_state state;

   if (!given || !find_nearest(ctx->screen, given, &state))
      return ctx->driver.create_texture_handle(pipe, view, given);

   if (!view || (view->target != PIPE_BUFFER &&
                 !find_equivalent(ctx->screen, given, view, &state)))
      layer_report(ctx, CONFORMANCE, "approximates a bindless handle: it has the "
                                     "nearest wrap modes that the hardware has");
   return ctx->driver.create_texture_handle(pipe, view, &state);
}

void
texaddr_layer_hook_bindless(struct pipe_context *pipe)
{
   HOOK(pipe, create_texture_handle);
}
