/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * The model of the texture unit, and the specification's own results.
 */

#ifndef TEXADDR_MODEL_H
#define TEXADDR_MODEL_H

#include "program.h"

#ifdef __cplusplus
extern "C" {
#endif

struct texaddr_unit;

enum texaddr_tap_kind {
   TEXADDR_TAP_TEXEL,
   TEXADDR_TAP_BORDER,
   TEXADDR_TAP_CUBE_CORNER
};

struct texaddr_axis_trace {
   int64_t fixed; /**< in texels; less one half under a linear filter */
   uint32_t fraction_bits;
   uint32_t fraction; /**< the weight of the second tap */
   int32_t taps[2];
   uint32_t reserved[2];
};

struct texaddr_tap_trace {
   int32_t position[3];
   uint32_t kind; /**< enum texaddr_tap_kind */
   uint64_t weight;
   int64_t value[4]; /**< codes if normalised, or else 32-bit patterns */
   uint32_t reserved[2];
};

struct texaddr_level_trace {
   uint32_t level;
   uint32_t share; /**< out of 256 */
   uint32_t axis_count;
   uint32_t tap_count;
   struct texaddr_axis_trace axes[3];
   struct texaddr_tap_trace taps[8];
   uint32_t reserved[4];
};

struct texaddr_trace {
   int32_t lod; /**< after the bias and the limits, in 1/256 */
   uint32_t minifies;
   uint32_t weight_bits;
   uint32_t level_count;
   struct texaddr_level_trace levels[2];
   double sums[4];
   union texaddr_color result;
   uint32_t reserved[8];
};

/**
 * A texture unit that reads \p words and the border table from slot 0.
 *
 * The GPU and the texels must outlive the unit and stay unchanged; the rest is
 * copied. Of the table, only the entry that the words name is read.
 * \p datapath may be TEXADDR_NONE. TEXADDR_ERROR_ARGUMENT for a
 * reserved code; TEXADDR_ERROR_UNSUPPORTED for a view that the GPU lacks.
 */
texaddr_status texaddr_unit_create(const struct texaddr_gpu *gpu,
                                   const uint32_t *words, size_t count,
                                   const void *border_memory,
                                   size_t border_size,
                                   const struct texaddr_texture *texture,
                                   uint32_t datapath,
                                   struct texaddr_unit **unit);

/** The same for a plan's words, and its state that is outside them. */
texaddr_status texaddr_unit_create_for_plan(
   const struct texaddr_gpu *gpu, const struct texaddr_plan *plan,
   const void *border_memory, size_t border_size,
   const struct texaddr_texture *texture, uint32_t datapath,
   struct texaddr_unit **unit);

/** Frees a unit. */
void texaddr_unit_destroy(struct texaddr_unit *unit);

/** One instruction. TEXADDR_ERROR_UNSUPPORTED if the GPU lacks it. */
texaddr_status texaddr_unit_sample(const struct texaddr_unit *unit,
                                   const struct texaddr_lookup *lookup,
                                   union texaddr_color *result);

/** The same, with every step on the way. */
texaddr_status texaddr_unit_trace(const struct texaddr_unit *unit,
                                  const struct texaddr_lookup *lookup,
                                  struct texaddr_trace *trace);

/**
 * Many lookups on the vector path. \p lods may be NULL for 0.
 * TEXADDR_ERROR_ARGUMENT unless the texture is 2D.
 */
texaddr_status texaddr_unit_sample_batch(const struct texaddr_unit *unit,
                                         const float *s, const float *t,
                                         const float *lods, size_t count,
                                         union texaddr_color *results);

/**
 * Interprets a program, with \p unit serving its taps and giving its errors.
 * The result of a comparison is in all four channels, not yet swizzled.
 */
texaddr_status texaddr_program_run(const struct texaddr_program *program,
                                   const struct texaddr_uniforms *uniforms,
                                   const struct texaddr_unit *unit,
                                   const struct texaddr_lookup *lookup,
                                   union texaddr_color *result);

/**
 * Takes lookups through plan, words, program and model, with their errors.
 * \p approximation gets a reason, or TEXADDR_NONE if every plan is exact.
 */
texaddr_status texaddr_sample(const struct texaddr_gpu *gpu,
                              const struct texaddr_sampler_state *state,
                              const struct texaddr_texture *texture,
                              uint32_t datapath,
                              const struct texaddr_lookup *lookups,
                              size_t count, union texaddr_color *results,
                              uint32_t *approximation);

/** The specified result. TEXADDR_ERROR_ARGUMENT for an impossible lookup. */
texaddr_status
texaddr_reference_sample(const struct texaddr_sampler_state *state,
                         const struct texaddr_texture *texture,
                         const struct texaddr_lookup *lookup,
                         union texaddr_color *result);

#ifdef __cplusplus
}
#endif

#endif /* TEXADDR_MODEL_H */
