/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Installing the layer, and keeping its hooks. */

#include "fixture.h"

static void (*drivers_launch_grid)(struct pipe_context *, const struct pipe_grid_info *);
static unsigned swapped_launches;

static void
swapped_launch_grid(struct pipe_context *pipe, const struct pipe_grid_info *info)
{
   swapped_launches++;
   drivers_launch_grid(pipe, info);
}

static void
a_driver_may_swap_its_draw_functions(void)
{
   const struct pipe_sampler_state state = sampler_state(BORDER, EDGE);
   struct pipe_screen *screen = create_screen(TEXADDR_MODES_ES);
   struct pipe_context *without_layer = screen->context_create(screen, NULL, 0);
   struct scene scene;

   drivers_launch_grid = without_layer->launch_grid;
   texaddr_context_rehook(without_layer);
   CHECK(without_layer->launch_grid == drivers_launch_grid);
   without_layer->destroy(without_layer);

   OK(texaddr_screen_install_config(screen, &three_modes));
   CHECK(start_rig(&scene.rig, screen));
   fill_scene(&scene, &state);
   scene.rig.pipe->launch_grid = swapped_launch_grid;
   texaddr_context_rehook(scene.rig.pipe);
   texaddr_context_rehook(scene.rig.pipe);
   CHECK(is_near(run(&scene.rig), 1) && swapped_launches == 1);
   stop_scene(&scene);
}

static void
a_bad_config_leaves_the_screen_alone(void)
{
   static const struct {
      struct texaddr_layer_config config;
      texaddr_status status;
   } cases[] = {
      {{0}, TEXADDR_ERROR_ARGUMENT},
      {{.gpu = "vc4", .modes = TEXADDR_MODES_ES}, TEXADDR_ERROR_ARGUMENT},
      {{.gpu = "vc44"}, TEXADDR_ERROR_NAME},
      {{.modes = 1 << PIPE_TEX_WRAP_REPEAT}, TEXADDR_ERROR_ARGUMENT},
      {{.modes = 0x1ff}, TEXADDR_ERROR_ENUM},
      {{.gpu = "vc4", .options = 1 << 20}, TEXADDR_ERROR_ENUM},
   };
   struct pipe_screen *screen = create_screen(TEXADDR_MODES_ES);
   struct pipe_screen before;

   memcpy(&before, screen, sizeof(before));
   CHECK(texaddr_screen_install_config(screen, NULL) == TEXADDR_ERROR_POINTER);
   for (unsigned i = 0; i < LENGTH_OF(cases); i++) {
      CHECK(texaddr_screen_install_config(screen, &cases[i].config) == cases[i].status);
      CHECK(!memcmp(&before, screen, sizeof(before)));
   }
   OK(texaddr_screen_install_config(screen, &three_modes));
   CHECK(texaddr_screen_install_config(screen, &three_modes) == TEXADDR_ERROR_ARGUMENT);
   screen->destroy(screen);
}

static void
every_gpu_can_be_named(void)
{
   const struct texaddr_gpu *gpu;
   struct texaddr_gpu_info info;

   for (unsigned i = 0; texaddr_gpu_at(i / 2, &gpu) == TEXADDR_OK; i++) {
      struct pipe_screen *screen = create_screen(TEXADDR_MODES_ES);

      OK(texaddr_gpu_get_info(gpu, &info));
      OK(i % 2 ? texaddr_screen_install(screen, .gpu = info.name)
               : texaddr_screen_install(screen, .target = gpu));
      screen->destroy(screen);
   }
}

test_case *const install_cases[] = {
   a_driver_may_swap_its_draw_functions,
   a_bad_config_leaves_the_screen_alone,
   every_gpu_can_be_named,
   NULL,
};
