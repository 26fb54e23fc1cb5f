/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * A driver that runs the manual's code, and notes only what that tells it.
 */

#ifndef FOLLOWER_H
#define FOLLOWER_H

#include "check.h"
#include "mesa_driver.h"

struct follower {
   struct my_stage stage;
   struct my_shader shader;

   /** Takes the place of the manual's ~0. */
   uint32_t changed;

   /* What the hardware has. */
   unsigned dirty;
   uint32_t words[PIPE_MAX_SAMPLERS][TEXADDR_MAX_WORDS];
   struct pipe_sampler_view *replacements[PIPE_MAX_SAMPLERS];
   struct texaddr_stage_key variant;
   struct texaddr_uniforms constants[PIPE_MAX_SAMPLERS];
   /** A buffer that outlives a draw, and follows TEXADDR_DIRTY_UNIFORMS. */
   struct texaddr_uniforms lasting_constants[PIPE_MAX_SAMPLERS];
};

/** How often the helper has run the planner. */
extern unsigned planner_runs;

/** The stage's memory is filled with POISON first. */
struct follower *create_follower(const struct texaddr_gpu *gpu);
void destroy_follower(struct follower *follower);
void draw(struct follower *follower);

/** The view that the hardware reads in a slot. */
const struct pipe_sampler_view *bound_view(const struct follower *follower,
                                           unsigned slot);

#define POISON 0xa5

#endif /* FOLLOWER_H */
