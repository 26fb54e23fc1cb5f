/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * The built-in GPUs, and what each has.
 */

#ifndef TEXADDR_GPU_H
#define TEXADDR_GPU_H

#include "state.h"

#ifdef __cplusplus
extern "C" {
#endif

struct texaddr_gpu;

enum texaddr_shader_op {
   TEXADDR_OP_BIAS = 1 << 0,
   TEXADDR_OP_EXPLICIT_LOD = 1 << 1,
   TEXADDR_OP_GRADIENTS = 1 << 2,
   TEXADDR_OP_DERIVATIVES = 1 << 3,
   TEXADDR_OP_OFFSET = 1 << 4,
   TEXADDR_OP_GATHER = 1 << 5
};

enum texaddr_feature {
   TEXADDR_FEATURE_COMPARE = 1 << 0,
   TEXADDR_FEATURE_LOD_BIAS = 1 << 1,
   TEXADDR_FEATURE_LOD_LIMITS = 1 << 2,
   TEXADDR_FEATURE_TEXEL_COORDS = 1 << 3,
   TEXADDR_FEATURE_SEAMLESS_CUBES = 1 << 4,
   TEXADDR_FEATURE_SEPARATE_CUBE_FACES = 1 << 5,
   TEXADDR_FEATURE_VOLUMES = 1 << 6,
   TEXADDR_FEATURE_ARRAYS = 1 << 7,
   TEXADDR_FEATURE_CUBE_ARRAYS = 1 << 8,
   TEXADDR_FEATURE_FLOAT_FILTERING = 1 << 9,
   TEXADDR_FEATURE_NPOT_MIPMAPS = 1 << 10,
   TEXADDR_FEATURE_PRECISE_SHADERS = 1 << 11,
   TEXADDR_FEATURE_HALF_FLOAT_FILTERING = 1 << 12,
   TEXADDR_FEATURE_DEPTH_FILTERING = 1 << 13,
   TEXADDR_FEATURE_REDUCTION = 1 << 14,
   TEXADDR_FEATURE_ANISOTROPY = 1 << 15,
   TEXADDR_FEATURE_INTEGER_SAMPLING = 1 << 16
};

enum texaddr_storage {
   TEXADDR_STORAGE_NONE,
   TEXADDR_STORAGE_PRESETS,
   TEXADDR_STORAGE_INLINE,
   TEXADDR_STORAGE_TABLE,
   /** A table without an index: each sampler reads the entry at its number. */
   TEXADDR_STORAGE_PER_SAMPLER
};

/** State that is not in the words. Set it from a plan's hardware_state. */
enum texaddr_outside {
   TEXADDR_OUTSIDE_ANISOTROPY = 1 << 0,
   TEXADDR_OUTSIDE_MAX_LOD = 1 << 1,
   TEXADDR_OUTSIDE_SEAMLESS = 1 << 2,
   TEXADDR_OUTSIDE_UNNORMALIZED = 1 << 3
};

/** docs/adding-a-gpu.md explains these. Plans already allow for them. */
enum texaddr_quirk {
   TEXADDR_QUIRK_T_WRAPS_ON_1D = 1 << 0,
   TEXADDR_QUIRK_R_WRAPS_ON_2D = 1 << 1,
   TEXADDR_QUIRK_FILTER_BEFORE_LIMITS = 1 << 2,
   TEXADDR_QUIRK_WHOLE_LEVEL_LIMITS = 1 << 3,
   TEXADDR_QUIRK_BIAS_NEEDS_MIPMAPS = 1 << 4,
   TEXADDR_QUIRK_COMPARE_FORCES_NEAREST = 1 << 5,
   TEXADDR_QUIRK_ANISOTROPY_BLENDS = 1 << 6,
   TEXADDR_QUIRK_SEAMLESS_CUBES_WRAP = 1 << 7,
   TEXADDR_QUIRK_NEAREST_ROUNDS_COARSELY = 1 << 8,
   TEXADDR_QUIRK_ES_RULES = 1 << 9,
   TEXADDR_QUIRK_VULKAN_RULES = 1 << 10,
   TEXADDR_QUIRK_NEEDS_WHOLE_CHAIN = 1 << 11,
   TEXADDR_QUIRK_VERTEX_LOD = 1 << 12,
   TEXADDR_QUIRK_WIDE_GATHER_OFFSETS = 1 << 13,
   TEXADDR_QUIRK_GATHER_FLOORS = 1 << 14,
   TEXADDR_QUIRK_LIMITS_NEED_MIPMAPS = 1 << 15,
   TEXADDR_QUIRK_ANISOTROPY_LOSES_MIN_LOD = 1 << 16,
   TEXADDR_QUIRK_ANISOTROPY_FORCES_LINEAR = 1 << 17,
   TEXADDR_QUIRK_ANISOTROPY_FORCES_TRILINEAR = 1 << 18,
   TEXADDR_QUIRK_NO_ANISOTROPY_IN_3D = 1 << 19,
   TEXADDR_QUIRK_COMPARE_FORCES_LINEAR = 1 << 20,
   TEXADDR_QUIRK_COMPARE_MUST_BE_USED = 1 << 21,
   TEXADDR_QUIRK_NO_SEAMLESS_INTEGER_CUBES = 1 << 22,
   TEXADDR_QUIRK_EXPLICIT_LOD_IGNORES_SAMPLER = 1 << 23,
   TEXADDR_QUIRK_ANISOTROPY_UNDER_NEAREST = 1 << 24,
   TEXADDR_QUIRK_ANSWERS_LOD_QUERIES = 1 << 25,
   TEXADDR_QUIRK_VECTOR_CORE = 1 << 26
};

enum texaddr_datapath {
   TEXADDR_DATAPATH_D3D11,
   TEXADDR_DATAPATH_RTX3060,
   TEXADDR_DATAPATH_NV2A,
   TEXADDR_DATAPATH_SGX545,
   TEXADDR_DATAPATH_LLVMPIPE,
   TEXADDR_DATAPATH_APPLE_M4,
   TEXADDR_DATAPATH_RDNA1_MACOS
};

/** A sampler descriptor. */
struct texaddr_words {
   uint32_t words[TEXADDR_MAX_WORDS];
   uint32_t count;
   uint32_t needs_border_slot; /**< the colour goes in the border table */
   uint32_t reserved[2];
};

/** What a GPU has, built in or described. */
struct texaddr_abilities {
   uint32_t word_count;
   uint32_t wrap_codes[8];      /**< by mode; TEXADDR_NONE if not native */
   uint32_t shader_ops;         /**< enum texaddr_shader_op */
   uint32_t features;           /**< enum texaddr_feature */
   uint32_t border_storage;     /**< enum texaddr_storage */
   uint32_t border_entry_bytes; /**< for a table */
   uint32_t border_slots;       /**< for a table */
   uint32_t datapath;           /**< enum texaddr_datapath */
   uint32_t max_size;
   uint32_t outside_words; /**< enum texaddr_outside */
   uint32_t quirks;        /**< enum texaddr_quirk */
   uint32_t reserved[6];
};

struct texaddr_gpu_info {
   char name[72];
   struct texaddr_abilities abilities;
   /** The bits of the wrap modes and the border, for packing the rest. */
   struct texaddr_words wrap_mask;
   /** The view that texaddr_sampler_init() assumes. */
   struct texaddr_view default_view;
   uint32_t reserved[8];
};

/**
 * A built-in GPU, which lives for ever, by its identifier or by the name of a
 * chip, generation or board. TEXADDR_ERROR_NAME if that is unknown or ambiguous.
 */
texaddr_status texaddr_gpu_named(const char *name,
                                 const struct texaddr_gpu **gpu);

/**
 * A sentence that says what a name means, lists its meanings, or suggests the
 * nearest. The buffer is counted.
 */
texaddr_status texaddr_gpu_explain_name(const char *name, char *text,
                                        size_t capacity, size_t *needed);

/** A built-in GPU by number from 0. Past the last, TEXADDR_ERROR_ARGUMENT. */
texaddr_status texaddr_gpu_at(size_t index, const struct texaddr_gpu **gpu);

/** What a GPU is called and what it has. */
texaddr_status texaddr_gpu_get_info(const struct texaddr_gpu *gpu,
                                    struct texaddr_gpu_info *info);

/** The optional parts of an API or of a GPU family. */
enum texaddr_capability {
   TEXADDR_DEVICE_CUSTOM_BORDER_COLORS = 1 << 0,
   TEXADDR_DEVICE_MIRROR_CLAMP_TO_EDGE = 1 << 1,
   TEXADDR_DEVICE_FLOAT_FILTERING = 1 << 2,
   TEXADDR_DEVICE_HALF_FLOAT_FILTERING = 1 << 3,
   TEXADDR_DEVICE_DEPTH_FILTERING = 1 << 4,
   TEXADDR_DEVICE_HIGHP = 1 << 5,
   TEXADDR_DEVICE_REDUCTION = 1 << 6,
   /** Programs may use TEXADDR_OPCODE_QUERY_LOD. Off unless you set it. */
   TEXADDR_DEVICE_QUERY_LOD = 1 << 7,
   /* These are off unless you set them too, and add words: see docs/gpus.md. */
   TEXADDR_DEVICE_NON_SEAMLESS_CUBE_MAP = 1 << 8,
   TEXADDR_DEVICE_BORDER_COLOR_SWIZZLE = 1 << 9,
   TEXADDR_DEVICE_INTEGER_SAMPLING = 1 << 10
};

/** What one device has, where the devices behind a target differ. */
struct texaddr_device {
   uint32_t capabilities; /**< enum texaddr_capability */
   float max_lod_bias;      /**< on Vulkan, 0 if samplers have no bias */
   uint32_t max_anisotropy; /**< from 1 to 16 */
   uint32_t max_size;
   /** 0 for no limit. With one, the GPU has a border table that counts them. */
   uint32_t max_custom_border_colors;
   uint32_t reserved[11];
};

/** The device that plans are made for. */
texaddr_status texaddr_gpu_get_device(const struct texaddr_gpu *gpu,
                                      struct texaddr_device *device);

/**
 * The same target on another device. TEXADDR_ERROR_UNSUPPORTED if the words
 * cannot express a capability, and TEXADDR_ERROR_ARGUMENT for a bad limit.
 */
texaddr_status
texaddr_gpu_create_for_device(const struct texaddr_gpu *base,
                              const struct texaddr_device *device,
                              struct texaddr_gpu **gpu);

/**
 * A driver that packs its own descriptors, from the modes that it has, as a set of
 * 1 << enum texaddr_wrap, and its enum texaddr_shader_op. It is taken to get those
 * modes right on every view, and to have every feature. Its words are no chip's.
 * TEXADDR_ERROR_ARGUMENT without clamp_to_edge.
 */
texaddr_status texaddr_gpu_create_for_modes(uint32_t modes, uint32_t shader_ops,
                                            struct texaddr_gpu **gpu);

/** What the hardware can do with a state's modes when it gets no shader code. */
struct texaddr_native_wrap {
   /** The state's modes, with the nearest in place of any that the GPU lacks. */
   uint32_t wrap[3];
   /**
    * 1 if they are right as given on every view without an image border. Under
    * TEXADDR_OPTION_WRAPPING_ONLY such a sampler needs no plan.
    */
   uint32_t is_always_native;
   uint32_t reserved[4];
};

/** It needs no view, so it suits the creation of a sampler. */
texaddr_status texaddr_gpu_get_native_wrap(const struct texaddr_gpu *gpu,
                                           const struct texaddr_sampler_state *state,
                                           struct texaddr_native_wrap *native);

/** Frees a created GPU, after the units on it. It ignores built-in ones. */
void texaddr_gpu_destroy(struct texaddr_gpu *gpu);

#ifdef __cplusplus
}
#endif

#endif /* TEXADDR_GPU_H */
