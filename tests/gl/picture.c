/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#include <math.h>

#include "picture.h"

/* Filters have 8 bits of weight, and the texels and the render target 8 bits a channel. */
#define COLOR_TOLERANCE (3 / 255.0f)
#define TEXEL_TOLERANCE (1 / 128.0f)
/* GL lets a driver approximate the LOD. A straight line in place of log2 is off by 0.086. */
#define LOD_TOLERANCE 0.09f

bool judges_pixels = true;

const struct mapping wide = {
   .origin = {-1.5, -1.5, 0.5, 1}, .across = {4}, .up = {0, 4}};
const struct mapping minified = {
   .origin = {-2.23, -2.26, 0.5, 1}, .across = {5.5}, .up = {0, 5.5}};

struct mapping
rows_of(const struct mapping *mapping, unsigned first, unsigned count)
{
   struct mapping part = *mapping;

   part.first_row = first;
   part.rows = count;
   return part;
}

static unsigned
end_row(const struct mapping *mapping)
{
   return mapping->rows ? mapping->first_row + mapping->rows : SIDE;
}

static struct pixel
pixel_at(const struct mapping *mapping, float x, float y)
{
   struct pixel pixel = {.mapping = mapping};

   for (unsigned c = 0; c < 4; c++)
      pixel.coord[c] =
         mapping->origin[c] + (x * mapping->across[c] + y * mapping->up[c]) / SIDE;
   return pixel;
}

static void
vertex(const struct mapping *mapping, float x, float y)
{
   const struct pixel pixel = pixel_at(mapping, x, y);

   GL(MultiTexCoord4fv, GL_TEXTURE0, pixel.coord);
   GL(MultiTexCoord4fv, GL_TEXTURE1, pixel.coord);
   GL(Vertex2f, 2 * x / SIDE - 1, 2 * y / SIDE - 1);
}

void
draw(const struct mapping *mapping)
{
   GL(Begin, GL_TRIANGLE_STRIP);
   vertex(mapping, 0, mapping->first_row);
   vertex(mapping, SIDE, mapping->first_row);
   vertex(mapping, 0, end_row(mapping));
   vertex(mapping, SIDE, end_row(mapping));
   GL(End);
}

void
draw_vertices(const struct mapping *mapping, GLenum primitive)
{
   GL(Begin, primitive);
   for (unsigned y = mapping->first_row; y < end_row(mapping); y++) {
      for (unsigned x = 0; x < SIDE; x++)
         vertex(mapping, x + 0.5f, y + 0.5f);
   }
   GL(End);
}

void
sample(const struct texture *texture, const struct pixel *pixel,
       struct texaddr_lookup lookup, float rgba[4])
{
   const struct texaddr_view *view = &texture->image.view;
   const float texel = view->target == TEXADDR_TARGET_RECT ? 1 : 1.0f / view->size[0];
   const float step = exp2f(pixel->lod_nudge) / SIDE;
   const float q = pixel->coord[3];
   union texaddr_color color;

   for (unsigned c = 0; c < 3; c++) {
      lookup.coord[c] = pixel->coord[c] / q + pixel->texel_nudge[c & 1] * texel;
      lookup.ddx[c] = pixel->mapping->across[c] / q * step;
      lookup.ddy[c] = pixel->mapping->up[c] / q * step;
   }
   lookup.reference = pixel->coord[2] / q;

   OK(texaddr_reference_sample(&texture->state, &texture->image, &lookup, &color));
   for (unsigned c = 0; c < 4; c++)
      rgba[c] = view->format.numeric == TEXADDR_NUMERIC_UINT ? color.ui[c] / 255.0f : color.f[c];
}

void
shade_mean(const void *data, const struct pixel *pixel, float rgba[4])
{
   const struct mean *mean = data;
   const float weight = (mean->factor ? mean->factor : 1) / mean->count;

   for (unsigned c = 0; c < 4; c++)
      rgba[c] = 0;
   for (unsigned i = 0; i < mean->count; i++) {
      float texel[4];

      sample(&mean->textures[i], pixel, mean->lookup, texel);
      for (unsigned c = 0; c < 4; c++)
         rgba[c] += weight * texel[c];
   }
}

struct range {
   float least[4], most[4];
};

static bool
holds(const struct range *range, const float color[4])
{
   for (unsigned c = 0; c < 4; c++) {
      if (!(color[c] >= range->least[c] - COLOR_TOLERANCE &&
            color[c] <= range->most[c] + COLOR_TOLERANCE))
         return false;
   }
   return true;
}

/* Widens the range, one corner of the tolerances at a time, until it holds the colour. */
static bool
is_allowed(struct pixel pixel, const float color[4], shade_fn *shade, const void *data,
           float specified[4])
{
   struct range range;

   shade(data, &pixel, specified);
   for (unsigned c = 0; c < 4; c++)
      range.least[c] = range.most[c] = specified[c];

   for (unsigned corner = 0; corner < 8 && !holds(&range, color); corner++) {
      float nudged[4];

      pixel.texel_nudge[0] = corner & 1 ? TEXEL_TOLERANCE : -TEXEL_TOLERANCE;
      pixel.texel_nudge[1] = corner & 2 ? TEXEL_TOLERANCE : -TEXEL_TOLERANCE;
      pixel.lod_nudge = corner & 4 ? LOD_TOLERANCE : -LOD_TOLERANCE;
      shade(data, &pixel, nudged);
      for (unsigned c = 0; c < 4; c++) {
         range.least[c] = fminf(range.least[c], nudged[c]);
         range.most[c] = fmaxf(range.most[c], nudged[c]);
      }
   }
   return holds(&range, color);
}

void
expect_colors(const struct mapping *mapping, const float (*colors)[4], shade_fn *shade,
              const void *data)
{
   for (unsigned y = mapping->first_row; judges_pixels && y < end_row(mapping); y++) {
      for (unsigned x = 0; x < SIDE; x++) {
         const struct pixel pixel = pixel_at(mapping, x + 0.5f, y + 0.5f);
         const float *got = colors[y * SIDE + x];
         float want[4];

         if (!is_allowed(pixel, got, shade, data, want)) {
            fail("pixel (%u, %u), at (%g, %g), is (%.3f, %.3f, %.3f, %.3f) and not "
                 "(%.3f, %.3f, %.3f, %.3f)", x, y, pixel.coord[0], pixel.coord[1], got[0],
                 got[1], got[2], got[3], want[0], want[1], want[2], want[3]);
            return;
         }
      }
   }
}

void
expect(const struct mapping *mapping, shade_fn *shade, const void *data)
{
   uint8_t bytes[SIDE * SIDE][4];
   float colors[SIDE * SIDE][4];

   GL(ReadPixels, 0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
   for (unsigned i = 0; i < SIDE * SIDE; i++) {
      for (unsigned c = 0; c < 4; c++)
         colors[i][c] = bytes[i][c] / 255.0f;
   }
   expect_colors(mapping, (const float (*)[4])colors, shade, data);
}
