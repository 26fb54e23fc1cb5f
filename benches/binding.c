/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* The calls that a driver makes most, as multiples of a small calloc and free
 * in the same run. Mesa's encoders cannot be linked here; each of them makes
 * that allocation for every sampler.
 */

#define _POSIX_C_SOURCE 200809L

#include <time.h>

#include "check.h"
#include "formats.h"
#include "texaddr_stage.h"

#define STATES 64
#define SLOTS  8
#define CALLS  4096
#define ROUNDS 101

enum { NATIVE, LOWERED };
enum {
   PEER, UPDATE, FIRST_UPDATE, BIND, LOWERED_BIND, INIT, LOWERED_INIT,
   BIND_565, BIND_CUBE, WORKS
};

static const char *const work_names[WORKS] = {
   "peer ns", "update", "(unseen)", "bind", "lowered", "init", "lowered",
   "bind 565", "cube",
};

static const struct texaddr_gpu *gpu;
static struct texaddr_stage stage;
static struct texaddr_shader shader;
static struct texaddr_view view, view_565, cube;
static struct pipe_resource resource = {256, 256, 1};
static struct pipe_sampler_view pipe_view = {
   .format = FORMAT_RGBA8, .target = PIPE_TEXTURE_2D, .texture = &resource,
   .swizzle_g = 1, .swizzle_b = 2, .swizzle_a = 3, .u.tex.last_level = 8};
static struct pipe_sampler_view slot_views[SLOTS], *pipe_views[SLOTS];

static struct {
   struct pipe_sampler_state states[STATES], *pointers[STATES];
   struct texaddr_sampler samplers[STATES];
   unsigned count;
} sets[2];

/* A mix of modes, filters and colours, so that no branch always goes one way. */
static void
prepare(void)
{
   sets[NATIVE].count = sets[LOWERED].count = 0;
   OK(texaddr_view_from_pipe(&pipe_view, &view));
   view_565 = cube = view;
   OK(texaddr_format_from_name("b5g6r5_unorm", &view_565.format));
   cube.target = TEXADDR_TARGET_CUBE;
   cube.size[2] = 6;
   for (unsigned i = 0; i < 5000; i++) {
      const struct pipe_sampler_state pipe = {
         .wrap_s = i % 8, .wrap_t = i / 3 % 8, .min_img_filter = i / 8 % 2,
         .mag_img_filter = i / 8 % 2, .min_mip_filter = i % 3, .max_lod = 1000,
         .border_color.f = {0.1f, 0.5f, i / 5000.0f, 1}};
      struct texaddr_sampler_state state;
      struct texaddr_sampler sampler;
      struct texaddr_plan plan;

      OK(texaddr_state_from_pipe(&pipe, &state));
      OK(texaddr_sampler_init(gpu, &state, &sampler));
      OK(texaddr_sampler_bind(gpu, &sampler, &view, 1, NULL, &plan));

      /* A mode that another stands in for is neither native nor lowered. */
      const unsigned set = plan.key ? LOWERED : NATIVE, at = sets[set].count;
      if (at < STATES && plan.routes[0] != TEXADDR_ROUTE_EQUIVALENT &&
          plan.routes[1] != TEXADDR_ROUTE_EQUIVALENT) {
         sets[set].states[at] = pipe;
         sets[set].pointers[at] = &sets[set].states[at];
         sets[set].samplers[sets[set].count++] = sampler;
      }
   }
   for (unsigned slot = 0; slot < SLOTS; slot++) {
      shader.usage[slot] = TEXADDR_USAGE_IMPLICIT_LOD;
      slot_views[slot] = pipe_view;
      pipe_views[slot] = &slot_views[slot];
   }
   texaddr_stage_init(&stage, gpu);
}

static void
run(unsigned work)
{
   static const struct texaddr_view *const bound[WORKS] = {
      [BIND] = &view, [LOWERED_BIND] = &view, [BIND_565] = &view_565, [BIND_CUBE] = &cube};
   const unsigned set = work == LOWERED_BIND || work == LOWERED_INIT;
   const struct texaddr_sampler *samplers = sets[set].samplers;
   struct texaddr_sampler sampler;
   struct texaddr_plan plan;

   for (unsigned i = 0; i < CALLS && work == PEER; i++) {
      void *volatile memory = calloc(1, 64);
      free(memory);
   }
   /* Each update changes every slot. An unseen binding has a size of its own. */
   for (unsigned i = 0; i < CALLS && (work == UPDATE || work == FIRST_UPDATE);
        i += SLOTS) {
      resource.height0 = work == UPDATE ? 256 : 1 << i / STATES % 9;
      texaddr_stage_update(&stage, &shader, &sets[NATIVE].pointers[i % STATES],
                           pipe_views, SLOTS, ~0u);
   }
   resource.height0 = 256;
   for (unsigned i = 0; i < CALLS && bound[work]; i++)
      OK(texaddr_sampler_bind(gpu, &samplers[i % STATES], bound[work], 1, NULL, &plan));
   for (unsigned i = 0; i < CALLS && (work == INIT || work == LOWERED_INIT); i++)
      OK(texaddr_sampler_init(gpu, &samplers[i % STATES].state, &sampler));
}

static double
nanoseconds(unsigned work)
{
   struct timespec start, end;

   run(work);
   clock_gettime(CLOCK_MONOTONIC, &start);
   run(work);
   clock_gettime(CLOCK_MONOTONIC, &end);
   return ((end.tv_sec - start.tv_sec) * 1e9 + end.tv_nsec - start.tv_nsec) / CALLS;
}

static int
by_value(const void *a, const void *b)
{
   return (*(const double *)a > *(const double *)b) -
          (*(const double *)a < *(const double *)b);
}

static void
print_row(const char *name, const double row[WORKS])
{
   printf("%-16s", name);
   for (unsigned work = 0; work < WORKS; work++) {
      if (row[work] > 0)
         printf("%10.2f", row[work]);
      else
         printf("%10s", "-");
   }
   printf("\n");
}

int
main(void)
{
   double worst[WORKS] = {0};

   printf("%-16s", "");
   for (unsigned work = 0; work < WORKS; work++)
      printf("%10s", work_names[work]);
   printf("\n");

   for (size_t i = 0; texaddr_gpu_at(i, &gpu) == TEXADDR_OK; i++) {
      double times[WORKS][ROUNDS] = {{0}}, row[WORKS];
      struct texaddr_gpu_info info;

      prepare();
      /* Short rounds in turn, so that other work falls on every column alike. */
      for (unsigned round = 0; round < ROUNDS; round++) {
         for (unsigned work = 0; work < WORKS; work++) {
            if (sets[LOWERED].count == STATES ||
                (work != LOWERED_BIND && work != LOWERED_INIT))
               times[work][round] = nanoseconds(work);
         }
      }
      for (unsigned work = 0; work < WORKS; work++) {
         qsort(times[work], ROUNDS, sizeof(double), by_value);
         row[work] = times[work][ROUNDS / 2] / (work == PEER ? 1 : row[PEER]);
         if (work != PEER && row[work] > worst[work])
            worst[work] = row[work];
      }
      OK(texaddr_gpu_get_info(gpu, &info));
      print_row(info.name, row);
   }
   print_row("worst", worst);
   return 0;
}
