/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* What a front end other than GL's, or the driver itself, can send the layer. */

#include "fixture.h"

static void
tgsi_is_lowered_only_where_it_must_be(void)
{
   const struct pipe_sampler_state native = sampler_state(EDGE, EDGE);
   const struct pipe_sampler_state clamp = sampler_state(PIPE_TEX_WRAP_CLAMP, EDGE);
   struct pipe_sampler_state equivalent = clamp;
   struct scene scene;

   equivalent.min_img_filter = equivalent.mag_img_filter = PIPE_TEX_FILTER_NEAREST;
   start_scene(&scene);
   CHECK(is_near(run(&scene.rig), 1) && scene.rig.compiled == 1);
   use_sampler(&scene, &native);
   CHECK(is_near(run(&scene.rig), 0) && scene.rig.compiled == 1);
   use_sampler(&scene, &equivalent);
   CHECK(is_near(run(&scene.rig), 0) && scene.rig.compiled == 1);
   use_sampler(&scene, &clamp);
   CHECK(is_near(run(&scene.rig), 0.5) && scene.rig.compiled == 2);
   CHECK(!scene.rig.failed && !scene.rig.approximated);
   stop_scene(&scene);
}

/* An allocator gives each new sampler the address of the last. */
static void
a_sampler_is_not_taken_for_a_deleted_one(void)
{
   struct scene scene;
   struct rig *rig = &scene.rig;

   start_scene(&scene);
   for (unsigned i = 0; i < 16; i++) {
      const struct pipe_sampler_state state = sampler_state(i % 2 ? BORDER : EDGE, EDGE);

      rig->pipe->delete_sampler_state(rig->pipe, scene.sampler);
      scene.sampler = rig->pipe->create_sampler_state(rig->pipe, &state);
      bind_samplers(rig, 1, &scene.sampler);
      CHECK(is_near(run(rig), i % 2));
   }
   stop_scene(&scene);
}

static void *
shader_at_draw(struct rig *rig)
{
   rig->pipe->draw_vbo(rig->pipe, NULL, 0, NULL, NULL, 0);
   return spy.fragment_shader;
}

/* For a custom shader, u_blitter binds through the context and restores around it. */
static void
a_shader_that_u_blitter_restores_unseen_is_still_known(void)
{
   const struct pipe_sampler_state native = sampler_state(EDGE, EDGE);
   struct scene scene;
   struct rig *rig = &scene.rig;

   start_scene(&scene);
   spy.skips_draws = true;
   rig->stage = (mesa_shader_stage)MESA_SHADER_FRAGMENT;
   bind_samplers(rig, 1, &scene.sampler);
   bind_black_view(rig, COLOR, 4, 1);

   struct pipe_context *pipe = rig->pipe;
   void *original = create_fragment_shader(rig), *custom = create_fragment_shader(rig);

   pipe->bind_fs_state(pipe, original);

   void *variant = shader_at_draw(rig);

   pipe->set_active_query_state(pipe, false);
   pipe->bind_fs_state(pipe, custom);
   CHECK(variant != original && shader_at_draw(rig) == custom);
   spy_bind_fs_state(pipe, variant);
   pipe->set_active_query_state(pipe, true);
   CHECK(shader_at_draw(rig) == variant);
   use_sampler(&scene, &native);
   CHECK(shader_at_draw(rig) == original && rig->compiled == 1);

   pipe->bind_fs_state(pipe, NULL);
   pipe->delete_fs_state(pipe, original);
   pipe->delete_fs_state(pipe, custom);
   stop_scene(&scene);
}

/* The first shader's uniforms cover constants that the second reads. */
static void
buffer_0_is_given_back_whole(void)
{
   struct scene scene;
   struct rig *rig = &scene.rig;

   start_scene(&scene);
   CHECK(is_near(run(rig), 1));
   take_spare_buffer(rig);
   CHECK(is_near(run(rig), 1) && rig->compiled == 2);

   for (unsigned samplers = 0; samplers < 2; samplers++) {
      void *other = create_shader(rig, samplers, 3);

      CHECK(is_near(run(rig), 20 + samplers));
      rig->pipe->bind_compute_state(rig->pipe, scene.shader);
      CHECK(is_near(run(rig), 1));
      rig->pipe->delete_compute_state(rig->pipe, other);
   }
   stop_scene(&scene);
}

static void
an_approximation_is_reported_once(void)
{
   struct pipe_sampler_state state = sampler_state(BORDER, EDGE);
   struct scene scene;

   /* ES 2.0 cannot mipmap a size that is no power of two. */
   state.min_mip_filter = PIPE_TEX_MIPFILTER_LINEAR;
   state.wrap_r = EDGE;
   start_with_layer(&scene.rig, &whole_es2);
   fill_scene(&scene, &state);
   for (unsigned side = 5; side < 8; side++) {
      bind_black_view(&scene.rig, COLOR, side, 3);
      CHECK(is_near(run(&scene.rig), 1) && scene.rig.approximated == 1);
   }
   stop_scene(&scene);
}

test_case *const lowering_cases[] = {
   tgsi_is_lowered_only_where_it_must_be,
   a_sampler_is_not_taken_for_a_deleted_one,
   a_shader_that_u_blitter_restores_unseen_is_still_known,
   buffer_0_is_given_back_whole,
   an_approximation_is_reported_once,
   NULL,
};
