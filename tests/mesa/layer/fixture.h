/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * What the layer's cases start from.
 *
 * Textures are 0 and borders 1. Far outside, by the specification, clamp_to_border
 * then gives 1, clamp on one axis gives 1/2, and their nearest mode here gives 0.
 */

#ifndef FIXTURE_H
#define FIXTURE_H

#include "rig.h"

#define BORDER PIPE_TEX_WRAP_CLAMP_TO_BORDER
#define EDGE PIPE_TEX_WRAP_CLAMP_TO_EDGE
#define COLOR PIPE_FORMAT_R8G8B8A8_UNORM

/** A coordinate that is far outside with a LOD of 0, and then the addends 0 to 50. */
#define CONSTANTS 7
extern const float constants[CONSTANTS][4];

extern const struct texaddr_layer_config three_modes, whole_es2;

/** A shader of one lookup, with its sampler. */
struct scene {
   struct rig rig;
   void *shader, *sampler;
};

bool is_near(float value, float expected);

void start_with_layer(struct rig *rig, const struct texaddr_layer_config *config);
void fill_scene(struct scene *scene, const struct pipe_sampler_state *state);
/** Both of those, with three modes and clamp_to_border. */
void start_scene(struct scene *scene);
void stop_scene(struct scene *scene);

void use_sampler(struct scene *scene, const struct pipe_sampler_state *state);
/** Binds a buffer of the front end's where the layer would put its uniforms. */
void take_spare_buffer(struct rig *rig);

/** Each list ends with NULL. */
typedef void test_case(void);
extern test_case *const lowering_cases[], *const bounds_cases[], *const failures_cases[],
   *const install_cases[];

#endif /* FIXTURE_H */
