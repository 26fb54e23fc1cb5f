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

#include <stddef.h>
#include <string.h>

#include "texaddr_gallium.h"

#ifdef __cplusplus
extern "C" {
#endif

#define TEXADDR_STAGE_SAMPLERS 32
#define TEXADDR_STAGE_BINDINGS 128
#define TEXADDR_STAGE_HASH_BITS 7

/** How a shader uses its samplers. texaddr_nir_note_usage() fills it. */
struct texaddr_shader {
   uint32_t usage[TEXADDR_STAGE_SAMPLERS]; /**< enum texaddr_usage */
   /** Lookups through bindless handles: see texaddr_nir_load_handle_fn. */
   bool has_bindless;
};

/** Where a shader's variants read. texaddr_nir_place_uniforms() gives it. */
struct texaddr_place {
   unsigned buffer;      /**< as set_constant_buffer() counts them */
   unsigned offset;      /**< in bytes: the shader's own uniforms come before */
   bool packed_uniforms; /**< private */
};

/** The buffer that shaders are least likely to use, or 0 if there is only one. */
static inline unsigned
texaddr_spare_buffer(unsigned max_const_buffers)
{
   /* GL has at most 15 blocks a stage, so it never reaches this one. */
   const unsigned past_gl = 16;

   if (max_const_buffers > past_gl)
      return past_gl;
   return max_const_buffers ? max_const_buffers - 1 : 0;
}

/** Part of a variant's key. It has no padding, and is zero without lowering. */
struct texaddr_stage_key {
   uint64_t samplers[TEXADDR_STAGE_SAMPLERS];
};

/** Private: in Gallium's order, so that the compiler copies them as one word. */
struct texaddr_view_kind {
   unsigned format : 12, astc_decode_format : 2, is_tex2d_from_buf : 1, target : 5;
   unsigned swizzle_r : 3, swizzle_g : 3, swizzle_b : 3, swizzle_a : 3;
};

/** Private: the cache's key. By content, since addresses are reused. */
struct texaddr_binding_id {
   /** Zero where there are no texels. */
   struct {
      uint32_t width0, height0, depth0;
      uint32_t range[4]; /**< the levels and the layers */
      struct texaddr_view_kind kind;
   } view;
   struct pipe_sampler_state state;
   uint32_t usage;
   uint32_t flags; /**< enum texaddr_plan_flag */
};

/** What to bind in one slot. It lasts until the slot's next change. */
struct texaddr_binding {
   /** The view must change: see texaddr_view_to_pipe(). */
   bool needs_other_view;
   /** For a driver that packs its own descriptors. Others take plan.words. */
   struct pipe_sampler_state state;
   struct texaddr_plan plan;

   /* The rest is private. */
   struct texaddr_binding *next; /**< in its bucket */
   struct texaddr_binding_id id;
   uint32_t measures_class; /**< TEXADDR_NONE if it cannot be refitted */
   uint32_t swizzle;        /**< of the described view, a byte each */
   uint32_t last_used;
   uint32_t users;
   struct texaddr_fit fit;
   uint64_t border_ticket;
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
   uint32_t updated; /**< given a binding by the last update */
   uint32_t lowered;
   uint32_t other_views;
   uint32_t approximate; /**< plan.approximation says why */

   /* The rest is private. */
   texaddr_status (*adaptor_view)(const struct pipe_sampler_view *pipe,
                                  struct texaddr_view *view);
   uint32_t in_table; /**< holds a border slot */
   uint32_t starved;  /**< found the border table full */
   uint32_t replaced; /**< the driver was last told to bind another view */
   uint32_t clock;    /**< counts changes of a binding */
   unsigned cached, next_victim;
   struct texaddr_binding *buckets[1 << TEXADDR_STAGE_HASH_BITS];
   /** Each is left untouched until it is needed. */
   struct texaddr_binding cache[TEXADDR_STAGE_BINDINGS];
};

/** Writes only the first 4 KB. The rest needs no clearing. */
static inline void
texaddr_stage_init(struct texaddr_stage *stage, const struct texaddr_gpu *gpu)
{
   memset(stage, 0, offsetof(struct texaddr_stage, cache));
   stage->gpu = gpu;
   stage->describe_view = stage->adaptor_view = texaddr_view_from_pipe;
}

/**
 * Plans slots 0 to \p count - 1, and returns a set of enum texaddr_dirty.
 *
 * \p changed has a bit for each slot whose state or view may have changed; ~0
 * is always right. A change of shader or of count needs no bit. The shader,
 * and any state or view, may be NULL. No pointer is kept. A slot that found the
 * border table full tries again at every update.
 */
unsigned texaddr_stage_update(struct texaddr_stage *stage,
                              const struct texaddr_shader *shader,
                              struct pipe_sampler_state *const *states,
                              struct pipe_sampler_view *const *views,
                              unsigned count, uint32_t changed);

/**
 * Copies the uniforms of the lowered slots, one after another, for
 * texaddr_nir_lower_placed(). It returns their size in bytes.
 */
size_t texaddr_stage_pack_uniforms(const struct texaddr_stage *stage,
                                   struct texaddr_uniforms packed[TEXADDR_STAGE_SAMPLERS]);

/** Gives back every border slot. The stage may be updated again. */
void texaddr_stage_release(struct texaddr_stage *stage);

#ifdef __cplusplus
}
#endif

#endif /* TEXADDR_STAGE_H */
