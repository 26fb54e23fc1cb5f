/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * The few Gallium names that the adaptor uses, so that it builds and is tested
 * without Mesa. Inside Mesa, the real header takes this one's place.
 */

#ifndef MINI_P_STATE_H
#define MINI_P_STATE_H

#include <stdbool.h>
#include <stdint.h>

enum {
   PIPE_TEX_WRAP_REPEAT,
   PIPE_TEX_WRAP_CLAMP,
   PIPE_TEX_WRAP_CLAMP_TO_EDGE,
   PIPE_TEX_WRAP_CLAMP_TO_BORDER,
   PIPE_TEX_WRAP_MIRROR_REPEAT,
   PIPE_TEX_WRAP_MIRROR_CLAMP,
   PIPE_TEX_WRAP_MIRROR_CLAMP_TO_EDGE,
   PIPE_TEX_WRAP_MIRROR_CLAMP_TO_BORDER,
};

enum { PIPE_TEX_FILTER_NEAREST, PIPE_TEX_FILTER_LINEAR };

enum {
   PIPE_TEX_MIPFILTER_NEAREST,
   PIPE_TEX_MIPFILTER_LINEAR,
   PIPE_TEX_MIPFILTER_NONE,
};

enum { PIPE_TEX_COMPARE_R_TO_TEXTURE = 1 };
enum { PIPE_TEX_REDUCTION_WEIGHTED_AVERAGE };

enum {
   PIPE_SWIZZLE_X,
   PIPE_SWIZZLE_Y,
   PIPE_SWIZZLE_Z,
   PIPE_SWIZZLE_W,
   PIPE_SWIZZLE_0,
   PIPE_SWIZZLE_1,
   PIPE_SWIZZLE_NONE,
};

enum pipe_texture_target {
   PIPE_BUFFER,
   PIPE_TEXTURE_1D,
   PIPE_TEXTURE_2D,
   PIPE_TEXTURE_3D,
   PIPE_TEXTURE_CUBE,
   PIPE_TEXTURE_RECT,
   PIPE_TEXTURE_1D_ARRAY,
   PIPE_TEXTURE_2D_ARRAY,
   PIPE_TEXTURE_CUBE_ARRAY,
};

/* Only the formats that the adaptor names. */
enum pipe_format {
   PIPE_FORMAT_NONE,
   PIPE_FORMAT_R9G9B9E5_FLOAT,
   PIPE_FORMAT_R11G11B10_FLOAT,
   PIPE_FORMAT_BPTC_RGB_FLOAT,
   PIPE_FORMAT_BPTC_RGB_UFLOAT,
};

struct pipe_sampler_state {
   unsigned wrap_s, wrap_t, wrap_r;
   unsigned min_img_filter, min_mip_filter, mag_img_filter;
   unsigned compare_mode, compare_func;
   unsigned max_anisotropy, reduction_mode;
   bool unnormalized_coords, seamless_cube_map, border_color_is_integer;
   float lod_bias, min_lod, max_lod;
   union {
      float f[4];
      unsigned ui[4];
   } border_color;
};

struct pipe_resource {
   uint32_t width0, height0, depth0;
};

struct pipe_sampler_view {
   enum pipe_format format;
   enum pipe_texture_target target;
   unsigned swizzle_r, swizzle_g, swizzle_b, swizzle_a;
   struct pipe_resource *texture;
   union {
      struct {
         unsigned first_layer, last_layer, first_level, last_level;
      } tex;
   } u;
};

#endif /* MINI_P_STATE_H */
