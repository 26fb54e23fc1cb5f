/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Between Gallium's sampler state and views, and texaddr's.
 */

#ifndef TEXADDR_GALLIUM_H
#define TEXADDR_GALLIUM_H

#include "pipe/p_state.h"
#include "texaddr.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The caps to advertise, under the names of struct pipe_caps. */
struct texaddr_pipe_caps {
   bool gl_clamp;
   bool texture_mirror_clamp;
   bool texture_mirror_clamp_to_edge;
   bool texrect;
   bool texture_shadow_map;
   bool texture_float_linear;
   bool texture_half_float_linear;
   bool seamless_cube_map;
   bool seamless_cube_map_per_texture;
   bool sampler_reduction_minmax;
   /** Always 0: texaddr wants the colour unswizzled. */
   unsigned texture_border_color_quirk;
};

/** Wrapping, rectangles and comparison always; the rest where it is exact. */
struct texaddr_pipe_caps texaddr_pipe_caps(const struct texaddr_gpu *gpu);

/** It always gives TEXADDR_OK. Set the state's options afterwards. */
texaddr_status texaddr_state_from_pipe(const struct pipe_sampler_state *pipe,
                                       struct texaddr_sampler_state *state);

/**
 * For a driver that packs its own descriptor: gives a plan's hardware state
 * back in Gallium's terms. The members that texaddr lacks are left alone.
 */
void texaddr_state_to_pipe(const struct texaddr_sampler_state *state,
                           struct pipe_sampler_state *pipe);

/**
 * TEXADDR_ERROR_UNSUPPORTED for a view of a buffer. A YUV format
 * counts as the 8-bit colour that it decodes to.
 */
texaddr_status texaddr_view_from_pipe(const struct pipe_sampler_view *pipe,
                                      struct texaddr_view *view);

/**
 * Turns a copy of the application's view into the template of a plan's hardware
 * view, for create_sampler_view(). A rectangle keeps its target even where the
 * plan samples it as 2D, as it does when Mesa's front end lowers rectangles.
 */
void texaddr_view_to_pipe(const struct texaddr_view *view,
                          struct pipe_sampler_view *pipe);

#ifdef __cplusplus
}
#endif

#endif /* TEXADDR_GALLIUM_H */
