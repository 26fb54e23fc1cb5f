/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Keeps one shader stage's samplers planned. docs/adopting.md shows its use.
 *
 * No call here fails or allocates. A stage belongs to its context's thread.
 */

#ifndef TEXADDR_STAGE_H
#define TEXADDR_STAGE_H

#include <string.h>

#include "texaddr_gallium.h"

#ifdef __cplusplus
extern "C" {
#endif

#define TEXADDR_STAGE_SAMPLERS 32
#define TEXADDR_STAGE_BINDINGS 128
#define TEXADDR_STAGE_HASH_BITS 12

/** How a shader uses its samplers. texaddr_nir_note_usage() fills it. */
struct texaddr_shader {
   uint32_t usage[TEXADDR_STAGE_SAMPLERS]; /**< enum texaddr_usage */
   /** Lookups through bindless handles: see texaddr_nir_load_handle_fn. */
   bool has_bindless;
};

/** Part of a variant's key. It has no padding, and is zero for plain draws. */
struct texaddr_stage_key {
   uint64_t samplers[TEXADDR_STAGE_SAMPLERS];
};

/** Everything that a plan depends on, copied from Gallium's objects. */
struct texaddr_binding_id {
   uint64_t state[4];
   uint64_t usage; /**< plus 1, or 0 if the plan must not be used again */
   unsigned format : 14, is_tex2d_from_buf : 1, target : 5;
   unsigned swizzle_r : 3, swizzle_g : 3, swizzle_b : 3, swizzle_a : 3;
   uint32_t width0;
   uint16_t height0, depth0;
   unsigned first_layer : 16, last_layer : 16;
   unsigned first_level : 8, last_level : 8;
};

/** What to bind in one slot. It lasts until the slot's next change. */
struct texaddr_binding {
   struct texaddr_binding_id id; /**< private, as is the next */
   bool is_plain;

   /** The view must change: see texaddr_view_to_pipe(). */
   bool needs_other_view;
   /** For a driver that packs its own descriptors. Others take plan.words. */
   struct pipe_sampler_state state;
   struct texaddr_plan plan;
};

/** What an update has changed. */
enum texaddr_dirty {
   TEXADDR_DIRTY_SAMPLERS = 1 << 0,
   TEXADDR_DIRTY_KEY = 1 << 1,
   TEXADDR_DIRTY_UNIFORMS = 1 << 2,
   TEXADDR_DIRTY_VIEWS = 1 << 3,
};

struct texaddr_stage {
   /* Settings, which may be changed before the first update. */
   const struct texaddr_gpu *gpu;
   uint32_t options; /**< enum texaddr_option */
   /** Without one, the driver sees to plan.words.needs_border_slot. */
   struct texaddr_border_table *border_table;
   /**
    * Takes a slot that the stage is done with, to release it when the GPU is
    * too. Without this the stage releases it at once.
    */
   void (*retire_slot)(void *user, uint32_t slot);
   void *user;
   /** It must give equal results for views with equal members and sizes. */
   texaddr_status (*describe_view)(const struct pipe_sampler_view *pipe,
                                   struct texaddr_view *view);

   /* Results. */
   unsigned count;
   struct texaddr_binding *bindings[TEXADDR_STAGE_SAMPLERS];
   struct texaddr_stage_key key;
   /** The constant buffer. Only the slots in \p lowered are read. */
   struct texaddr_uniforms uniforms[TEXADDR_STAGE_SAMPLERS];
   /* Masks of slots. */
   uint32_t updated; /**< by the last update */
   uint32_t lowered;
   uint32_t other_views;
   uint32_t approximate; /**< plan.approximation says why */

   /* Private: recent plans, so that binding one again is only a look-up. */
   uint32_t plain;
   unsigned next_victim;
   uint8_t by_address[1 << TEXADDR_STAGE_HASH_BITS];
   uint8_t by_content[1 << TEXADDR_STAGE_HASH_BITS][2];
   struct texaddr_binding recent[TEXADDR_STAGE_BINDINGS];
};

static inline void
texaddr_stage_init(struct texaddr_stage *stage, const struct texaddr_gpu *gpu)
{
   memset(stage, 0, sizeof(*stage));
   stage->gpu = gpu;
   stage->describe_view = texaddr_view_from_pipe;
}

/**
 * Plans slots 0 to \p count - 1, and returns a set of enum texaddr_dirty.
 *
 * \p changed has a bit for each slot whose state or view may have changed; ~0
 * is always right. A change of shader or of count needs no bit. The shader,
 * and any state or view, may be NULL. No pointer is kept.
 */
unsigned texaddr_stage_update(struct texaddr_stage *stage,
                              const struct texaddr_shader *shader,
                              struct pipe_sampler_state *const *states,
                              struct pipe_sampler_view *const *views,
                              unsigned count, uint32_t changed);

/** Gives back every border slot. The stage may be updated again. */
void texaddr_stage_release(struct texaddr_stage *stage);

#ifdef __cplusplus
}
#endif

#endif /* TEXADDR_STAGE_H */
