/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * A GPU of your own. docs/adding-a-gpu.md explains each member.
 */

#ifndef TEXADDR_DESCRIBE_H
#define TEXADDR_DESCRIBE_H

#include "gpu.h"

#ifdef __cplusplus
extern "C" {
#endif

/** docs/adding-a-gpu.md lists the codes that each field needs. */
enum texaddr_field_role {
   TEXADDR_FIELD_WRAP_S,
   TEXADDR_FIELD_WRAP_T,
   TEXADDR_FIELD_WRAP_R,
   TEXADDR_FIELD_MIN_FILTER,
   TEXADDR_FIELD_MAG_FILTER,
   TEXADDR_FIELD_MIP_FILTER,
   TEXADDR_FIELD_COMPARE,
   TEXADDR_FIELD_COMPARE_ENABLE,
   TEXADDR_FIELD_UNNORMALIZED,
   TEXADDR_FIELD_SEAMLESS,
   TEXADDR_FIELD_ANISOTROPY,
   TEXADDR_FIELD_LOD_BIAS,
   TEXADDR_FIELD_MIN_LOD,
   TEXADDR_FIELD_MAX_LOD,
   TEXADDR_FIELD_BORDER_R,
   TEXADDR_FIELD_BORDER_G,
   TEXADDR_FIELD_BORDER_B,
   TEXADDR_FIELD_BORDER_A,
   TEXADDR_FIELD_BORDER_TYPE,
   TEXADDR_FIELD_BORDER_INDEX,
   TEXADDR_FIELD_CONSTANT,
   TEXADDR_FIELD_MIN_MIP_FILTER,
   TEXADDR_FIELD_NO_MIPMAPS,
   TEXADDR_FIELD_REDUCTION,
   TEXADDR_FIELD_REDUCTION_ENABLE,
   TEXADDR_FIELD_BIAS_ENABLE,
   TEXADDR_FIELD_TRUNCATE,
   TEXADDR_FIELD_ROUND_S_MIN,
   TEXADDR_FIELD_ROUND_T_MIN,
   TEXADDR_FIELD_ROUND_R_MIN,
   TEXADDR_FIELD_ROUND_S_MAG,
   TEXADDR_FIELD_ROUND_T_MAG,
   TEXADDR_FIELD_ROUND_R_MAG,
   TEXADDR_FIELD_DERIVED,
   TEXADDR_FIELD_CHOICE,
   TEXADDR_FIELD_FOREIGN
};

enum texaddr_encoding {
   TEXADDR_ENCODING_RAW32,
   TEXADDR_ENCODING_UNORM8,
   TEXADDR_ENCODING_UNORM16,
   TEXADDR_ENCODING_FLOAT16,
   TEXADDR_ENCODING_ADRENO_A3XX,
   TEXADDR_ENCODING_ADRENO_A6XX,
   TEXADDR_ENCODING_INTEL_GEN6
};

struct texaddr_field_description {
   uint32_t role; /**< enum texaddr_field_role */
   uint32_t word;
   uint32_t low_bit;
   uint32_t width;
   uint32_t code_count;
   uint32_t codes[8];      /**< TEXADDR_NONE for a preset that is lacking */
   uint32_t fraction_bits; /**< of a LOD field */
   uint32_t rounds;        /**< 1 to round a LOD instead of cutting it */
   uint32_t reserved[5];
};

struct texaddr_description {
   const char *name;
   const struct texaddr_field_description *fields;
   size_t field_count;
   struct texaddr_abilities abilities;
   uint32_t border_encoding; /**< enum texaddr_encoding */
   /* Sets of modes, as 1 << enum texaddr_wrap. */
   uint32_t linear_only_modes; /**< wrong when either filter is nearest */
   uint32_t npot_modes;        /**< right at any size */
   uint32_t cube_modes;        /**< right on cube faces */
   uint32_t reserved[8];
};

/** The defaults of a description: no name, modes, fields or border. */
texaddr_status
texaddr_description_init(struct texaddr_description *description);

/**
 * A GPU of your own. On TEXADDR_ERROR_DESCRIPTION, and only then, \p message
 * gets as much as fits of a sentence that names the key at fault.
 */
texaddr_status texaddr_gpu_create(const struct texaddr_description *description,
                                  char *message, size_t message_size,
                                  struct texaddr_gpu **gpu);

/** What can be true of a sampler on a view. */
enum texaddr_condition {
   TEXADDR_IF_MIN_LINEAR = 1 << 0,
   TEXADDR_IF_MAG_LINEAR = 1 << 1,
   TEXADDR_IF_FILTERS_DIFFER = 1 << 2,
   TEXADDR_IF_MIP_NONE = 1 << 3,
   TEXADDR_IF_ANISOTROPIC = 1 << 4,
   TEXADDR_IF_COMPARE = 1 << 5,
   TEXADDR_IF_SEAMLESS = 1 << 6,
   TEXADDR_IF_ALWAYS_MINIFIES = 1 << 7,
   TEXADDR_IF_ALWAYS_MAGNIFIES = 1 << 8,
   TEXADDR_IF_S_MIRRORED = 1 << 9,
   TEXADDR_IF_T_MIRRORED = 1 << 10,
   TEXADDR_IF_GATHER = 1 << 11,
   TEXADDR_IF_TARGET_1D = 1 << 12,
   TEXADDR_IF_TARGET_3D = 1 << 13,
   TEXADDR_IF_RECT = 1 << 14,
   TEXADDR_IF_CUBE = 1 << 15,
   TEXADDR_IF_ARRAY = 1 << 16,
   TEXADDR_IF_INTEGER = 1 << 17,
   TEXADDR_IF_SRGB = 1 << 18,
   TEXADDR_IF_SNORM = 1 << 19,
   TEXADDR_IF_COMPRESSED = 1 << 20
};

/** A code that a field takes in place of its usual one. */
struct texaddr_exception {
   uint32_t when;   /**< enum texaddr_condition: all must hold */
   uint32_t unless; /**< none may hold */
   uint32_t code;
   uint32_t reserved[1];
};

/** More about one field. A member of 0 adds nothing. */
struct texaddr_field_details {
   uint32_t field; /**< its index in the description */
   uint32_t code_count;
   uint32_t codes[17]; /**< in place of the description's */
   uint32_t is_float;
   float range[2];
   float addend;
   uint32_t zero_code;
   uint32_t exception_count;
   struct texaddr_exception exceptions[4];
   uint32_t reserved[7];
};

/** When the descriptor gets the border colour. */
enum texaddr_written {
   TEXADDR_WRITTEN_BY_MODE,
   TEXADDR_WRITTEN_BY_MODE_AND_FILTER,
   TEXADDR_WRITTEN_ALWAYS
};

/** The rest of what a description can say, under the names of its keys. */
struct texaddr_details {
   const struct texaddr_field_details *fields;
   size_t field_count;
   uint32_t lacks;          /**< enum texaddr_feature */
   uint32_t border_written; /**< enum texaddr_written */
   uint32_t border_follows_swizzle;
   float max_lod_bias;
   uint32_t max_anisotropy;
   /* lod_limits */
   float unmipped_min_lod;
   float unmipped_max_lod;
   float unmipped_span; /**< -1 for none */
   uint32_t within_levels;
   float least_max_lod;
   uint32_t lowers_min_lod;
   uint32_t raises_max_lod;
   float nearest_mip_addend;
   /* budget */
   uint32_t max_instructions;
   uint32_t max_alu_ops;
   uint32_t max_taps;
   uint32_t max_indirections;
   uint32_t reserved[15];
};

/** Details that add nothing. */
texaddr_status texaddr_details_init(struct texaddr_details *details);

/** texaddr_gpu_create(), with \p details unless they are NULL. */
texaddr_status
texaddr_gpu_create_with_details(const struct texaddr_description *description,
                                const struct texaddr_details *details,
                                char *message, size_t message_size,
                                struct texaddr_gpu **gpu);

#ifdef __cplusplus
}
#endif

#endif /* TEXADDR_DESCRIBE_H */
