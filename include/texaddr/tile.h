/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Image borders, and images that are too large for one texture.
 */

#ifndef TEXADDR_TILE_H
#define TEXADDR_TILE_H

#include "state.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The texture to allocate. TEXADDR_ERROR_UNSUPPORTED if too large. */
texaddr_status texaddr_view_storage(const struct texaddr_view *view,
                                    struct texaddr_view *storage);

/**
 * Where a block of a bordered level lies in the storage. The border is at
 * negative offsets. TEXADDR_ERROR_ARGUMENT if the block is not in the level.
 */
texaddr_status texaddr_storage_position(const struct texaddr_view *view,
                                        uint32_t level, const int32_t offset[3],
                                        const uint32_t size[3],
                                        uint32_t position[3]);

/**
 * Copies such a block into the storage's memory, with the same errors. Clear
 * that memory when you allocate it.
 */
texaddr_status texaddr_update_storage(const struct texaddr_view *view,
                                      uint32_t level, const int32_t offset[3],
                                      const uint32_t size[3],
                                      const struct texaddr_level *texels,
                                      void *storage, size_t storage_size,
                                      size_t row_pitch, size_t slice_pitch);

/** How to split an image. TEXADDR_ERROR_ARGUMENT if that cannot be done. */
struct texaddr_tiling {
   uint32_t size[2];
   uint32_t max_size;    /**< across a tile, border included */
   uint32_t levels;      /**< the most that are wanted */
   uint32_t for_storage; /**< 1 if a tile's whole storage must fit max_size */
   uint32_t reserved[3];
};

struct texaddr_tiling_info {
   uint32_t grid[2];
   uint32_t tile_size[2];
   uint32_t levels; /**< how many stay seamless */
   uint32_t reserved[3];
};

struct texaddr_tile {
   uint32_t origin[2];
   uint32_t size[2];   /**< without the border */
   double range[2][2]; /**< of s, and of t */
   float matrix[16];   /**< as glLoadMatrixf takes it */
   uint32_t reserved[4];
};

/** A rectangle of the coordinate plane that shows one tile. */
struct texaddr_region {
   uint32_t tile[2];
   double range[2][2];
   float matrix[16];
   float mask_matrix[16];
   uint32_t reserved[4];
};

struct texaddr_vertex {
   float position[4]; /**< in clip space */
   float coord[2];
   float weights[3]; /**< of the triangle's corners, for other attributes */
   uint32_t reserved[3];
};

/** A convex polygon, to draw as a fan. */
struct texaddr_piece {
   struct texaddr_region region;
   uint32_t vertex_count;
   struct texaddr_vertex vertices[8];
   uint32_t reserved[3];
};

/** The grid of tiles. */
texaddr_status texaddr_tiling_get_info(const struct texaddr_tiling *tiling,
                                       struct texaddr_tiling_info *info);

/** One tile. TEXADDR_ERROR_ARGUMENT outside the grid. */
texaddr_status texaddr_tiling_get_tile(const struct texaddr_tiling *tiling,
                                       uint32_t column, uint32_t row,
                                       struct texaddr_tile *tile);

/**
 * Writes one level of a tile, border included and without gaps, given that
 * level of the image and the whole texture's state. Clear \p texels when you
 * allocate it.
 */
texaddr_status texaddr_tiling_cut(const struct texaddr_tiling *tiling,
                                  uint32_t column, uint32_t row, uint32_t level,
                                  const struct texaddr_sampler_state *state,
                                  const struct texaddr_format *format,
                                  const struct texaddr_level *image,
                                  void *texels, size_t size);

/** The state to sample tiles with, given that of the whole texture. */
texaddr_status texaddr_tile_state(const struct texaddr_sampler_state *whole,
                                  struct texaddr_sampler_state *state);

/**
 * The regions that {s from, s to, t from, t to} meets, in the order to draw
 * them with the mask. The buffer is counted.
 */
texaddr_status texaddr_tiling_regions(const struct texaddr_tiling *tiling,
                                      uint32_t wrap_s, uint32_t wrap_t,
                                      const double range[4],
                                      struct texaddr_region *regions,
                                      size_t capacity, size_t *needed);

/** The pieces of a triangle, which cover it once. The buffer is counted. */
texaddr_status texaddr_tiling_clip(const struct texaddr_tiling *tiling,
                                   uint32_t wrap_s, uint32_t wrap_t,
                                   const struct texaddr_vertex triangle[3],
                                   struct texaddr_piece *pieces,
                                   size_t capacity, size_t *needed);

/**
 * A texture that is opaque only within a region, and its state.
 * Draw the regions in order, with the alpha
 * test on and a stencil that lets each pixel pass once.
 */
texaddr_status texaddr_tiling_alpha_mask(uint8_t texels[4],
                                         struct texaddr_view *view,
                                         struct texaddr_sampler_state *state);

/** Another name for texaddr_tiling_alpha_mask(). */
texaddr_status texaddr_mask(uint8_t texels[4], struct texaddr_view *view,
                            struct texaddr_sampler_state *state);

#ifdef __cplusplus
}
#endif

#endif /* TEXADDR_TILE_H */
