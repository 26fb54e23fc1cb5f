/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Between Gallium's sampler state and views, and texaddr's.
 *
 * Leave PIPE_CAP_GL_CLAMP on, and ask for none of the border colour quirks:
 * texaddr wants the modes untouched and the colour unswizzled.
 */

#ifndef TEXADDR_GALLIUM_H
#define TEXADDR_GALLIUM_H

#include "pipe/p_state.h"
#include "texaddr.h"

#ifdef __cplusplus
extern "C" {
#endif

/** TEXADDR_ERROR_UNSUPPORTED for a minimum or maximum reduction. */
texaddr_status texaddr_state_from_pipe(const struct pipe_sampler_state *pipe,
                                       struct texaddr_sampler_state *state);

/**
 * For a driver that packs its own descriptor: gives a plan's hardware state
 * back in Gallium's terms. The members that texaddr lacks are left alone.
 */
void texaddr_state_to_pipe(const struct texaddr_sampler_state *state,
                           struct pipe_sampler_state *pipe);

/** TEXADDR_ERROR_UNSUPPORTED for buffers and for YUV formats. */
texaddr_status texaddr_view_from_pipe(const struct pipe_sampler_view *pipe,
                                      struct texaddr_view *view);

#ifdef __cplusplus
}
#endif

#endif /* TEXADDR_GALLIUM_H */
