/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Whatever fails, the draw goes on. */

#include "fixture.h"

static void
a_refused_variant_draws_unlowered(void)
{
   struct scene scene;

   start_scene(&scene);
   spy.refuses_shaders = true;
   CHECK(is_near(run(&scene.rig), 0));
   bind_black_view(&scene.rig, COLOR, 8, 1);
   CHECK(is_near(run(&scene.rig), 0) && scene.rig.failed == 1 && !scene.rig.compiled);
   stop_scene(&scene);
}

/* The plan has mirror_clamp_to_edge as a fold over clamp_to_edge, and the nearest mode is
 * mirrored_repeat.
 */
static void
a_refused_sampler_draws_unlowered_until_it_is_made(void)
{
   const struct pipe_sampler_state state =
      sampler_state(BORDER, PIPE_TEX_WRAP_MIRROR_CLAMP_TO_EDGE);
   struct scene scene;

   start_scene(&scene);
   use_sampler(&scene, &state);
   spy.refuses_samplers = true;
   CHECK(is_near(run(&scene.rig), 0) && scene.rig.failed == 1);
   spy.refuses_samplers = false;
   CHECK(is_near(run(&scene.rig), 1));
   stop_scene(&scene);
}

/* Evergreen has no mip filter of none, so under a lower limit a view hides the other levels. */
static void
a_refused_view_is_tried_again_and_freed_with_its_original(void)
{
   struct pipe_sampler_state state = sampler_state(BORDER, EDGE);
   struct pipe_screen *screen = create_screen(0xff);
   struct scene scene;

   state.min_lod = 1;
   OK(texaddr_screen_install(screen, .gpu = "amd-evergreen", .whole_state = true));
   CHECK(start_rig(&scene.rig, screen));
   fill_scene(&scene, &state);
   bind_black_view(&scene.rig, COLOR, 8, 4);

   spy.refuses_views = true;
   CHECK(is_near(run(&scene.rig), 1) && spy.views == 1 && scene.rig.failed == 1);
   spy.refuses_views = false;
   CHECK(is_near(run(&scene.rig), 1) && spy.views == 2);
   bind_black_view(&scene.rig, COLOR, 4, 1);
   CHECK(is_near(run(&scene.rig), 1) && spy.views == 1 && scene.rig.failed == 1);
   stop_scene(&scene);
}

/* Returns whether the allocation came. */
static bool
survives_failure_of(unsigned allocation)
{
   const struct pipe_sampler_state state =
      sampler_state(BORDER, PIPE_TEX_WRAP_MIRROR_CLAMP_TO_EDGE);
   struct pipe_screen *screen = create_screen(TEXADDR_MODES_ES);
   struct scene scene;

   fail_allocation(allocation);

   const texaddr_status status = texaddr_screen_install_config(screen, &three_modes);

   if (status != TEXADDR_OK || !start_rig(&scene.rig, screen)) {
      CHECK(status == TEXADDR_OK || status == TEXADDR_ERROR_MEMORY);
      screen->destroy(screen);
      CHECK(stop_failing());
      return true;
   }

   fill_scene(&scene, &state);
   take_spare_buffer(&scene.rig);

   const float value = run(&scene.rig);
   const bool has_failed = stop_failing();

   CHECK(is_near(value, 1) || (has_failed && is_near(value, 0)));
   stop_scene(&scene);
   return has_failed;
}

static void
any_allocation_may_fail(void)
{
   unsigned allocations = 0;

   while (survives_failure_of(allocations))
      allocations++;
   /* A screen, a context, a shader, a sampler, two objects, a helper and a variant. */
   CHECK(allocations >= 8);
}

test_case *const failures_cases[] = {
   a_refused_variant_draws_unlowered,
   a_refused_sampler_draws_unlowered_until_it_is_made,
   a_refused_view_is_tried_again_and_freed_with_its_original,
   any_allocation_may_fail,
   NULL,
};
