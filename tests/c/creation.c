/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Creation has its own encoder for native states. It must give what the
 * planner gives for the default view.
 */

#include <math.h>
#include <string.h>

#include "check.h"

#define STATES 20000

static uint32_t
below(uint32_t end)
{
   static uint64_t seed = 1;

   seed = seed * 6364136223846793005u + 1442695040888963407u;
   return (seed >> 33) % end;
}

static float
any_float(void)
{
   const float special[] = {0, 0, 0, 1, 1, -0.0f, 1000, -1e30f, INFINITY, NAN};

   return below(4) ? special[below(10)] : below(40000) / 999.0f - 20;
}

static struct texaddr_sampler_state
any_state(void)
{
   struct texaddr_sampler_state state = {0};

   for (unsigned axis = 0; axis < 3; axis++)
      state.wrap[axis] = axis && below(2) ? state.wrap[0] : below(8);
   state.min_img_filter = below(2);
   state.mag_img_filter = below(2);
   state.min_mip_filter = below(3);
   state.compare = below(8);
   state.flags = below(2) ? 0 : below(16);
   state.options = below(8) ? 0 : below(4);
   state.max_anisotropy = below(2) ? 0 : below(20);
   state.lod_bias = any_float();
   state.min_lod = any_float();
   state.max_lod = any_float();
   for (unsigned c = 0; c < 4; c++)
      state.border_color.f[c] = c && below(2) ? state.border_color.f[0] : any_float();
   return state;
}

int
main(void)
{
   const struct texaddr_gpu *gpu;
   uint32_t index = 0;

   for (; texaddr_gpu_at(index, &gpu) == TEXADDR_OK; index++) {
      struct texaddr_gpu_info info;

      OK(texaddr_gpu_get_info(gpu, &info));
      for (unsigned round = 0; round < STATES; round++) {
         const struct texaddr_sampler_state state = any_state();
         struct texaddr_sampler sampler;
         struct texaddr_plan plan;

         memset(&sampler, 0xa5, sizeof(sampler));
         OK(texaddr_sampler_init(gpu, &state, &sampler));
         OK(texaddr_sampler_bind(gpu, &sampler, &info.default_view,
                                 TEXADDR_USAGE_IMPLICIT_LOD, NULL, &plan));
         CHECK(sampler.key == plan.key);
         CHECK(!memcmp(&sampler.words, &plan.words, sizeof(plan.words)));
      }
   }
   CHECK(index >= 17);
   return 0;
}
