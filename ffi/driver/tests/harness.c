/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#include <math.h>
#include <stdio.h>

#include "harness.h"

/* One step of an 8-bit fraction, over texels that lie within [0, 1]. */
#define TOLERANCE (1.0f / 256)

void
scene_expect(struct scene *scene, bool condition, const char *what)
{
   if (!condition && !ex_get_stats(scene->ctx).approximate_draws) {
      printf("Expected %s\n", what);
      scene->failed = true;
   }
}

static void
release_texture(struct scene *scene)
{
   if (scene->resource) {
      ex_sampler_view_destroy(scene->ctx, scene->view);
      ex_resource_destroy(scene->resource);
   }
}

void
scene_texture(struct scene *scene, uint32_t target, uint32_t width,
              uint32_t height, uint32_t levels, uint32_t border,
              const float *texels)
{
   const uint32_t faces = target == TEXADDR_TARGET_CUBE ? 6 : 1;
   struct texaddr_view shape;

   texaddr_view_init(target, "r32_float", width, height, faces, &shape);
   shape.levels = levels;
   shape.border = border;

   release_texture(scene);
   scene->resource = ex_resource_create(&shape);
   for (unsigned level = 0; level < levels; level++) {
      const size_t count = (width + 2 * border) * (height + 2 * border) * faces;

      scene_expect(scene,
                   ex_resource_write(scene->resource, level, texels,
                                     count * sizeof(float)) == TEXADDR_OK,
                   "the upload to succeed");
      texels += count;
      width = width > 1 ? width / 2 : 1;
      height = height > 1 ? height / 2 : 1;
   }

   scene->view = ex_create_sampler_view(scene->resource, NULL);
   for (unsigned slot = 0; slot < EX_MAX_SAMPLERS; slot++)
      ex_set_sampler_view(scene->ctx, slot, scene->view);
}

void
scene_shader(struct scene *scene, uint32_t target)
{
   const struct texaddr_lookup *lookup = &scene->lookup;
   const struct texaddr_lookup_kind kind = {
      .target = target,
      .lod_source = lookup->lod_source,
      .flags = lookup->flags,
      .offset = {lookup->offset[0], lookup->offset[1], lookup->offset[2]},
   };

   if (scene->shader)
      ex_delete_shader(scene->ctx, scene->shader);
   scene->shader = ex_create_shader(0, &kind);
   ex_bind_shader(scene->ctx, scene->shader);
}

void
scene_probe(struct scene *scene, const float *expected, unsigned channels)
{
   void *cso = ex_create_sampler_state(scene->ctx, &scene->state);
   union texaddr_color color = {{0}};

   ex_bind_sampler_state(scene->ctx, 0, cso);
   const texaddr_status status = ex_draw(scene->ctx, &scene->lookup, 1, &color);
   ex_delete_sampler_state(scene->ctx, cso);
   scene_expect(scene, status == TEXADDR_OK, texaddr_status_message(status));

   for (unsigned c = 0; c < channels; c++) {
      char what[128];

      snprintf(what, sizeof(what), "%g, not %g, in channel %u: mode %u at %g",
               expected[c], color.f[c], c, scene->state.wrap_s,
               scene->lookup.coord[0]);
      scene_expect(scene, fabsf(color.f[c] - expected[c]) <= TOLERANCE, what);
   }
}

void
scene_probe_s(struct scene *scene, unsigned wrap_s, float s, float red)
{
   scene->state.wrap_s = wrap_s;
   scene->lookup.coord[0] = s;
   scene_probe(scene, &red, 1);
}

enum result
scene_run(const struct texaddr_gpu *gpu, const struct scene_test *test)
{
   static const float ramp[] = {0.2f, 0.4f, 0.6f, 0.8f};
   struct scene scene = {
      /* Two slots, so that a test can fill the table. */
      .ctx = ex_context_create(gpu, 2),
      .state =
         {
            .wrap_t = PIPE_TEX_WRAP_CLAMP_TO_EDGE,
            .min_img_filter = PIPE_TEX_FILTER_LINEAR,
            .mag_img_filter = PIPE_TEX_FILTER_LINEAR,
            .min_mip_filter = PIPE_TEX_MIPFILTER_NONE,
            .max_lod = 1000,
            .border_color.f = {1, 1, 1, 1},
         },
      .lookup = {.coord = {0, 0.5f}, .lod_source = TEXADDR_LOD_IMPLICIT},
   };

   scene_texture(&scene, TEXADDR_TARGET_2D, 4, 1, 1, 0, ramp);
   scene_shader(&scene, TEXADDR_TARGET_2D);
   test->run(&scene);

   const struct ex_stats stats = ex_get_stats(scene.ctx);
   scene_expect(&scene, !stats.border_slots_used, "every slot to be released");
   ex_delete_shader(scene.ctx, scene.shader);
   release_texture(&scene);
   ex_context_destroy(scene.ctx);

   if (scene.failed)
      return RESULT_FAIL;
   return stats.approximate_draws ? RESULT_SKIP : RESULT_PASS;
}

int
scene_count_failures(const char *gpu_name)
{
   const struct texaddr_gpu *gpu;
   int failures = 0;

   if (texaddr_gpu_named(gpu_name, &gpu) != TEXADDR_OK)
      return -1;

   for (size_t i = 0; i < scene_test_count; i++)
      failures += scene_run(gpu, &scene_tests[i]) == RESULT_FAIL;
   return failures;
}
