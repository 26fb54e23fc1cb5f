/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Replays texaddr's programs into NIR.
 *
 * Run it once samplers are indices, and before the driver's own
 * nir_lower_tex(), which may lower the gradients that this pass emits, and
 * its lowering of booleans and flrp.
 * Bindless and dynamically indexed samplers have no key, and are left alone.
 */

#ifndef TEXADDR_NIR_H
#define TEXADDR_NIR_H

#include "compiler/nir/nir_builder.h"
#include "texaddr.h"

#ifdef __cplusplus
extern "C" {
#endif

struct texaddr_nir_options {
   const struct texaddr_gpu *gpu;

   /** The key of each sampler's plan. */
   const uint64_t *keys;
   unsigned num_samplers;

   /** Loads 32-bit words from a sampler's struct texaddr_uniforms. */
   nir_def *(*load_uniforms)(nir_builder *b, unsigned sampler,
                             unsigned byte_offset, unsigned num_components,
                             void *data);
   void *data;
};

/** The usage of each sampler for texaddr_sampler_bind(); 0 if it is unused. */
void texaddr_nir_gather_usage(nir_shader *nir, uint32_t *usage,
                              unsigned num_samplers);

/**
 * Lowers every lookup through a sampler whose key is not 0.
 *
 * A lookup with 16-bit operands, a LOD clamp, residency or four gather offsets
 * gives TEXADDR_ERROR_UNSUPPORTED, so lower those first. After an error the
 * shader is still valid, with that lookup unchanged.
 */
texaddr_status texaddr_nir_lower(nir_shader *nir,
                                 const struct texaddr_nir_options *options,
                                 bool *progress);

#ifdef __cplusplus
}
#endif

#endif /* TEXADDR_NIR_H */
