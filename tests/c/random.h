/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Seeded inputs, weighted toward the values at which a rule changes.
 */

#ifndef RANDOM_H
#define RANDOM_H

#include <stdbool.h>

#include "check.h"

#define PICK(array) ((array)[below(LENGTH_OF(array))])

uint32_t below(uint32_t end);
bool one_in(uint32_t count);

float any_lod(void);
uint32_t any_usage(void);
void any_state(struct texaddr_sampler_state *state);

/** A valid size, level count and image border for the view's target. */
void any_shape(struct texaddr_view *view);
void any_view(struct texaddr_view *view);

/** A built-in GPU on some device, or a described one. Destroy it. */
struct texaddr_gpu *any_gpu(void);

#endif /* RANDOM_H */
