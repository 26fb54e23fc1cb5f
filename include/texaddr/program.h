/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * The shader code that a plan asks for.
 */

#ifndef TEXADDR_PROGRAM_H
#define TEXADDR_PROGRAM_H

#include "plan.h"

#ifdef __cplusplus
extern "C" {
#endif

struct texaddr_program;

enum texaddr_lod_source {
   TEXADDR_LOD_IMPLICIT,
   TEXADDR_LOD_BIAS,
   TEXADDR_LOD_EXPLICIT,
   TEXADDR_LOD_GRADIENTS
};

enum texaddr_result {
   TEXADDR_RESULT_FLOAT,
   TEXADDR_RESULT_UINT,
   TEXADDR_RESULT_SINT
};

enum texaddr_lookup_flag {
   TEXADDR_LOOKUP_GATHER = 1 << 0,
   TEXADDR_LOOKUP_COMPARE = 1 << 1,
   TEXADDR_LOOKUP_PROJECTIVE = 1 << 2,
   /* The next two are for struct texaddr_lookup_kind only. */
   TEXADDR_LOOKUP_VARIABLE_OFFSET = 1 << 3,
   /** In any stage without derivatives. */
   TEXADDR_LOOKUP_VERTEX_STAGE = 1 << 4,
   /** A gather takes gather_offsets, one for each result, and not offset. */
   TEXADDR_LOOKUP_GATHER_OFFSETS = 1 << 5,
   /* The rest are for struct texaddr_lookup_kind only. */
   /** textureQueryLod(): its two results are the first channels of a texel. */
   TEXADDR_LOOKUP_QUERY_LOD = 1 << 6,
   /** A comparison gives a texel, spread by the view's swizzle. */
   TEXADDR_LOOKUP_SWIZZLED = 1 << 7,
   /** You can build TEXADDR_OPCODE_QUERY_LOD, if the GPU answers such queries. */
   TEXADDR_LOOKUP_MAY_QUERY_LOD = 1 << 8
};

/** The shape of one texture instruction. */
struct texaddr_lookup_kind {
   uint32_t target;     /**< enum texaddr_target */
   uint32_t result;     /**< enum texaddr_result */
   uint32_t lod_source; /**< enum texaddr_lod_source */
   uint32_t flags;      /**< enum texaddr_lookup_flag */
   uint32_t gather;     /**< the channel */
   int32_t offset[3];   /**< built into the program */
   int8_t gather_offsets[4][2];
   uint32_t reserved[2];
};

/** The operands of one lookup. */
struct texaddr_lookup {
   float coord[4];      /**< the layer comes last */
   uint32_t lod_source; /**< enum texaddr_lod_source */
   uint32_t flags;      /**< enum texaddr_lookup_flag */
   uint32_t gather;     /**< the channel */
   int32_t offset[3];   /**< from -32 to 31 */
   float lod;           /**< or the bias */
   float ddx[3];        /**< after projection; given, or across the quad */
   float ddy[3];
   float reference;
   float projector;
   int8_t gather_offsets[4][2];
   uint32_t reserved[3];
};

enum texaddr_type { TEXADDR_TYPE_FLOAT, TEXADDR_TYPE_BOOL, TEXADDR_TYPE_TEXEL };

/** a, b and c are the first arguments, and n is the immediate. */
enum texaddr_opcode {
   TEXADDR_OPCODE_CONSTANT,       /**< the float whose bits are n */
   TEXADDR_OPCODE_COORD,          /**< coordinate n, before projection */
   TEXADDR_OPCODE_PROJECTOR,
   TEXADDR_OPCODE_REFERENCE,      /**< before projection */
   TEXADDR_OPCODE_LOD,            /**< the LOD or bias operand */
   TEXADDR_OPCODE_GRADIENT_X,     /**< component n */
   TEXADDR_OPCODE_GRADIENT_Y,     /**< component n */
   TEXADDR_OPCODE_OFFSET,         /**< component n, as a float */
   TEXADDR_OPCODE_UNIFORM,        /**< float n of struct texaddr_uniforms */
   TEXADDR_OPCODE_BORDER_COLOR,   /**< its border, as a texel */
   TEXADDR_OPCODE_CONSTANT_TEXEL, /**< 1 where n has a bit, else 0 */
   TEXADDR_OPCODE_NEGATE,
   TEXADDR_OPCODE_ABS,
   TEXADDR_OPCODE_FLOOR,
   TEXADDR_OPCODE_FRACT,
   TEXADDR_OPCODE_SATURATE,
   TEXADDR_OPCODE_EXP2,
   TEXADDR_OPCODE_LOG2,
   TEXADDR_OPCODE_DDX,
   TEXADDR_OPCODE_DDY,
   TEXADDR_OPCODE_ADD,
   TEXADDR_OPCODE_SUBTRACT,
   TEXADDR_OPCODE_MULTIPLY,
   TEXADDR_OPCODE_DIVIDE,
   TEXADDR_OPCODE_MIN,
   TEXADDR_OPCODE_MAX,
   TEXADDR_OPCODE_LESS,
   TEXADDR_OPCODE_LESS_EQUAL,
   TEXADDR_OPCODE_EQUAL,
   TEXADDR_OPCODE_SELECT,  /**< a ? b : c */
   TEXADDR_OPCODE_MIX,     /**< a * (1 - c) + b * c; c is a float */
   TEXADDR_OPCODE_RED,     /**< the first channel of a texel */
   TEXADDR_OPCODE_VECTOR,  /**< a texel of four floats */
   TEXADDR_OPCODE_COLLECT, /**< channel n of each of four texels */
   /*
    * Taps. The coordinates are arguments 0 on, and the rest lie at the places
    * of enum texaddr_arg. When n is 1 the tap takes the lookup's own offset.
    */
   TEXADDR_OPCODE_TAP,
   TEXADDR_OPCODE_TAP_BIAS,
   TEXADDR_OPCODE_TAP_LOD,
   TEXADDR_OPCODE_TAP_GRADIENTS,
   TEXADDR_OPCODE_TAP_GATHER,
   /**
    * textureQueryLod().x at its arguments. It appears only under
    * TEXADDR_DEVICE_QUERY_LOD or TEXADDR_LOOKUP_MAY_QUERY_LOD.
    */
   TEXADDR_OPCODE_QUERY_LOD
};

enum texaddr_arg {
   TEXADDR_ARG_REFERENCE = 4,
   TEXADDR_ARG_LOD = 5,
   TEXADDR_ARG_DDX = 6,
   TEXADDR_ARG_DDY = 9
};

struct texaddr_instruction {
   uint32_t opcode; /**< enum texaddr_opcode */
   uint32_t result; /**< enum texaddr_type */
   uint32_t immediate;
   uint32_t args[TEXADDR_MAX_ARGS]; /**< earlier indices, or TEXADDR_NONE */
   uint32_t reserved[5];
};

struct texaddr_program_info {
   uint32_t instruction_count;
   uint32_t taps;
   uint32_t alu_ops;
   uint32_t tap_target; /**< 2D for a rectangle that is scaled */
   uint32_t shader_ops; /**< enum texaddr_shader_op */
   uint32_t indirections;   /**< its phases of lookups */
   uint32_t exceeds_budget; /**< by itself, it is too large for the GPU */
   uint32_t reserved[5];
};

enum texaddr_dialect {
   TEXADDR_DIALECT_GLSL_ES_100,
   TEXADDR_DIALECT_GLSL_ES_300,
   TEXADDR_DIALECT_GLSL_330,
   TEXADDR_DIALECT_GLSL_450,
   TEXADDR_DIALECT_GLSL_450_VULKAN
};

/** What to add to a sampler's usage for this instruction. */
texaddr_status texaddr_lookup_kind_usage(const struct texaddr_lookup_kind *kind,
                                         uint32_t *usage);

/**
 * The code that stands in for one texture instruction. TEXADDR_ERROR_ARGUMENT
 * if no plan gave \p key for such a lookup.
 */
texaddr_status texaddr_program_create(const struct texaddr_gpu *gpu,
                                      uint64_t key,
                                      const struct texaddr_lookup_kind *kind,
                                      struct texaddr_program **program);

/** Frees a program. */
void texaddr_program_destroy(struct texaddr_program *program);

/** The size and the needs of a program. */
texaddr_status texaddr_program_get_info(const struct texaddr_program *program,
                                        struct texaddr_program_info *info);

/**
 * Builds one instruction in the driver's IR, and returns its value. \p args
 * has the values returned earlier, with NULL in the places that are not used.
 * Returning NULL ends the replay with TEXADDR_ERROR_CALLBACK.
 */
typedef void *(*texaddr_emit_fn)(void *user,
                                 const struct texaddr_instruction *instruction,
                                 void *const *args);

/**
 * Calls \p emit for each instruction, on this thread, and gives the last
 * value. \p user may be NULL.
 */
texaddr_status texaddr_program_replay(const struct texaddr_program *program,
                                      texaddr_emit_fn emit, void *user,
                                      void **result);

#define TEXADDR_MAX_LANES 4

/**
 * Builds \p lanes instructions of one opcode, which a vector core can run as one,
 * and gives a value for each in \p values. Leaving one NULL ends the replay.
 */
typedef void (*texaddr_emit_pack_fn)(void *user, uint32_t lanes,
                                     const struct texaddr_instruction *instructions,
                                     void *const (*args)[TEXADDR_MAX_ARGS],
                                     void **values);

/**
 * As texaddr_program_replay(), for an IR that has vectors. Only sources and
 * arithmetic on floats have several lanes, and only on TEXADDR_QUIRK_VECTOR_CORE.
 */
texaddr_status texaddr_program_replay_packs(const struct texaddr_program *program,
                                            texaddr_emit_pack_fn emit, void *user,
                                            void **result);

/** A fragment shader's size before it is lowered, in the GPU's own instructions. */
struct texaddr_shader_cost {
   uint32_t alu_ops;
   uint32_t taps;
   uint32_t indirections; /**< the longest chain of dependent lookups */
   uint32_t reserved[5];
};

struct texaddr_shader_lookup {
   uint32_t sampler; /**< an index into the keys */
   struct texaddr_lookup_kind kind;
};

/**
 * Makes \p keys cheaper, in place, until the lowered shader is within the GPU's
 * budget: first as under TEXADDR_OPTION_FAST, and then to the nearest native mode.
 * The plans' words and uniforms stay right.
 *
 * \p fallbacks gets an enum texaddr_approximation for each key that changed, and
 * TEXADDR_NONE for the others. \p fits is 0 if the shader is still too large.
 */
texaddr_status texaddr_shader_fit(const struct texaddr_gpu *gpu,
                                  const struct texaddr_shader_cost *own,
                                  const struct texaddr_shader_lookup *lookups,
                                  size_t lookup_count, uint64_t *keys,
                                  uint32_t *fallbacks, size_t sampler_count,
                                  uint32_t *fits);

/**
 * The GLSL function <prefix>_sample and its uniforms, with no #version line.
 *
 * The buffer is counted.
 * TEXADDR_ERROR_UNSUPPORTED if the dialect cannot say it, and
 * TEXADDR_ERROR_ARGUMENT if \p prefix is no GLSL name.
 */
texaddr_status texaddr_program_glsl(const struct texaddr_program *program,
                                    uint32_t dialect, const char *prefix,
                                    char *text, size_t capacity,
                                    size_t *needed);

/** A SPIR-V module, likewise, counted in words. docs/lowering.md has its layout. */
texaddr_status texaddr_program_spirv(const struct texaddr_program *program,
                                     uint32_t *words, size_t capacity,
                                     size_t *needed);

#ifdef __cplusplus
}
#endif

#endif /* TEXADDR_PROGRAM_H */
