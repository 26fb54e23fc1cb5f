/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* A plan, refitted to any measures of its class, is the plan that a bind
 * gives. This fails if the planner asks something that the class leaves out.
 */

#include <string.h>

#include "random.h"

#define GPUS     1000
#define BINDINGS 12
#define VARIANTS 40

static struct texaddr_measures
measures_of(const struct texaddr_sampler_state *state,
            const struct texaddr_view *view)
{
   return (struct texaddr_measures){
      .target = view->target,
      .size = {view->size[0], view->size[1], view->size[2]},
      .levels = view->levels,
      .border = view->border,
      .min_lod = state->min_lod,
      .max_lod = state->max_lod,
   };
}

/* Returns how often a plan served other measures than its own. */
static unsigned
vary_measures(const struct texaddr_gpu *gpu)
{
   struct texaddr_plan plans[VARIANTS];
   struct texaddr_fit fits[VARIANTS];
   uint32_t classes[VARIANTS];
   struct texaddr_sampler sampler = {0};
   struct texaddr_view view;
   const uint32_t usage = any_usage();
   unsigned count = 0, shared = 0;

   any_state(&sampler.state);
   any_view(&view);
   for (unsigned i = 0; i < VARIANTS; i++) {
      struct texaddr_plan bound;
      unsigned kept = 0;

      if (one_in(3))
         any_shape(&view);
      else
         *(one_in(2) ? &sampler.state.min_lod : &sampler.state.max_lod) = any_lod();

      const struct texaddr_measures measures = measures_of(&sampler.state, &view);
      const texaddr_status status =
         texaddr_sampler_bind(gpu, &sampler, &view, usage, NULL, &bound);

      CHECK(texaddr_measures_class(gpu, &measures, &classes[count]) == status);
      if (status != TEXADDR_OK)
         continue;

      while (classes[kept] != classes[count])
         kept++;
      if (kept == count) {
         OK(texaddr_plan_init(gpu, &sampler.state, &view, usage, 0, &plans[kept],
                              &fits[kept]));
         count++;
      } else {
         OK(texaddr_plan_refit(gpu, &fits[kept], &measures, &plans[kept]));
         shared++;
      }
      CHECK(!memcmp(&bound, &plans[kept], sizeof(bound)));
   }
   return shared;
}

int
main(void)
{
   unsigned shared = 0;

   for (unsigned i = 0; i < GPUS; i++) {
      struct texaddr_gpu *gpu = any_gpu();

      for (unsigned j = 0; j < BINDINGS; j++)
         shared += vary_measures(gpu);
      texaddr_gpu_destroy(gpu);
   }
   CHECK(shared > GPUS * BINDINGS * VARIANTS / 3);
   return 0;
}
