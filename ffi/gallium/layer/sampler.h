/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * The driver's sampler objects for a state that is not always native.
 */

#ifndef TEXADDR_LAYER_SAMPLER_H
#define TEXADDR_LAYER_SAMPLER_H

#include "layer.h"

struct sampler_object {
   struct sampler_object *next;
   void *handle;
   struct pipe_sampler_state state;
};

struct layer_sampler {
   struct pipe_sampler_state given;
   /** The front end's handle. It has the nearest modes, for a draw without a variant. */
   void *handle;
   /** That object and those that plans have asked for, the last used first. */
   struct sampler_object *objects;
   unsigned num_objects;
   uint32_t reported; /**< a bit for each enum texaddr_approximation */
};

void texaddr_layer_hook_samplers(struct pipe_context *pipe);

/** Finds what the stage's new handles stand for. */
void texaddr_layer_identify_samplers(struct layer_context *ctx, struct layer_stage *stage);

/** The handle for a hardware state, or NULL if it cannot be made. */
void *texaddr_layer_sampler_object(struct layer_context *ctx, struct layer_sampler *sampler,
                                   const struct pipe_sampler_state *state);

/** Frees the records that outlive the driver's context. */
void texaddr_layer_free_samplers(struct layer_context *ctx);

#endif /* TEXADDR_LAYER_SAMPLER_H */
