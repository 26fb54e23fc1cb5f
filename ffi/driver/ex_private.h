/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#ifndef EX_PRIVATE_H
#define EX_PRIVATE_H

#include "ex_driver.h"

struct ex_resource {
   struct texaddr_view shape;

   /* What the hardware reads. It differs from the shape under an image
    * border.
    */
   struct texaddr_texture storage;
   void *memory[TEXADDR_MAX_LEVELS];
};

struct ex_sampler_view {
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
   uint32_t usage;
   struct ex_variant *variants;
};

struct ex_binding {
   struct texaddr_sampler *sampler;
   struct ex_sampler_view *view;

   /* The usage that the plan was made for, or 0 if there is no plan. */
   uint32_t planned_usage;
   struct texaddr_plan plan;
};

struct ex_context {
   const struct texaddr_gpu *gpu;
   ex_emit_hook emit_hook;

   /* NULL on a GPU that has no table. */
   struct texaddr_border_table *border_table;
   void *border_memory;
   size_t border_size;

   struct ex_binding bindings[EX_MAX_SAMPLERS];
   struct ex_shader *shader;
   struct ex_stats stats;
};

/** Drops a binding's plan, and the border slot that it held. */
void ex_invalidate(struct ex_context *ctx, struct ex_binding *binding);

/** The bound shader's code for a key, compiled on first use. */
texaddr_status ex_get_variant(struct ex_context *ctx, uint64_t key,
                              const struct texaddr_program **program);

#endif /* EX_PRIVATE_H */
