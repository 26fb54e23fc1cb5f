/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* The layer keeps only so many objects. */

#include "util/format/u_format.h"

#include "fixture.h"

static void
variants_are_bounded(void)
{
   static const unsigned modes[] = {EDGE, PIPE_TEX_WRAP_CLAMP, BORDER,
                                    PIPE_TEX_WRAP_MIRROR_CLAMP,
                                    PIPE_TEX_WRAP_MIRROR_CLAMP_TO_BORDER};
   static const float values[] = {0, 0.5, 1, 0.5, 1};
   void *samplers[LENGTH_OF(modes)];
   struct rig rig;

   start_with_layer(&rig, &three_modes);

   void *shader = create_shader(&rig, 3, 1);

   bind_black_view(&rig, COLOR, 4, 1);
   set_constants(&rig, 0, constants, 2);
   for (unsigned i = 0; i < LENGTH_OF(modes); i++) {
      const struct pipe_sampler_state state = sampler_state(modes[i], EDGE);

      samplers[i] = rig.pipe->create_sampler_state(rig.pipe, &state);
   }

   /* After 80 keys, the second comes again. */
   for (unsigned step = 0; step <= 80; step++) {
      const unsigned key = step < 80 ? step : 1;
      const unsigned a = key % 5, b = key / 5 % 5, c = key / 25;

      bind_samplers(&rig, 3, (void *[]){samplers[a], samplers[b], samplers[c]});
      CHECK(is_near(run(&rig), values[a] + values[b] + values[c]));
      CHECK(rig.compiled == step && spy.compute_shaders <= 1 + 64);
   }

   rig.pipe->delete_compute_state(rig.pipe, shader);
   for (unsigned i = 0; i < LENGTH_OF(modes); i++)
      rig.pipe->delete_sampler_state(rig.pipe, samplers[i]);
   stop_rig(&rig);
}

/* ES 2.0 asks for other filters or modes on most of these views. */
static void
sampler_objects_are_bounded(void)
{
   static const enum pipe_format formats[] = {COLOR, PIPE_FORMAT_R32G32B32A32_FLOAT,
                                              PIPE_FORMAT_R8G8B8A8_UINT};
   static const unsigned shapes[][2] = {{8, 4}, {8, 1}, {7, 1}};
   struct pipe_sampler_state state = sampler_state(BORDER, PIPE_TEX_WRAP_REPEAT);
   struct scene scene;

   state.min_mip_filter = PIPE_TEX_MIPFILTER_LINEAR;
   start_with_layer(&scene.rig, &whole_es2);
   fill_scene(&scene, &state);
   for (unsigned i = 0; i < 2 * 9; i++) {
      const enum pipe_format format = formats[i % 3];
      const unsigned *shape = shapes[i / 3 % 3];

      bind_black_view(&scene.rig, format, shape[0], shape[1]);
      CHECK(is_near(run(&scene.rig), 1) || util_format_is_pure_integer(format));
      CHECK(spy.samplers <= 4);
   }
   CHECK(spy.samplers_made > 4);
   stop_scene(&scene);
}

test_case *const bounds_cases[] = {
   variants_are_bounded,
   sampler_objects_are_bounded,
   NULL,
};
