/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#include <math.h>

#include "fixture.h"
#include "texaddr_stage.h"

const float constants[CONSTANTS][4] = {{3, 0.5, 0, 0}, {0}, {10}, {20}, {30}, {40}, {50}};

bool
is_near(float value, float expected)
{
   return fabsf(value - expected) < 2 / 255.0f;
}

void
fill_scene(struct scene *scene, const struct pipe_sampler_state *state)
{
   struct rig *rig = &scene->rig;

   scene->shader = create_shader(rig, 1, 1);
   scene->sampler = rig->pipe->create_sampler_state(rig->pipe, state);
   bind_samplers(rig, 1, &scene->sampler);
   bind_black_view(rig, COLOR, 4, 1);
   set_constants(rig, 0, constants, LENGTH_OF(constants));
}

void
start_with_layer(struct rig *rig, const struct texaddr_layer_config *config)
{
   struct pipe_screen *screen = create_screen(TEXADDR_MODES_ES);

   OK(texaddr_screen_install_config(screen, config));
   CHECK(start_rig(rig, screen));
}

const struct texaddr_layer_config three_modes = {.modes = TEXADDR_MODES_ES};
const struct texaddr_layer_config whole_es2 = {.gpu = "gles2", .whole_state = true};

void
start_scene(struct scene *scene)
{
   const struct pipe_sampler_state state = sampler_state(BORDER, EDGE);

   start_with_layer(&scene->rig, &three_modes);
   fill_scene(scene, &state);
}

/* The shader is still bound, as most drivers allow. */
void
stop_scene(struct scene *scene)
{
   struct pipe_context *pipe = scene->rig.pipe;

   pipe->delete_compute_state(pipe, scene->shader);
   pipe->delete_sampler_state(pipe, scene->sampler);
   stop_rig(&scene->rig);
}

void
use_sampler(struct scene *scene, const struct pipe_sampler_state *state)
{
   struct pipe_context *pipe = scene->rig.pipe;
   void *old = scene->sampler;

   scene->sampler = pipe->create_sampler_state(pipe, state);
   bind_samplers(&scene->rig, 1, &scene->sampler);
   pipe->delete_sampler_state(pipe, old);
}

void
take_spare_buffer(struct rig *rig)
{
   const unsigned count = SHADER_CAP(rig->screen, (mesa_shader_stage)MESA_SHADER_COMPUTE,
                                     max_const_buffers, MAX_CONST_BUFFERS);

   set_constants(rig, texaddr_spare_buffer(count), constants, 1);
}
