/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * The state that the driver gets where no code supplies the modes.
 */

#ifndef TEXADDR_LAYER_NEAREST_H
#define TEXADDR_LAYER_NEAREST_H

#include "layer.h"

static inline void
set_wrap(struct pipe_sampler_state *state, const uint32_t wrap[3])
{
   state->wrap_s = wrap[0];
   state->wrap_t = wrap[1];
   state->wrap_r = wrap[2];
}

static inline struct texaddr_sampler_state
with_options(const struct layer_screen *screen, const struct pipe_sampler_state *given)
{
   struct texaddr_sampler_state state;

   texaddr_state_from_pipe(given, &state);
   state.options = screen->options;
   return state;
}

/** Returns whether the sampler will need plans. */
static inline bool
find_nearest(const struct layer_screen *screen, const struct pipe_sampler_state *given,
             struct pipe_sampler_state *nearest)
{
   const struct texaddr_sampler_state state = with_options(screen, given);
   struct texaddr_native_wrap native;

   *nearest = *given;
   if (texaddr_gpu_get_native_wrap(screen->gpu, &state, &native) != TEXADDR_OK)
      return false;
   set_wrap(nearest, native.wrap);
   return !native.is_always_native || !(screen->options & TEXADDR_OPTION_WRAPPING_ONLY);
}

#endif /* TEXADDR_LAYER_NEAREST_H */
