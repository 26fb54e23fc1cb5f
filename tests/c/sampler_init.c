/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* texaddr_sampler_init() is a bind on the default view, for every state and
 * device, and either call may write over its own input.
 */

#include <string.h>

#include "gpus.h"
#include "random.h"

static void
equals_a_bind(const struct texaddr_gpu *gpu, const struct texaddr_sampler_state *state)
{
   struct texaddr_sampler apart, in_place = {.state = *state};
   struct texaddr_plan plan, over_view;
   struct texaddr_gpu_info info;

   OK(texaddr_gpu_get_info(gpu, &info));
   OK(texaddr_sampler_init(gpu, state, &apart));
   OK(texaddr_sampler_bind(gpu, &apart, &info.default_view, TEXADDR_USAGE_IMPLICIT_LOD,
                           NULL, &plan));
   CHECK(apart.key == plan.key);
   CHECK(!memcmp(&apart.words, &plan.words, sizeof(plan.words)));

   OK(texaddr_sampler_init(gpu, &in_place.state, &in_place));
   CHECK(in_place.key == plan.key);
   CHECK(!memcmp(&in_place.words, &plan.words, sizeof(plan.words)));
   CHECK(!memcmp(&in_place.state, state, sizeof(*state)));

   over_view.hardware_view = info.default_view;
   OK(texaddr_sampler_bind(gpu, &apart, &over_view.hardware_view,
                           TEXADDR_USAGE_IMPLICIT_LOD, NULL, &over_view));
   CHECK(!memcmp(&over_view, &plan, sizeof(plan)));
}

/* The default view holds floats, so these ones are AMD's opaque white. */
static void
the_format_decides_the_colours_type(void)
{
   const struct texaddr_sampler_state state = {
      .wrap = {TEXADDR_WRAP_CLAMP_TO_BORDER},
      .flags = TEXADDR_STATE_BORDER_COLOR_IS_INTEGER,
      .border_color.f = {1, 1, 1, 1},
   };
   struct texaddr_sampler sampler;

   OK(texaddr_sampler_init(gpu_named("amd-gfx9"), &state, &sampler));
   CHECK(sampler.words.words[3] == 0x80000000);
}

/* Bits 4 and 5 of word 0 hold the reduction, from architecture v10. */
static void
a_chip_without_reductions_gets_none(void)
{
   const struct texaddr_sampler_state state = {.reduction_mode = TEXADDR_REDUCTION_MAX};
   struct texaddr_sampler sampler;

   OK(texaddr_sampler_init(gpu_named("mali-valhall"), &state, &sampler));
   CHECK((sampler.words.words[0] >> 4 & 3) == 0);
   OK(texaddr_sampler_init(gpu_named("mali-valhall-v10"), &state, &sampler));
   CHECK((sampler.words.words[0] >> 4 & 3) == 3);
}

int
main(void)
{
   for (unsigned i = 0; i < 500; i++) {
      struct texaddr_gpu *gpu = any_gpu();
      struct texaddr_sampler_state state;

      for (unsigned j = 0; j < 50; j++) {
         any_state(&state);
         equals_a_bind(gpu, &state);
      }
      texaddr_gpu_destroy(gpu);
   }
   the_format_decides_the_colours_type();
   a_chip_without_reductions_gets_none();
   return 0;
}
