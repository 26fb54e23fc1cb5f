/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * A small Gallium-style driver for any of texaddr's GPUs.
 *
 * Its hardware is the model. A draw gives that nothing but the words, the
 * border table and the texels, and runs the shader variant against it.
 * A context belongs to one thread. Constructors return NULL on failure.
 */

#ifndef EX_DRIVER_H
#define EX_DRIVER_H

#include "texaddr_gallium.h"

#define EX_MAX_SAMPLERS 4

struct ex_context;
struct ex_resource;
struct ex_sampler_view;
struct ex_shader;

struct ex_stats {
   unsigned variants_compiled;
   unsigned border_slots_used;
   unsigned approximate_draws;
};

/** Lets a test see or spoil the words on their way to the hardware. */
typedef void (*ex_emit_hook)(const struct texaddr_gpu *gpu,
                             struct texaddr_words *words);

struct ex_context *ex_context_create(const struct texaddr_gpu *gpu,
                                     unsigned border_slots);
void ex_context_destroy(struct ex_context *ctx);
void ex_set_emit_hook(struct ex_context *ctx, ex_emit_hook hook);
struct ex_stats ex_get_stats(const struct ex_context *ctx);

void *ex_create_sampler_state(struct ex_context *ctx,
                              const struct pipe_sampler_state *state);
void ex_bind_sampler_state(struct ex_context *ctx, unsigned slot, void *cso);
void ex_delete_sampler_state(struct ex_context *ctx, void *cso);

/** A texture of this shape, which may have an image border. */
struct ex_resource *ex_resource_create(const struct texaddr_view *shape);
void ex_resource_destroy(struct ex_resource *res);

/** Writes a whole level, image border included, from tightly packed texels. */
texaddr_status ex_resource_write(struct ex_resource *res, unsigned level,
                                 const void *texels, size_t size);

/** The resource must outlive the view. \p swizzle may be NULL. */
struct ex_sampler_view *ex_create_sampler_view(struct ex_resource *res,
                                               const uint32_t swizzle[4]);
void ex_set_sampler_view(struct ex_context *ctx, unsigned slot,
                         struct ex_sampler_view *view);
void ex_sampler_view_destroy(struct ex_context *ctx,
                             struct ex_sampler_view *view);

/** A shader that makes one lookup through one slot, and returns it. */
struct ex_shader *ex_create_shader(unsigned slot,
                                   const struct texaddr_lookup_kind *kind);
void ex_bind_shader(struct ex_context *ctx, struct ex_shader *shader);
void ex_delete_shader(struct ex_context *ctx, struct ex_shader *shader);

/** Runs the bound shader once for each set of operands. */
texaddr_status ex_draw(struct ex_context *ctx,
                       const struct texaddr_lookup *fragments, size_t count,
                       union texaddr_color *colors);

#endif /* EX_DRIVER_H */
