/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Cases in which the helper once did needless work, or kept a wrong result. */

#include "follower.h"
#include "formats.h"
#include "gpus.h"
#include "random.h"

#define SLOTS 8

static struct follower *follower;
static struct texaddr_stage *stage;
static struct pipe_sampler_state states[SLOTS];
static struct pipe_resource resources[SLOTS];
static struct pipe_sampler_view views[SLOTS];
static uint32_t memory[128 * 4];

static void
finish(void)
{
   if (follower) {
      struct texaddr_border_table *table = stage->border_table;

      destroy_follower(follower);
      texaddr_border_table_destroy(table);
   }
}

/* Trilinear samplers on 64x64 textures. A table is made only if the GPU has one. */
static void
start(const struct texaddr_gpu *gpu, unsigned count, unsigned table_slots)
{
   struct texaddr_gpu_info info;

   finish();
   follower = create_follower(gpu);
   follower->stage.count = count;
   stage = &follower->stage.texaddr;
   planner_runs = 0;
   OK(texaddr_gpu_get_info(gpu, &info));
   if (table_slots && info.abilities.border_storage == TEXADDR_STORAGE_TABLE)
      OK(texaddr_border_table_create(gpu, memory,
                                     table_slots * info.abilities.border_entry_bytes, 0,
                                     &stage->border_table));

   for (unsigned slot = 0; slot < SLOTS; slot++) {
      states[slot] = (struct pipe_sampler_state){
         .min_img_filter = PIPE_TEX_FILTER_LINEAR,
         .mag_img_filter = PIPE_TEX_FILTER_LINEAR,
         .min_mip_filter = PIPE_TEX_MIPFILTER_LINEAR,
         .max_lod = 1000,
      };
      resources[slot] = (struct pipe_resource){64, 64, 1};
      views[slot] = (struct pipe_sampler_view){
         .format = FORMAT_RGBA8, .target = PIPE_TEXTURE_2D,
         .swizzle_g = 1, .swizzle_b = 2, .swizzle_a = 3,
         .texture = &resources[slot], .u.tex.last_level = 6,
      };
      follower->stage.samplers[slot] = &states[slot];
      follower->stage.views[slot] = &views[slot];
      follower->shader.texaddr.usage[slot] = TEXADDR_USAGE_IMPLICIT_LOD;
   }
}

static void
set_border(unsigned slot, float red)
{
   states[slot].wrap_s = PIPE_TEX_WRAP_CLAMP_TO_BORDER;
   states[slot].border_color.f[0] = red;
}

static const struct texaddr_plan *
plan_of(unsigned slot)
{
   return &stage->bindings[slot]->plan;
}

static void
a_table_costs_no_plan_and_no_entry_twice(const struct texaddr_gpu *gpu)
{
   static const uint32_t unwritten[LENGTH_OF(memory)];

   start(gpu, 1, 4);
   for (unsigned i = 0; i < 60; i++) {
      set_border(0, 0.25f + i % 3 * 0.125f);
      states[0].wrap_t = i % 2 ? PIPE_TEX_WRAP_MIRROR_CLAMP : PIPE_TEX_WRAP_REPEAT;
      if (i == 6)
         memset(memory, 0, sizeof(memory));
      draw(follower);
   }
   CHECK(planner_runs == 6);
   CHECK(!memcmp(memory, unwritten, sizeof(memory)));
}

static void
sizes_and_lod_limits_share_plans(const struct texaddr_gpu *gpu)
{
   start(gpu, SLOTS, 4);
   for (unsigned i = 0; i < 500; i++) {
      for (unsigned slot = 0; slot < SLOTS; slot++) {
         const unsigned last_level = 4 + below(8);

         resources[slot] = (struct pipe_resource){1 << last_level, 1 << below(5), 1};
         views[slot].format = one_in(2) ? FORMAT_RGBA8 : FORMAT_YUYV;
         views[slot].u.tex.last_level = last_level;
         states[slot].wrap_s = slot % 4 ? PIPE_TEX_WRAP_REPEAT : PIPE_TEX_WRAP_CLAMP;
         states[slot].min_lod = below(3);
         states[slot].max_lod = 2 + below(12);
      }
      draw(follower);
   }
   /* Two formats and two modes, in at most four classes. */
   CHECK(planner_runs <= 16);
}

static size_t
touched_bytes(void)
{
   size_t count = sizeof(*stage);

   while (((const uint8_t *)stage)[count - 1] == POISON)
      count--;
   return count;
}

static void
a_stage_is_small_until_it_is_used(void)
{
   start(gpu_named("amd-gfx9"), SLOTS, 0);
   CHECK(sizeof(*stage) <= 85000 && touched_bytes() <= 4096);
   draw(follower);
   CHECK(touched_bytes() <= 4096 + sizeof(struct texaddr_binding));
}

static void
the_manual_gives_the_applications_view_back(void)
{
   start(gpu_named("amd-r300"), 1, 0);
   for (unsigned is_dropped = 0; is_dropped < 2; is_dropped++) {
      states[0].max_lod = 1;
      draw(follower);
      CHECK(bound_view(follower, 0)->u.tex.last_level == 1);

      follower->stage.count = !is_dropped;
      draw(follower);
      follower->stage.count = 1;
      states[0].max_lod = 1000;
      draw(follower);
      CHECK(bound_view(follower, 0) == &views[0]);
   }
}

static void
note_slot(void *user, uint32_t slot)
{
   *(uint32_t *)user = slot;
}

static void
a_new_colour_takes_the_only_slot(void)
{
   uint32_t retired = TEXADDR_NONE;

   start(gpu_named("amd-gfx9"), 2, 1);
   set_border(1, 0.25f);
   draw(follower);
   set_border(1, 0.5f);
   draw(follower);
   CHECK(!stage->lowered && plan_of(1)->border_slot == 0 && memory[0] == 0x3f000000);

   /* Also from a later slot, in the same update. */
   set_border(0, 0.75f);
   states[1].wrap_s = PIPE_TEX_WRAP_REPEAT;
   draw(follower);
   CHECK(!stage->lowered && plan_of(0)->border_slot == 0 && memory[0] == 0x3f400000);

   /* And once the GPU has finished with it, although nothing else changes. */
   stage->retire_slot = note_slot;
   stage->user = &retired;
   set_border(0, 0.25f);
   draw(follower);
   follower->changed = 0;
   draw(follower);
   CHECK(stage->lowered == 1 && !follower->dirty && memory[0] == 0x3f400000);
   OK(texaddr_border_table_release(stage->border_table, retired));
   draw(follower);
   CHECK(!stage->lowered && stage->updated == 1 && memory[0] == 0x3e800000);
   stage->retire_slot = NULL;
}

static texaddr_status
describe_by_rare_members(const struct pipe_sampler_view *pipe, struct texaddr_view *view)
{
   OK(texaddr_view_from_pipe(pipe, view));
   if (pipe->astc_decode_format)
      OK(texaddr_format_from_name("rgba16_float", &view->format));
   if (pipe->u.tex.min_lod_clamp > 0)
      view->levels = 1;
   return TEXADDR_OK;
}

static void
every_member_counts(void)
{
   start(gpu_named("amd-gfx9"), 1, 0);
   stage->describe_view = describe_by_rare_members;
   draw(follower);
   views[0].astc_decode_format = 1;
   draw(follower);
   CHECK(plan_of(0)->hardware_view.format.numeric == TEXADDR_NUMERIC_FLOAT);
   views[0].u.tex.min_lod_clamp = 1;
   draw(follower);
   CHECK(plan_of(0)->hardware_view.levels == 1);
   states[0].border_color_format = PIPE_FORMAT_R11G11B10_FLOAT;
   draw(follower);
   CHECK(stage->bindings[0]->state.border_color_format == PIPE_FORMAT_R11G11B10_FLOAT);
}

static void
the_highest_texture_is_planned_once(void)
{
   start(gpu_named("amd-gfx12"), 1, 0);
   resources[0].height0 = 65536;
   draw(follower);
   draw(follower);
   CHECK(planner_runs == 1 && !follower->dirty);
   CHECK(plan_of(0)->hardware_view.size[1] == 65536);

   /* Heights that agree in their low 16 bits are told apart. */
   resources[0].height0 = 1;
   draw(follower);
   resources[0].height0 = 65537;
   draw(follower);
   CHECK(follower->dirty);
}

static void
dropped_slots_are_not_updated(void)
{
   start(gpu_named("gles3"), SLOTS, 0);
   draw(follower);
   follower->stage.count = 2;
   states[1].lod_bias = 1;
   draw(follower);
   CHECK(stage->updated == 2 && !stage->bindings[2]);
}

/* A cache that is full of an old scene's bindings makes room for a new scene's. */
static void
stale_bindings_make_way(void)
{
   const struct texaddr_binding *first[4];

   start(gpu_named("amd-gfx9"), 1, 0);
   for (unsigned i = 0; i < 20000; i++) {
      const unsigned texture = i % LENGTH_OF(first);

      states[0].lod_bias = i < 1000 ? i : 0;
      resources[0].height0 = 1 << texture;
      draw(follower);
      first[texture] = stage->bindings[0];
   }
   for (unsigned texture = 0; texture < LENGTH_OF(first); texture++)
      CHECK(first[texture]->plan.hardware_view.size[1] == 1u << texture);
}

int
main(void)
{
   for (size_t i = 0; built_in_gpu(i); i++) {
      a_table_costs_no_plan_and_no_entry_twice(built_in_gpu(i));
      sizes_and_lod_limits_share_plans(built_in_gpu(i));
   }
   a_stage_is_small_until_it_is_used();
   the_manual_gives_the_applications_view_back();
   a_new_colour_takes_the_only_slot();
   every_member_counts();
   the_highest_texture_is_planned_once();
   dropped_slots_are_not_updated();
   stale_bindings_make_way();
   finish();
   return 0;
}
