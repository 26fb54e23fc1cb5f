/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Textures and views of them. */

#include <stdlib.h>
#include <string.h>

#include "ex_private.h"

static unsigned
wrapping_axes(uint32_t target)
{
   if (target == TEXADDR_TARGET_1D || target == TEXADDR_TARGET_1D_ARRAY)
      return 1;
   return target == TEXADDR_TARGET_3D ? 3 : 2;
}

/* The size of a level in memory, and the offset of its first texel. */
static size_t
level_extent(const struct texaddr_view *view, unsigned level, uint32_t size[3],
             int32_t offset[3])
{
   const uint8_t *widths = view->format.widths;
   const unsigned bits = widths[0] + widths[1] + widths[2] + widths[3] +
                         view->format.padding[0] + view->format.padding[1];
   size_t bytes = (bits + 7) / 8;

   if (view->format.base == TEXADDR_BASE_Z && bits == 24)
      bytes = 4;

   for (unsigned axis = 0; axis < 3; axis++) {
      size[axis] = view->size[axis];
      offset[axis] = 0;
      if (axis < wrapping_axes(view->target)) {
         size[axis] = size[axis] >> level ? size[axis] >> level : 1;
         size[axis] += 2 * view->border;
         offset[axis] = -(int32_t)view->border;
      }
      bytes *= size[axis];
   }
   return bytes;
}

struct ex_resource *
ex_resource_create(const struct texaddr_view *shape)
{
   struct ex_resource *res = calloc(1, sizeof(*res));

   if (!res || texaddr_view_storage(shape, &res->storage.view) != TEXADDR_OK) {
      free(res);
      return NULL;
   }

   res->base = (struct pipe_resource){shape->size[0], shape->size[1], shape->size[2]};
   res->shape = *shape;
   for (unsigned level = 0; level < res->storage.view.levels; level++) {
      uint32_t size[3];
      int32_t offset[3];
      const size_t bytes = level_extent(&res->storage.view, level, size, offset);

      res->memory[level] = calloc(1, bytes);
      if (!res->memory[level]) {
         ex_resource_destroy(res);
         return NULL;
      }
      res->storage.levels[level].data = res->memory[level];
      res->storage.levels[level].size = bytes;
   }
   return res;
}

void
ex_resource_destroy(struct ex_resource *res)
{
   for (unsigned level = 0; level < TEXADDR_MAX_LEVELS; level++)
      free(res->memory[level]);
   free(res);
}

texaddr_status
ex_resource_write(struct ex_resource *res, unsigned level, const void *texels,
                  size_t bytes)
{
   uint32_t size[3];
   int32_t offset[3];

   if (level >= res->shape.levels)
      return TEXADDR_ERROR_ARGUMENT;
   if (bytes != level_extent(&res->shape, level, size, offset))
      return TEXADDR_ERROR_LENGTH;

   if (!res->shape.border) {
      memcpy(res->memory[level], texels, bytes);
      return TEXADDR_OK;
   }

   const struct texaddr_level source = {.data = texels, .size = bytes};
   return texaddr_update_storage(&res->shape, level, offset, size, &source,
                                 res->memory[0], res->storage.levels[0].size,
                                 0, 0);
}

struct ex_sampler_view *
ex_create_sampler_view(struct ex_resource *res, const uint32_t swizzle[4])
{
   struct ex_sampler_view *view = malloc(sizeof(*view));

   if (!view)
      return NULL;

   view->resource = res;
   view->view = res->shape;
   if (swizzle)
      memcpy(view->view.swizzle, swizzle, sizeof(view->view.swizzle));

   /* The stage tells views apart by these members. The formats here are not
    * Gallium's, so those for the format, layers and levels hold ours.
    */
   const struct texaddr_view *own = &view->view;
   const struct texaddr_format *format = &own->format;
   view->base = (struct pipe_sampler_view){
      .format = format->base | format->numeric << 4 | format->order << 7 |
                format->compression << 9,
      .target = PIPE_TEXTURE_1D + own->target,
      .swizzle_r = own->swizzle[0],
      .swizzle_g = own->swizzle[1],
      .swizzle_b = own->swizzle[2],
      .swizzle_a = own->swizzle[3],
      .texture = &res->base,
      .u.tex = {format->widths[0] | format->widths[1] << 8,
                format->widths[2] | format->widths[3] << 8, format->padding[0],
                own->levels | own->border << 5, 0},
   };
   return view;
}
