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

enum {
   PIPE_TEX_REDUCTION_WEIGHTED_AVERAGE,
   PIPE_TEX_REDUCTION_MIN,
   PIPE_TEX_REDUCTION_MAX,
};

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

/* The widths are those of Mesa 26.2. */
struct pipe_sampler_state {
   unsigned wrap_s : 3, wrap_t : 3, wrap_r : 3;
   unsigned min_img_filter : 1, min_mip_filter : 2, mag_img_filter : 1;
   unsigned compare_mode : 1, compare_func : 3, unnormalized_coords : 1;
   unsigned max_anisotropy : 5, seamless_cube_map : 1;
   unsigned border_color_is_integer : 1, reduction_mode : 2, pad : 5;
   float lod_bias, min_lod, max_lod;
   union {
      float f[4];
      unsigned ui[4];
   } border_color;
   enum pipe_format border_color_format;
};

struct pipe_resource {
   uint32_t width0, height0;
   uint16_t depth0;
};

struct pipe_sampler_view {
   unsigned format : 12, astc_decode_format : 2;
   bool is_tex2d_from_buf : 1;
   unsigned target : 5;
   unsigned swizzle_r : 3, swizzle_g : 3, swizzle_b : 3, swizzle_a : 3;
   struct pipe_resource *texture;
   union {
      struct {
         unsigned first_layer : 16, last_layer : 16;
         unsigned first_level : 8, last_level : 8;
         float min_lod_clamp;
      } tex;
   } u;
};

#endif /* MINI_P_STATE_H */
