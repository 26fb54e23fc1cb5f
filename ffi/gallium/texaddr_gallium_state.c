/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#include <string.h>

#include "texaddr_gallium.h"

/* The enums have the same numbers. The bit-fields are copied by name, since
 * their layout depends on the byte order.
 */
texaddr_status
texaddr_state_from_pipe(const struct pipe_sampler_state *pipe,
                        struct texaddr_sampler_state *state)
{
   *state = (struct texaddr_sampler_state){
      .wrap = {pipe->wrap_s, pipe->wrap_t, pipe->wrap_r},
      .min_img_filter = pipe->min_img_filter,
      .mag_img_filter = pipe->mag_img_filter,
      .min_mip_filter = pipe->min_mip_filter,
      .compare = pipe->compare_func,
      .max_anisotropy = pipe->max_anisotropy,
      .lod_bias = pipe->lod_bias,
      .min_lod = pipe->min_lod,
      .max_lod = pipe->max_lod,
      .reduction_mode = pipe->reduction_mode,
   };
   memcpy(&state->border_color, &pipe->border_color,
          sizeof(state->border_color));

   if (pipe->compare_mode == PIPE_TEX_COMPARE_R_TO_TEXTURE)
      state->flags |= TEXADDR_STATE_COMPARE;
   if (pipe->unnormalized_coords)
      state->flags |= TEXADDR_STATE_UNNORMALIZED_COORDS;
   if (pipe->seamless_cube_map)
      state->flags |= TEXADDR_STATE_SEAMLESS_CUBE_MAP;
   if (pipe->border_color_is_integer)
      state->flags |= TEXADDR_STATE_BORDER_COLOR_IS_INTEGER;

   return TEXADDR_OK;
}

void
texaddr_state_to_pipe(const struct texaddr_sampler_state *state,
                      struct pipe_sampler_state *pipe)
{
   const uint32_t flags = state->flags;

   pipe->wrap_s = state->wrap[0];
   pipe->wrap_t = state->wrap[1];
   pipe->wrap_r = state->wrap[2];
   pipe->min_img_filter = state->min_img_filter;
   pipe->mag_img_filter = state->mag_img_filter;
   pipe->min_mip_filter = state->min_mip_filter;
   pipe->compare_mode = !!(flags & TEXADDR_STATE_COMPARE);
   pipe->compare_func = state->compare;
   pipe->unnormalized_coords = !!(flags & TEXADDR_STATE_UNNORMALIZED_COORDS);
   pipe->seamless_cube_map = !!(flags & TEXADDR_STATE_SEAMLESS_CUBE_MAP);
   pipe->border_color_is_integer =
      !!(flags & TEXADDR_STATE_BORDER_COLOR_IS_INTEGER);
   pipe->max_anisotropy = state->max_anisotropy;
   pipe->reduction_mode = state->reduction_mode;
   pipe->lod_bias = state->lod_bias;
   pipe->min_lod = state->min_lod;
   pipe->max_lod = state->max_lod;
   memcpy(&pipe->border_color, &state->border_color,
          sizeof(state->border_color));
}

struct texaddr_pipe_caps
texaddr_pipe_caps(const struct texaddr_gpu *gpu)
{
   const uint32_t to_filter = TEXADDR_OP_EXPLICIT_LOD | TEXADDR_OP_DERIVATIVES;
   struct texaddr_gpu_info info = {0};

   texaddr_gpu_get_info(gpu, &info);

   /* A shader that can pick levels can do the whole of the filter's work. */
   const uint32_t has = (info.abilities.shader_ops & to_filter) == to_filter
                           ? ~0u
                           : info.abilities.features;
   const uint32_t both_cubes =
      TEXADDR_FEATURE_SEAMLESS_CUBES | TEXADDR_FEATURE_SEPARATE_CUBE_FACES;

   return (struct texaddr_pipe_caps){
      .gl_clamp = true,
      .texture_mirror_clamp = true,
      .texture_mirror_clamp_to_edge = true,
      .texrect = true,
      .texture_shadow_map = true,
      .texture_float_linear = has & TEXADDR_FEATURE_FLOAT_FILTERING,
      .texture_half_float_linear = has & (TEXADDR_FEATURE_FLOAT_FILTERING |
                                          TEXADDR_FEATURE_HALF_FLOAT_FILTERING),
      .seamless_cube_map = has & TEXADDR_FEATURE_SEAMLESS_CUBES,
      .seamless_cube_map_per_texture =
         (has & both_cubes) == both_cubes &&
         !(info.abilities.outside_words & TEXADDR_OUTSIDE_SEAMLESS),
      .sampler_reduction_minmax = has & TEXADDR_FEATURE_REDUCTION,
   };
}
