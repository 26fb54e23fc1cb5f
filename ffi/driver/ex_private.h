/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#ifndef EX_PRIVATE_H
#define EX_PRIVATE_H

#include "ex_driver.h"
#include "texaddr_stage.h"

struct ex_resource {
   struct pipe_resource base;
   struct texaddr_view shape;

   /* What the hardware reads. It differs from the shape under an image
    * border.
    */
   struct texaddr_texture storage;
   void *memory[TEXADDR_MAX_LEVELS];
};

struct ex_sampler_view {
   struct pipe_sampler_view base;
   struct texaddr_view view;
   struct ex_resource *resource;
};

struct ex_variant {
   uint64_t key;
   struct texaddr_program *program;
   struct ex_variant *next;
};

struct ex_shader {
   unsigned slot;
   struct texaddr_lookup_kind kind;
   struct texaddr_shader samplers;
   struct ex_variant *variants;
};

struct ex_context {
   const struct texaddr_gpu *gpu;
   ex_emit_hook emit_hook;

   /* NULL on a GPU that has no border table. */
   void *border_memory;
   size_t border_size;

   struct pipe_sampler_state *samplers[EX_MAX_SAMPLERS];
   struct pipe_sampler_view *views[EX_MAX_SAMPLERS];
   uint32_t changed_slots;
   struct texaddr_stage stage;

   struct ex_shader *shader;
   struct ex_stats stats;
};

/** Plans what has changed since the last call. */
void ex_update_samplers(struct ex_context *ctx);

/** The bound shader's code for a key, compiled on first use. */
texaddr_status ex_get_variant(struct ex_context *ctx, uint64_t key,
                              const struct texaddr_program **program);

#endif /* EX_PRIVATE_H */
