/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Draws coordinates across the render target, and judges it by the reference.
 */

#ifndef PICTURE_H
#define PICTURE_H

#include "texture.h"

/** s, t, r and q at the lower left corner, and how far each goes across and up. */
struct mapping {
   float origin[4], across[4], up[4];
   /** The rows that are drawn and judged. A count of 0 means all. */
   unsigned first_row, rows;
};

/** Both reach well past every edge. On 32 texels, \p minified has a LOD of about 1.46. */
extern const struct mapping wide, minified;

struct mapping rows_of(const struct mapping *mapping, unsigned first, unsigned count);

/** Units 0 and 1 get the coordinates. */
void draw(const struct mapping *mapping);
/** One vertex at the centre of each pixel, row by row. */
void draw_vertices(const struct mapping *mapping, GLenum primitive);

/** A pixel, moved within what GL lets a driver be off by. */
struct pixel {
   const struct mapping *mapping;
   float coord[4];
   float texel_nudge[2], lod_nudge;
};

/** Fills in the lookup's coordinates. Integers come back divided by 255. */
void sample(const struct texture *texture, const struct pixel *pixel,
            struct texaddr_lookup lookup, float rgba[4]);

typedef void shade_fn(const void *data, const struct pixel *pixel, float rgba[4]);

/** Under drm-shim nothing is drawn. */
extern bool judges_pixels;

void expect_colors(const struct mapping *mapping, const float (*colors)[4], shade_fn *shade,
                   const void *data);
/** The same for the render target. */
void expect(const struct mapping *mapping, shade_fn *shade, const void *data);

/** The mean of one lookup in each of some textures, times a factor. */
struct mean {
   const struct texture *textures;
   unsigned count;
   struct texaddr_lookup lookup;
   float factor; /**< 0 means 1 */
};
shade_fn shade_mean;

#define expect_mean(mapping, textures, count, ...) \
   expect(mapping, shade_mean, &(struct mean){textures, count, __VA_ARGS__})
#define expect_texture(mapping, texture) expect_mean(mapping, texture, 1, .factor = 1)

#endif /* PICTURE_H */
