/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * As p_state.h beside it, for the one call that examples/mesa_draw.c makes.
 */

#ifndef MINI_P_CONTEXT_H
#define MINI_P_CONTEXT_H

#include "pipe/p_state.h"

#define PIPE_MAX_SAMPLERS 32

struct pipe_context {
   struct pipe_sampler_view *(*create_sampler_view)(
      struct pipe_context *pctx, struct pipe_resource *texture,
      const struct pipe_sampler_view *template);
};

#endif /* MINI_P_CONTEXT_H */
