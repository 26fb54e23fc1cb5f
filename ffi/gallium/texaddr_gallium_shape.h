/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Private to the adaptor and the stage helper: a view's target, size and levels.
 */

#ifndef TEXADDR_GALLIUM_SHAPE_H
#define TEXADDR_GALLIUM_SHAPE_H

#include "texaddr_gallium.h"

static inline uint32_t
minify_size(uint32_t size, unsigned level)
{
   return size >> level ? size >> level : 1;
}

/** Leaves the LOD limits at 0. Returns false for a view of a buffer. */
static inline bool
shape_from_pipe(const struct pipe_sampler_view *pipe,
                struct texaddr_measures *shape)
{
   static const uint8_t targets[] = {
      [PIPE_TEXTURE_1D] = TEXADDR_TARGET_1D,
      [PIPE_TEXTURE_2D] = TEXADDR_TARGET_2D,
      [PIPE_TEXTURE_3D] = TEXADDR_TARGET_3D,
      [PIPE_TEXTURE_CUBE] = TEXADDR_TARGET_CUBE,
      [PIPE_TEXTURE_RECT] = TEXADDR_TARGET_RECT,
      [PIPE_TEXTURE_1D_ARRAY] = TEXADDR_TARGET_1D_ARRAY,
      [PIPE_TEXTURE_2D_ARRAY] = TEXADDR_TARGET_2D_ARRAY,
      [PIPE_TEXTURE_CUBE_ARRAY] = TEXADDR_TARGET_CUBE_ARRAY,
   };
   const unsigned target = pipe->target;

   if (target == PIPE_BUFFER || target >= sizeof(targets) || pipe->is_tex2d_from_buf)
      return false;

   const struct pipe_resource *res = pipe->texture;
   const unsigned level = pipe->u.tex.first_level;

   *shape = (struct texaddr_measures){
      .target = targets[target],
      .size = {minify_size(res->width0, level), minify_size(res->height0, level), 1},
      .levels = pipe->u.tex.last_level - level + 1,
   };
   if (target == PIPE_TEXTURE_3D)
      shape->size[2] = minify_size(res->depth0, level);
   else if (target == PIPE_TEXTURE_CUBE)
      shape->size[2] = 6;
   else if (target >= PIPE_TEXTURE_1D_ARRAY)
      shape->size[target == PIPE_TEXTURE_1D_ARRAY ? 1 : 2] =
         pipe->u.tex.last_layer - pipe->u.tex.first_layer + 1;
   return true;
}

#endif /* TEXADDR_GALLIUM_SHAPE_H */
