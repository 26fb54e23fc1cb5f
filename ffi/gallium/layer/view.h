/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Substitutes for views, where a plan hides levels or moves a channel.
 *
 * A slot keeps its last substitute with the original, and holds both, until the front
 * end binds another view there.
 */

#ifndef TEXADDR_LAYER_VIEW_H
#define TEXADDR_LAYER_VIEW_H

#include "layer.h"

/** The view that the front end means. */
static inline struct pipe_sampler_view *
meant_view(const struct layer_stage *stage, unsigned slot)
{
   const struct view_pair *pair = &stage->view_pairs[slot];
   struct pipe_sampler_view *bound = stage->bound_views[slot];

   return bound == pair->substitute ? pair->original : bound;
}

/**
 * Binds the helper's views in \p slots, and the front end's in all others. False if
 * one cannot be made.
 */
bool texaddr_layer_bind_views(struct layer_context *ctx, struct layer_stage *stage,
                              uint32_t slots);

void texaddr_layer_drop_view_pairs(struct layer_stage *stage, uint32_t slots);

#endif /* TEXADDR_LAYER_VIEW_H */
