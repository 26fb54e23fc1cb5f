/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Threads that share a GPU and a border table. */

#include <pthread.h>

#include "check.h"

#define THREADS 8
#define ROUNDS 2000

static const struct texaddr_gpu *gpu;
static struct texaddr_border_table *table;
static float memory[4][4];

static void *
work(void *seed)
{
   struct texaddr_sampler_state state;
   struct texaddr_sampler sampler;
   struct texaddr_view view;
   struct texaddr_plan plan;

   OK(texaddr_sampler_state_init(&state));
   OK(texaddr_view_init(TEXADDR_TARGET_2D, "r32_float", 1, 1, 1, &view));
   state.wrap[0] = TEXADDR_WRAP_CLAMP_TO_BORDER;

   for (unsigned round = 0; round < ROUNDS; round++) {
      const float red = 2 + ((uintptr_t)seed + round) % 7;

      state.border_color.f[0] = red;
      OK(texaddr_sampler_init(gpu, &state, &sampler));
      OK(texaddr_sampler_bind(gpu, &sampler, &view, TEXADDR_USAGE_IMPLICIT_LOD,
                              table, &plan));
      if (plan.border_slot == TEXADDR_NONE)
         CHECK(plan.key && plan.uniforms.border.f[0] == red);
      else
         CHECK(!plan.key && memory[plan.border_slot][0] == red);
      OK(texaddr_border_table_release(table, plan.border_slot));
   }
   return NULL;
}

int
main(void)
{
   pthread_t threads[THREADS];
   uint32_t used, capacity;

   OK(texaddr_gpu_named("amd-gfx10.3", &gpu));
   OK(texaddr_border_table_create(gpu, memory, sizeof(memory), 0, &table));
   for (uintptr_t i = 0; i < THREADS; i++)
      CHECK(!pthread_create(&threads[i], NULL, work, (void *)i));
   for (unsigned i = 0; i < THREADS; i++)
      CHECK(!pthread_join(threads[i], NULL));

   OK(texaddr_border_table_count(table, &used, &capacity));
   CHECK(used == 0 && capacity == 4);
   texaddr_border_table_destroy(table);
   return 0;
}
