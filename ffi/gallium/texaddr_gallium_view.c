/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#include <string.h>

#include "util/format/u_format.h"
#include "texaddr_gallium_shape.h"

static bool
is_stored(unsigned swizzle)
{
   return swizzle <= PIPE_SWIZZLE_W;
}

/* Gallium has no base formats, but a format's own swizzle shows one. */
static enum texaddr_base
base_format(const struct util_format_description *desc)
{
   const unsigned char *swizzle = desc->swizzle;

   if (desc->colorspace == UTIL_FORMAT_COLORSPACE_ZS)
      return is_stored(swizzle[0]) ? TEXADDR_BASE_Z : TEXADDR_BASE_S;
   if (!is_stored(swizzle[0]))
      return TEXADDR_BASE_A;
   if (swizzle[0] == swizzle[1] && swizzle[0] == swizzle[3])
      return TEXADDR_BASE_I;
   if (swizzle[0] == swizzle[1])
      return is_stored(swizzle[3]) ? TEXADDR_BASE_LA : TEXADDR_BASE_L;
   if (is_stored(swizzle[3]))
      return TEXADDR_BASE_RGBA;
   if (is_stored(swizzle[2]))
      return TEXADDR_BASE_RGB;
   return is_stored(swizzle[1]) ? TEXADDR_BASE_RG : TEXADDR_BASE_R;
}

/* The components that each base format stores, as a mask. Stencil is the
 * second component of a depth-stencil format.
 */
static const uint8_t base_components[] = {
   [TEXADDR_BASE_R] = 0x1,   [TEXADDR_BASE_RG] = 0x3,
   [TEXADDR_BASE_RGB] = 0x7, [TEXADDR_BASE_RGBA] = 0xf,
   [TEXADDR_BASE_A] = 0x8,   [TEXADDR_BASE_L] = 0x1,
   [TEXADDR_BASE_LA] = 0x9,  [TEXADDR_BASE_I] = 0x1,
   [TEXADDR_BASE_Z] = 0x1,   [TEXADDR_BASE_S] = 0x2,
};

static enum texaddr_numeric
channel_numeric(const struct util_format_channel_description *channel)
{
   const bool is_signed = channel->type == UTIL_FORMAT_TYPE_SIGNED;

   if (channel->type == UTIL_FORMAT_TYPE_FLOAT)
      return TEXADDR_NUMERIC_FLOAT;
   if (channel->pure_integer)
      return is_signed ? TEXADDR_NUMERIC_SINT : TEXADDR_NUMERIC_UINT;
   return is_signed ? TEXADDR_NUMERIC_SNORM : TEXADDR_NUMERIC_UNORM;
}

static enum texaddr_order
channel_order(const struct util_format_description *desc)
{
   const bool reversed = desc->swizzle[0] > desc->swizzle[2];

   if (desc->swizzle[1] == PIPE_SWIZZLE_Z && is_stored(desc->swizzle[3]))
      return reversed ? TEXADDR_ORDER_ABGR : TEXADDR_ORDER_ARGB;
   return reversed ? TEXADDR_ORDER_BGRA : TEXADDR_ORDER_RGBA;
}

/* A block's description has no channels. This gives what it decodes to, with
 * one width for all of them.
 */
static void
describe_block(const struct util_format_description *desc,
               struct texaddr_format *format, unsigned *width)
{
   format->numeric = util_format_is_snorm(desc->format)
                        ? TEXADDR_NUMERIC_SNORM
                        : TEXADDR_NUMERIC_UNORM;
   *width = 8;

   switch (desc->format) {
   case PIPE_FORMAT_R9G9B9E5_FLOAT:
      format->compression = TEXADDR_COMPRESSION_SHARED_EXPONENT;
      format->numeric = TEXADDR_NUMERIC_FLOAT;
      *width = 32;
      return;
   case PIPE_FORMAT_BPTC_RGB_FLOAT:
   case PIPE_FORMAT_BPTC_RGB_UFLOAT:
      format->numeric = TEXADDR_NUMERIC_FLOAT;
      *width = 16;
      break;
   default:
      break;
   }

   switch (desc->layout) {
   case UTIL_FORMAT_LAYOUT_S3TC:
      format->compression = TEXADDR_COMPRESSION_S3TC;
      break;
   case UTIL_FORMAT_LAYOUT_RGTC:
      format->compression = TEXADDR_COMPRESSION_RGTC;
      break;
   case UTIL_FORMAT_LAYOUT_BPTC:
      format->compression = TEXADDR_COMPRESSION_BPTC;
      break;
   case UTIL_FORMAT_LAYOUT_ASTC:
      format->compression = TEXADDR_COMPRESSION_ASTC;
      /* Only the name tells these apart in every Mesa: 24.3 has no such enums. */
      if (strstr(desc->name, "_FLOAT")) {
         format->numeric = TEXADDR_NUMERIC_FLOAT;
         *width = 16;
      }
      break;
   case UTIL_FORMAT_LAYOUT_ETC:
      if (format->base == TEXADDR_BASE_R || format->base == TEXADDR_BASE_RG) {
         format->compression = TEXADDR_COMPRESSION_EAC;
         *width = 11;
      } else {
         format->compression = TEXADDR_COMPRESSION_ETC;
      }
      break;
   default:
      break;
   }
}

/* The bits around the channels that are read: an X channel, or the other aspect
 * of a combined depth and stencil format.
 */
static void
find_padding(const struct util_format_description *desc, unsigned read,
             struct texaddr_format *format)
{
   for (unsigned c = 0; c < desc->nr_channels; c++) {
      if (!(read & (1 << c)))
         format->padding[(read & ((1 << c) - 1)) != 0] += desc->channel[c].size;
   }
}

static bool
format_from_pipe(enum pipe_format pipe, struct texaddr_format *format)
{
   const struct util_format_description *desc = util_format_description(pipe);
   const bool packed_float = pipe == PIPE_FORMAT_R11G11B10_FLOAT;
   const bool plain = desc->layout == UTIL_FORMAT_LAYOUT_PLAIN;
   unsigned width = 0, count = 0, read = 0;

   *format = (struct texaddr_format){.base = base_format(desc)};
   if (!plain && !packed_float)
      describe_block(desc, format, &width);

   for (unsigned c = 0; c < 4; c++) {
      if (!(base_components[format->base] & (1 << c)))
         continue;
      if (!is_stored(desc->swizzle[c]))
         return false;

      if (packed_float) {
         format->numeric = TEXADDR_NUMERIC_FLOAT;
         width = c < 2 ? 11 : 10;
      } else if (plain) {
         format->numeric = channel_numeric(&desc->channel[desc->swizzle[c]]);
         width = desc->channel[desc->swizzle[c]].size;
      }
      format->widths[count++] = width;
      read |= 1 << desc->swizzle[c];
   }

   if (plain)
      find_padding(desc, read, format);
   if (plain && count >= 3)
      format->order = channel_order(desc);
   if (desc->colorspace == UTIL_FORMAT_COLORSPACE_SRGB)
      format->numeric = TEXADDR_NUMERIC_SRGB;
   return true;
}

texaddr_status
texaddr_view_from_pipe(const struct pipe_sampler_view *pipe,
                       struct texaddr_view *view)
{
   struct texaddr_measures shape;
   struct texaddr_format format;

   if (!shape_from_pipe(pipe, &shape) || !format_from_pipe(pipe->format, &format))
      return TEXADDR_ERROR_UNSUPPORTED;

   *view = (struct texaddr_view){
      .target = shape.target,
      .format = format,
      .size = {shape.size[0], shape.size[1], shape.size[2]},
      .levels = shape.levels,
      .swizzle = {pipe->swizzle_r, pipe->swizzle_g, pipe->swizzle_b,
                  pipe->swizzle_a},
   };
   return TEXADDR_OK;
}

void
texaddr_view_to_pipe(const struct texaddr_view *view,
                     struct pipe_sampler_view *pipe)
{
   pipe->u.tex.last_level = pipe->u.tex.first_level + view->levels - 1;
   pipe->swizzle_r = view->swizzle[0];
   pipe->swizzle_g = view->swizzle[1];
   pipe->swizzle_b = view->swizzle[2];
   pipe->swizzle_a = view->swizzle[3];
}
