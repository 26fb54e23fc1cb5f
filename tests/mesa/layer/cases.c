/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* What GL cannot make the layer do: TGSI, failures, its bounds, and bad configs.
 *
 * Textures are 0 and borders 1. Far outside, by the specification, clamp_to_border
 * then gives 1, clamp on one axis gives 1/2, and their nearest mode here gives 0.
 */

#include <math.h>

#include "compiler/glsl_types.h"
#include "util/format/u_format.h"

#include "rig.h"
#include "texaddr_stage.h"

#define BORDER PIPE_TEX_WRAP_CLAMP_TO_BORDER
#define EDGE PIPE_TEX_WRAP_CLAMP_TO_EDGE
#define COLOR PIPE_FORMAT_R8G8B8A8_UNORM

/* The coordinate with a LOD of 0, and then addends. */
static const float constants[][4] = {{3, 0.5, 0, 0}, {0}, {10}, {20}, {30}, {40}, {50}};

static bool
is_near(float value, float expected)
{
   return fabsf(value - expected) < 2 / 255.0f;
}

/* A shader of one lookup under clamp_to_border. */
struct scene {
   struct rig rig;
   void *shader, *sampler;
};

static void
fill_scene(struct scene *scene, const struct pipe_sampler_state *state)
{
   struct rig *rig = &scene->rig;

   scene->shader = create_shader(rig, 1, 1);
   scene->sampler = rig->pipe->create_sampler_state(rig->pipe, state);
   bind_samplers(rig, 1, &scene->sampler);
   bind_black_view(rig, COLOR, 4, 1);
   set_constants(rig, 0, constants, LENGTH_OF(constants));
}

static void
start_with_layer(struct rig *rig, const struct texaddr_layer_config *config)
{
   struct pipe_screen *screen = create_screen(TEXADDR_MODES_ES);

   OK(texaddr_screen_install_config(screen, config));
   CHECK(start_rig(rig, screen));
}

static const struct texaddr_layer_config three_modes = {.modes = TEXADDR_MODES_ES};
static const struct texaddr_layer_config whole_es2 = {.gpu = "gles2", .whole_state = true};

static void
start_scene(struct scene *scene)
{
   const struct pipe_sampler_state state = sampler_state(BORDER, EDGE);

   start_with_layer(&scene->rig, &three_modes);
   fill_scene(scene, &state);
}

/* The shader is still bound, as most drivers allow. */
static void
stop_scene(struct scene *scene)
{
   struct pipe_context *pipe = scene->rig.pipe;

   pipe->delete_compute_state(pipe, scene->shader);
   pipe->delete_sampler_state(pipe, scene->sampler);
   stop_rig(&scene->rig);
}

static void
use_sampler(struct scene *scene, const struct pipe_sampler_state *state)
{
   struct pipe_context *pipe = scene->rig.pipe;
   void *old = scene->sampler;

   scene->sampler = pipe->create_sampler_state(pipe, state);
   bind_samplers(&scene->rig, 1, &scene->sampler);
   pipe->delete_sampler_state(pipe, old);
}

static void
take_spare_buffer(struct rig *rig)
{
   const unsigned count = SHADER_CAP(rig->screen, (mesa_shader_stage)MESA_SHADER_COMPUTE,
                                     max_const_buffers, MAX_CONST_BUFFERS);

   set_constants(rig, texaddr_spare_buffer(count), constants, 1);
}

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

int
main(void)
{
   static void (*const cases[])(void) = {
      tgsi_is_lowered_only_where_it_must_be,
      buffer_0_is_given_back_whole,
      variants_are_bounded,
      a_refused_variant_draws_unlowered,
      a_refused_sampler_draws_unlowered_until_it_is_made,
      a_refused_view_is_tried_again_and_freed_with_its_original,
      sampler_objects_are_bounded,
      any_allocation_may_fail,
      an_approximation_is_reported_once,
      a_driver_may_swap_its_draw_functions,
      a_bad_config_leaves_the_screen_alone,
      every_gpu_can_be_named,
   };

   /* Some cases make the layer log errors. */
   setenv("MESA_LOG_FILE", "/dev/null", false);
   glsl_type_singleton_init_or_ref();
   for (unsigned i = 0; i < LENGTH_OF(cases); i++)
      cases[i]();
   glsl_type_singleton_decref();
   printf("%zu cases of the layer pass\n", LENGTH_OF(cases));
   return 0;
}
