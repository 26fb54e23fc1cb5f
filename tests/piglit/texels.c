/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Has the host decode a texture, and packs it in the driver's own format. */

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "preload.h"

static GLint
level_parameter(GLenum target, GLenum name)
{
   GLint value = 0;

   HOST(glGetTexLevelParameteriv)(target, 0, name, &value);
   return value;
}

static bool
is_srgb(GLenum format)
{
   return (format >= GL_SRGB && format <= GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT) ||
          format == GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM ||
          format == GL_SR8_EXT || format == GL_SRG8_EXT;
}

static enum texaddr_compression
compression(GLenum target, GLenum format, unsigned channels)
{
   if (format == GL_RGB9_E5)
      return TEXADDR_COMPRESSION_SHARED_EXPONENT;
   if (!level_parameter(target, GL_TEXTURE_COMPRESSED))
      return TEXADDR_COMPRESSION_NONE;
   if (format >= GL_COMPRESSED_RGBA_BPTC_UNORM &&
       format <= GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT)
      return TEXADDR_COMPRESSION_BPTC;
   return channels < 3 ? TEXADDR_COMPRESSION_RGTC : TEXADDR_COMPRESSION_S3TC;
}

static enum texaddr_numeric
numeric(GLint type)
{
   switch (type) {
   case GL_SIGNED_NORMALIZED:
      return TEXADDR_NUMERIC_SNORM;
   case GL_FLOAT:
      return TEXADDR_NUMERIC_FLOAT;
   case GL_INT:
      return TEXADDR_NUMERIC_SINT;
   case GL_UNSIGNED_INT:
      return TEXADDR_NUMERIC_UINT;
   default:
      return TEXADDR_NUMERIC_UNORM;
   }
}

/* Finds the format, and the component that glGetTexImage puts each channel in.
 * Returns the number of channels.
 */
static unsigned
describe(GLenum target, GLenum internal, struct texaddr_format *format,
         unsigned components[4])
{
   static const struct {
      GLenum size, type;
      unsigned component;
      enum texaddr_base base;
   } channels[] = {
      {GL_TEXTURE_DEPTH_SIZE, GL_TEXTURE_DEPTH_TYPE, 0, TEXADDR_BASE_Z},
      {GL_TEXTURE_STENCIL_SIZE, 0, 0, TEXADDR_BASE_S},
      {GL_TEXTURE_INTENSITY_SIZE, GL_TEXTURE_INTENSITY_TYPE, 0, TEXADDR_BASE_I},
      {GL_TEXTURE_LUMINANCE_SIZE, GL_TEXTURE_LUMINANCE_TYPE, 0, TEXADDR_BASE_L},
      {GL_TEXTURE_RED_SIZE, GL_TEXTURE_RED_TYPE, 0, TEXADDR_BASE_R},
      {GL_TEXTURE_GREEN_SIZE, GL_TEXTURE_GREEN_TYPE, 1, TEXADDR_BASE_RG},
      {GL_TEXTURE_BLUE_SIZE, GL_TEXTURE_BLUE_TYPE, 2, TEXADDR_BASE_RGB},
      {GL_TEXTURE_ALPHA_SIZE, GL_TEXTURE_ALPHA_TYPE, 3, TEXADDR_BASE_RGBA},
   };
   unsigned count = 0;

   *format = (struct texaddr_format){0};
   for (unsigned i = 0; i < sizeof(channels) / sizeof(channels[0]); i++) {
      const GLint size = level_parameter(target, channels[i].size);

      if (!size || (count && format->base == TEXADDR_BASE_Z))
         continue;
      format->base = channels[i].base;
      format->numeric =
         channels[i].type ? numeric(level_parameter(target, channels[i].type))
                          : TEXADDR_NUMERIC_UINT;
      components[count] = channels[i].component;
      format->widths[count++] = size;
   }

   if (format->base == TEXADDR_BASE_RGBA && count < 4)
      format->base = count == 1 ? TEXADDR_BASE_A : TEXADDR_BASE_LA;
   if (is_srgb(internal))
      format->numeric = TEXADDR_NUMERIC_SRGB;

   format->compression = compression(target, internal, count);
   if (format->compression == TEXADDR_COMPRESSION_SHARED_EXPONENT)
      memset(format->widths, 32, count);
   else if (format->compression != TEXADDR_COMPRESSION_NONE)
      memset(format->widths, format->numeric == TEXADDR_NUMERIC_FLOAT ? 16 : 8,
             count);
   return count;
}

/* The format and type to read texels in, and their components and bytes. */
static void
transfer(const struct texaddr_format *format, GLenum *layout, GLenum *type,
         unsigned *components, unsigned *bytes)
{
   *layout = GL_RGBA;
   *type = GL_FLOAT;
   *components = *bytes = 4;

   if (format->numeric == TEXADDR_NUMERIC_UINT ||
       format->numeric == TEXADDR_NUMERIC_SINT) {
      *layout = GL_RGBA_INTEGER;
      *type = format->numeric == TEXADDR_NUMERIC_UINT ? GL_UNSIGNED_INT : GL_INT;
   } else if (format->numeric == TEXADDR_NUMERIC_FLOAT &&
              format->widths[0] < 32) {
      *type = GL_HALF_FLOAT;
      *bytes = 2;
   }

   if (format->base == TEXADDR_BASE_Z || format->base == TEXADDR_BASE_S) {
      *layout = format->base == TEXADDR_BASE_Z ? GL_DEPTH_COMPONENT
                                               : GL_STENCIL_INDEX;
      *components = 1;
   }

   /* Mesa returns stencil as bytes whatever the type says. */
   if (format->base == TEXADDR_BASE_S) {
      *type = GL_UNSIGNED_BYTE;
      *bytes = 1;
   }
}

static uint32_t
code(enum texaddr_numeric type, unsigned width, uint32_t bits)
{
   const union texaddr_color value = {.ui = {bits}};

   switch (type) {
   case TEXADDR_NUMERIC_UNORM:
   case TEXADDR_NUMERIC_SRGB:
      return llround(value.f[0] * (ldexp(1, width) - 1));
   case TEXADDR_NUMERIC_SNORM:
      return llround(value.f[0] * (ldexp(1, width - 1) - 1));
   case TEXADDR_NUMERIC_FLOAT:
      /* The small floats are halves without the sign and the low bits. */
      return width < 16 ? bits >> (15 - width) : bits;
   default:
      return bits;
   }
}

struct ex_resource *
copy_host_texture(GLenum target, GLenum internal, struct texaddr_view *shape)
{
   unsigned places[4], components, bytes;
   GLenum layout, type;

   require(texaddr_view_init(target == GL_TEXTURE_1D   ? TEXADDR_TARGET_1D
                             : target == GL_TEXTURE_2D ? TEXADDR_TARGET_2D
                             : target == GL_TEXTURE_3D ? TEXADDR_TARGET_3D
                                                       : TEXADDR_TARGET_RECT,
                             "r8_unorm",
                             level_parameter(target, GL_TEXTURE_WIDTH),
                             level_parameter(target, GL_TEXTURE_HEIGHT),
                             level_parameter(target, GL_TEXTURE_DEPTH), shape),
           "describing the texture");

   const struct texaddr_format *format = &shape->format;
   const unsigned channels = describe(target, internal, &shape->format, places);
   const unsigned bits = format->widths[0] + format->widths[1] +
                         format->widths[2] + format->widths[3];
   const size_t texel =
      format->base == TEXADDR_BASE_Z && bits == 24 ? 4 : (bits + 7) / 8;
   const size_t count = shape->size[0] * shape->size[1] * shape->size[2];

   transfer(format, &layout, &type, &components, &bytes);
   uint8_t *decoded = calloc(count, components * bytes);
   uint8_t *packed = calloc(count, texel);
   HOST(glPixelStorei)(GL_PACK_ALIGNMENT, 1);
   HOST(glGetTexImage)(target, 0, layout, type, decoded);
   HOST(glPixelStorei)(GL_PACK_ALIGNMENT, 4);

   for (size_t i = 0; i < count; i++) {
      size_t bit = 8 * texel * i;

      for (unsigned c = 0; c < channels; c++) {
         uint32_t value = 0;

         memcpy(&value, decoded + (i * components + places[c]) * bytes, bytes);
         value = code(format->numeric, format->widths[c], value);
         for (unsigned b = 0; b < format->widths[c]; b++, bit++)
            packed[bit / 8] |= (value >> b & 1) << bit % 8;
      }
   }

   struct ex_resource *res = ex_resource_create(shape);
   require(res ? ex_resource_write(res, 0, packed, count * texel)
               : TEXADDR_ERROR_FORMAT,
           "uploading the texture");
   free(decoded);
   free(packed);
   return res;
}
