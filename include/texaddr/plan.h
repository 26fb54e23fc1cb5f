/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Creating and binding a sampler. A driver starts here.
 */

#ifndef TEXADDR_PLAN_H
#define TEXADDR_PLAN_H

#include "border_table.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The kinds of lookup that a shader makes through one sampler. */
enum texaddr_usage {
   TEXADDR_USAGE_IMPLICIT_LOD = 1 << 0,
   TEXADDR_USAGE_BIAS = 1 << 1,
   TEXADDR_USAGE_EXPLICIT_LOD = 1 << 2,
   TEXADDR_USAGE_GRADIENTS = 1 << 3,
   TEXADDR_USAGE_OFFSET = 1 << 4,
   TEXADDR_USAGE_GATHER = 1 << 5,
   TEXADDR_USAGE_COMPARE = 1 << 6,
   /** Constant offsets outside -8 to 7. */
   TEXADDR_USAGE_WIDE_OFFSET = 1 << 7,
   /** The shader is of a stage without derivatives. */
   TEXADDR_USAGE_VERTEX_STAGE = 1 << 8,
   TEXADDR_USAGE_QUERY_LOD = 1 << 9,
   TEXADDR_USAGE_SWIZZLED = 1 << 10,
   /**
    * Lookups with a LOD clamp. It raises the uniform lod[1], as far as lod[2],
    * and goes to each tap that finds its own LOD.
    */
   TEXADDR_USAGE_LOD_CLAMP = 1 << 11,
   /**
    * Lookups through a bindless handle, whose sampler no key can follow. The plan
    * has TEXADDR_KEY_BINDLESS, and its uniforms say what the program does.
    */
   TEXADDR_USAGE_BINDLESS = 1 << 12
};

/** The key of the one program that reads the modes from data. It is stable. */
#define TEXADDR_KEY_BINDLESS 3

enum texaddr_route {
   TEXADDR_ROUTE_UNUSED,
   TEXADDR_ROUTE_NATIVE,
   TEXADDR_ROUTE_EQUIVALENT,
   TEXADDR_ROUTE_FOLD,
   TEXADDR_ROUTE_BLEND_BORDER,
   TEXADDR_ROUTE_SHADER_FILTER
};

enum texaddr_approximation {
   TEXADDR_APPROXIMATION_ANISOTROPY,
   TEXADDR_APPROXIMATION_NO_EXPLICIT_LOD,
   TEXADDR_APPROXIMATION_NO_DERIVATIVES,
   TEXADDR_APPROXIMATION_NO_NPOT_MIPMAPS,
   TEXADDR_APPROXIMATION_SHORT_MIP_CHAIN,
   TEXADDR_APPROXIMATION_NO_ANISOTROPY,
   TEXADDR_APPROXIMATION_QUAD_ON_FOLD,
   TEXADDR_APPROXIMATION_COARSE_SHADER,
   TEXADDR_APPROXIMATION_UNDEFINED,
   TEXADDR_APPROXIMATION_FOREIGN_VIEW,
   TEXADDR_APPROXIMATION_BINDLESS,
   TEXADDR_APPROXIMATION_DROPPED_ANISOTROPY,
   TEXADDR_APPROXIMATION_FORCED_TRILINEAR,
   TEXADDR_APPROXIMATION_FAST,
   TEXADDR_APPROXIMATION_LEFT_TO_DRIVER,
   TEXADDR_APPROXIMATION_OVER_BUDGET
};

/** A state, with its words and key for an implicit LOD on the default view. */
struct texaddr_sampler {
   struct texaddr_sampler_state state;
   struct texaddr_words words;
   uint64_t key;
   uint32_t reserved[6];
};

/**
 * What lowered code reads: four vec4s, as std140 lays them out. Under
 * TEXADDR_KEY_BINDLESS, size[3] and storage[3] hold the program's switches.
 */
struct texaddr_uniforms {
   /** Level 0 in texels. Then the most probes, or 0 if the code needs none. */
   float size[4];
   /** In levels: the bias, the lower and upper limits, and the last level. */
   float lod[4];
   /** As a lookup returns it: limited, expanded and swizzled. */
   union texaddr_color border;
   /** In texels: the size of the storage, and the width of the image border. */
   float storage[4];
};

struct texaddr_plan {
   struct texaddr_words words;
   /** Of the shader code; 0 for none. It holds for this release only. */
   uint64_t key;
   struct texaddr_uniforms uniforms;
   /** What the words encode, for a driver that packs its own. */
   struct texaddr_sampler_state hardware_state;
   /** The view to bind: it can differ in levels, swizzle and target. */
   struct texaddr_view hardware_view;
   uint32_t routes[3];     /**< enum texaddr_route */
   uint32_t missing;       /**< enum texaddr_feature */
   uint32_t approximation; /**< why not exact, or TEXADDR_NONE */
   uint32_t border_slot;   /**< to release later, or TEXADDR_NONE */
   uint32_t reserved[24];
};

/**
 * Binds the state to the GPU's default view, with TEXADDR_USAGE_IMPLICIT_LOD and
 * no table, and keeps the words and the key. It does not allocate.
 */
texaddr_status texaddr_sampler_init(const struct texaddr_gpu *gpu,
                                    const struct texaddr_sampler_state *state,
                                    struct texaddr_sampler *sampler);

/**
 * Adds what the view and the shader's \p usage decide, without allocating.
 *
 * With a \p table, a colour that needs a slot takes one; when none is free the
 * shader supplies it. With NULL, the caller sees to needs_border_slot.
 * Every state and usage has a plan on every valid view, unless the view's image
 * borders make it too large (TEXADDR_ERROR_UNSUPPORTED).
 */
texaddr_status texaddr_sampler_bind(const struct texaddr_gpu *gpu,
                                    const struct texaddr_sampler *sampler,
                                    const struct texaddr_view *view,
                                    uint32_t usage,
                                    struct texaddr_border_table *table,
                                    struct texaddr_plan *plan);

/** The reason in words. The buffer is counted. */
texaddr_status texaddr_approximation_reason(uint32_t approximation, char *text,
                                            size_t capacity, size_t *needed);

#ifdef __cplusplus
}
#endif

#endif /* TEXADDR_PLAN_H */
