/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Replays texaddr's programs into NIR.
 *
 * Samplers may be derefs or indices, and arrays may have a dynamic index. Run
 * the pass before the driver's own nir_lower_tex(), which may lower the
 * gradients that it emits, and before booleans are lowered. It emits
 * nir_texop_lod on a GPU with TEXADDR_QUIRK_ANSWERS_LOD_QUERIES.
 *
 * Start each struct here zeroed, as an initialiser does. A member that you never
 * assign is read all the same. These structs will gain no more members.
 */

#ifndef TEXADDR_NIR_H
#define TEXADDR_NIR_H

#include "compiler/nir/nir_builder.h"
#include "texaddr_stage.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Loads 32-bit words from a sampler's struct texaddr_uniforms. */
typedef nir_def *(*texaddr_nir_load_fn)(nir_builder *b, unsigned sampler,
                                        unsigned byte_offset,
                                        unsigned num_components, void *data);

/**
 * The same for a bindless handle, which the driver has planned with
 * TEXADDR_USAGE_BINDLESS. Every lookup through a handle pays for the one program
 * that reads its modes from there, unless the GPU has them all. Without this
 * function they are left alone.
 */
typedef nir_def *(*texaddr_nir_load_handle_fn)(nir_builder *b, nir_def *handle,
                                               unsigned byte_offset,
                                               unsigned num_components,
                                               void *data);

/** Call it once for each shader, when its samplers have their slots. */
void texaddr_nir_note_usage(nir_shader *nir, struct texaddr_shader *shader);

struct texaddr_nir_variant {
   const struct texaddr_gpu *gpu;
   const struct texaddr_stage_key *key;

   /**
    * Where the stage's uniforms are: a block as load_ubo counts them at this
    * point, and a multiple of 16 bytes into it. The pass declares the block.
    */
   unsigned ubo, offset;

   /* These may be NULL. The first takes the place of that block. */
   texaddr_nir_load_fn load_uniforms;
   texaddr_nir_load_handle_fn load_handle_uniforms;
   void *data;

   /** The result. After an error some lookup is as it was. */
   texaddr_status status;
   /**
    * The exact code was too large for the GPU's shader core, so some lookups fell
    * back. texaddr_nir_fit_budget() says which, and to what.
    */
   bool exceeds_budget;
};

/**
 * Lowers a variant and optimises the new code, so it may follow finalize_nir.
 * It returns progress, for NIR_PASS.
 */
bool texaddr_nir_lower_variant(nir_shader *nir,
                               struct texaddr_nir_variant *variant);

/**
 * Finds room for a shader's uniforms without taking a block from applications.
 * They go in the last buffer if the shader leaves that free, and otherwise after
 * its own in buffer 0. The other arguments are the caps of those names.
 */
struct texaddr_place texaddr_nir_place_uniforms(const nir_shader *nir,
                                                unsigned max_const_buffers,
                                                bool packed_uniforms);

/**
 * texaddr_nir_lower_variant() for uniforms that texaddr_stage_pack_uniforms()
 * writes at \p place. The variant's ubo and offset are not read.
 */
bool texaddr_nir_lower_placed(nir_shader *nir, struct texaddr_nir_variant *variant,
                              const struct texaddr_place *place);

struct texaddr_nir_fallbacks {
   uint32_t samplers; /**< a mask of those whose key changed */
   /** enum texaddr_approximation, or TEXADDR_NONE for the others */
   uint32_t reasons[TEXADDR_STAGE_SAMPLERS];
   bool fits; /**< with those keys */
};

/**
 * Makes a key cheaper until the lowered shader fits the GPU's budget, as
 * texaddr_nir_lower_variant() does by itself. The shader is not changed.
 */
texaddr_status texaddr_nir_fit_budget(nir_shader *nir, const struct texaddr_gpu *gpu,
                                      struct texaddr_stage_key *key,
                                      struct texaddr_nir_fallbacks *fallbacks);

/* The rest is for a driver that keeps its own keys and uniforms. */

struct texaddr_nir_options {
   const struct texaddr_gpu *gpu;

   /** The key of each sampler's plan. */
   const uint64_t *keys;
   unsigned num_samplers;

   texaddr_nir_load_fn load_uniforms;
   void *data;
   texaddr_nir_load_handle_fn load_handle_uniforms; /**< may be NULL */
};

/** The usage of each sampler for texaddr_sampler_bind(); 0 if it is unused. */
void texaddr_nir_gather_usage(nir_shader *nir, uint32_t *usage,
                              unsigned num_samplers);

/**
 * Lowers every lookup through a sampler whose key is not 0.
 *
 * After an error the shader is still valid, with that lookup unchanged.
 */
texaddr_status texaddr_nir_lower(nir_shader *nir,
                                 const struct texaddr_nir_options *options,
                                 bool *progress);

#ifdef __cplusplus
}
#endif

#endif /* TEXADDR_NIR_H */
