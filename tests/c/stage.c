/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* The stage helper: what it reports as changed, and that it always has
 * something to bind.
 */

#include "check.h"
#include "formats.h"
#include "texaddr_stage.h"

enum {
   SAMPLERS = TEXADDR_DIRTY_SAMPLERS,
   KEY = TEXADDR_DIRTY_KEY,
   UNIFORMS = TEXADDR_DIRTY_UNIFORMS,
   VIEWS = TEXADDR_DIRTY_VIEWS,
};

static struct texaddr_stage stage;
static struct texaddr_shader shader;
static struct pipe_resource resource;
static struct pipe_sampler_state state, *states[2];
static struct pipe_sampler_view view, *views[2];

static void
start(const struct texaddr_gpu *gpu)
{
   texaddr_stage_init(&stage, gpu);
   shader = (struct texaddr_shader){.usage = {TEXADDR_USAGE_IMPLICIT_LOD}};
   resource = (struct pipe_resource){8, 8, 1};
   state = (struct pipe_sampler_state){.max_lod = 1000};
   view = (struct pipe_sampler_view){
      .format = FORMAT_RGBA8, .target = PIPE_TEXTURE_2D, .texture = &resource,
      .swizzle_g = 1, .swizzle_b = 2, .swizzle_a = 3, .u.tex.last_level = 3};
   states[0] = &state;
   views[0] = &view;
}

static const struct texaddr_gpu *
named(const char *name)
{
   const struct texaddr_gpu *gpu;

   OK(texaddr_gpu_named(name, &gpu));
   return gpu;
}

static unsigned
update(uint32_t changed)
{
   return texaddr_stage_update(&stage, &shader, states, views, 2, changed);
}

static void
only_what_changed_is_dirty(void)
{
   start(named("gles3"));
   CHECK(update(0) == SAMPLERS && stage.updated == 3);
   CHECK(update(~0u) == 0 && stage.updated == 0);

   state.wrap_s = PIPE_TEX_WRAP_CLAMP_TO_BORDER;
   CHECK(update(2) == 0);
   CHECK(update(1) == (SAMPLERS | KEY | UNIFORMS) && stage.lowered == 1);
   CHECK(stage.bindings[0]->state.wrap_s == PIPE_TEX_WRAP_CLAMP_TO_EDGE);
   CHECK(stage.bindings[0]->plan.words.words[0] == 0x812F);

   state.border_color.f[0] = 0.5f;
   CHECK(update(1) == (SAMPLERS | UNIFORMS));
   resource.width0 = 16;
   CHECK(update(1) == (SAMPLERS | UNIFORMS));
   CHECK(stage.uniforms[0].border.f[0] == 0.5f && stage.uniforms[0].size[0] == 16);

   shader.usage[0] = 0;
   CHECK(update(0) == (SAMPLERS | KEY) && !stage.lowered);

   shader.usage[0] = TEXADDR_USAGE_IMPLICIT_LOD;
   view.target = PIPE_TEXTURE_RECT;
   view.u.tex.last_level = 0;
   state.wrap_t = PIPE_TEX_WRAP_CLAMP_TO_EDGE;
   /* llvmpipe refuses a 2D view of a rectangle. */
   CHECK(!(update(1) & VIEWS) && stage.lowered == 1);

   /* A comparison in the shader reads the depth from the first channel. */
   shader.usage[0] |= TEXADDR_USAGE_COMPARE;
   state.compare_mode = PIPE_TEX_COMPARE_R_TO_TEXTURE;
   view.swizzle_r = TEXADDR_SWIZZLE_0;
   CHECK(update(1) & VIEWS && stage.other_views == 1);
   CHECK(update(1) == VIEWS);
   texaddr_view_to_pipe(&stage.bindings[0]->plan.hardware_view, &view);
   CHECK(view.target == PIPE_TEXTURE_RECT && view.swizzle_r == TEXADDR_SWIZZLE_R);

   texaddr_stage_release(&stage);
   CHECK(!stage.lowered && !stage.key.samplers[0] && !stage.bindings[0]);
}

/* The plans outnumber the recent ones that are kept, many times over. */
static void
a_kept_plan_is_the_plan(const struct texaddr_gpu *gpu)
{
   uint32_t seed = 1;

   start(gpu);
   for (unsigned i = 0; i < 3000; i++) {
      struct texaddr_sampler sampler = {0};
      struct texaddr_view described;
      struct texaddr_plan plan;

      seed = seed * 1664525 + 1013904223;
      state.wrap_s = seed >> 8 & 7;
      state.min_img_filter = seed >> 11 & 1;
      state.border_color.f[3] = (seed >> 12 & 1) * 0.5f;
      resource.height0 = 8 + (seed >> 13 & 1);
      view.format = FIRST_FORMAT + (seed >> 14 & 1);
      view.swizzle_a = 3 + (seed >> 15 & 1);
      view.u.tex.first_level = seed >> 16 & 1;
      shader.usage[0] = seed >> 17 & 1 ? TEXADDR_USAGE_GATHER : TEXADDR_USAGE_BIAS;
      update(1);

      OK(texaddr_state_from_pipe(&state, &sampler.state));
      OK(texaddr_view_from_pipe(&view, &described));
      OK(texaddr_sampler_bind(gpu, &sampler, &described, shader.usage[0], NULL,
                              &plan));
      CHECK(!memcmp(&plan, &stage.bindings[0]->plan, sizeof(plan)));
      CHECK(stage.key.samplers[0] == plan.key);
      CHECK(!plan.key ||
            !memcmp(&plan.uniforms, stage.uniforms, sizeof(plan.uniforms)));
   }
}

/* Slots share plans and border slots, and take them from each other. */
static void
many_slots_keep_their_own_plans(void)
{
   enum { SLOTS = 12, STATES = 200 };
   static struct pipe_sampler_state pool[STATES];
   struct pipe_sampler_state *bound[SLOTS];
   struct pipe_sampler_view *same_view[SLOTS];
   uint32_t memory[4 * 32], seed = 1, used, capacity;

   start(named("amd-gfx9"));
   OK(texaddr_border_table_create(stage.gpu, memory, sizeof(memory), 0,
                                  &stage.border_table));
   for (unsigned i = 0; i < STATES; i++) {
      pool[i] = (struct pipe_sampler_state){
         .wrap_s = i % 4 ? PIPE_TEX_WRAP_REPEAT : PIPE_TEX_WRAP_CLAMP_TO_BORDER,
         .max_lod = i / 16.0f, .border_color.f = {0.5f, i % 7}};
   }
   for (unsigned slot = 0; slot < SLOTS; slot++) {
      shader.usage[slot] = TEXADDR_USAGE_IMPLICIT_LOD;
      bound[slot] = pool;
      same_view[slot] = &view;
   }

   for (unsigned i = 0; i < 5000; i++) {
      const unsigned count = SLOTS - i % 3;
      struct texaddr_binding *before[SLOTS];
      uint32_t changed = 0;

      for (unsigned slot = 0; slot < count; slot++) {
         seed = seed * 1664525 + 1013904223;
         before[slot] = stage.bindings[slot];
         if (seed >> 31) {
            bound[slot] = &pool[(seed >> 8) % (i % 500 < 250 ? 6 : STATES)];
            changed |= 1u << slot;
         }
      }
      texaddr_stage_update(&stage, &shader, bound, same_view, count, changed);

      for (unsigned slot = 0; slot < count; slot++) {
         const struct texaddr_plan *plan = &stage.bindings[slot]->plan;
         const bool has_border = bound[slot]->wrap_s != PIPE_TEX_WRAP_REPEAT;

         CHECK(plan->hardware_state.max_lod == bound[slot]->max_lod);
         CHECK((stage.updated >> slot & 1) ==
               (stage.bindings[slot] != before[slot]));
         CHECK(has_border == (plan->border_slot != TEXADDR_NONE));
         CHECK(!has_border || !memcmp(&memory[4 * plan->border_slot],
                                      &bound[slot]->border_color, 16));
      }
   }

   texaddr_stage_release(&stage);
   OK(texaddr_border_table_count(stage.border_table, &used, &capacity));
   CHECK(used == 0);
   texaddr_border_table_destroy(stage.border_table);
}

static uint32_t
reason_after_update(void)
{
   update(1);
   CHECK(stage.bindings[0]->plan.words.count > 0);

   const uint32_t reason = stage.bindings[0]->plan.approximation;
   CHECK(stage.approximate == (reason != TEXADDR_NONE));
   return reason;
}

static void
no_draw_fails(const struct texaddr_gpu *gpu)
{
   start(gpu);
   state.min_mip_filter = PIPE_TEX_MIPFILTER_NONE;
   state.min_img_filter = state.mag_img_filter = PIPE_TEX_FILTER_LINEAR;
   state.wrap_s = PIPE_TEX_WRAP_MIRROR_CLAMP;
   state.reduction_mode = PIPE_TEX_REDUCTION_MAX;
   CHECK(reason_after_update() == TEXADDR_NONE);

   view.format = FORMAT_YUYV;
   CHECK(reason_after_update() == TEXADDR_NONE);

   view.format = FORMAT_Z16;
   shader.usage[0] |= TEXADDR_USAGE_COMPARE;
   CHECK(reason_after_update() == TEXADDR_APPROXIMATION_UNDEFINED);

   view.u.tex.last_level = 9;
   CHECK(reason_after_update() == TEXADDR_APPROXIMATION_FOREIGN_VIEW);

   view.target = PIPE_BUFFER;
   CHECK(reason_after_update() == TEXADDR_NONE && !stage.lowered);

   states[0] = NULL;
   views[0] = NULL;
   CHECK(reason_after_update() == TEXADDR_NONE && !stage.lowered);
}

static void
note_slot(void *user, uint32_t slot)
{
   *(uint32_t *)user = slot;
}

static void
a_border_slot_goes_back_through_the_driver(void)
{
   uint32_t memory[8], retired = TEXADDR_NONE, used, capacity;

   start(named("amd-gfx9"));
   OK(texaddr_border_table_create(stage.gpu, memory, sizeof(memory), 5,
                                  &stage.border_table));
   stage.retire_slot = note_slot;
   stage.user = &retired;
   state.wrap_s = PIPE_TEX_WRAP_CLAMP_TO_BORDER;
   state.border_color.f[1] = 0.5f;
   update(1);
   CHECK(memory[1] == 0x3f000000 && retired == TEXADDR_NONE);

   texaddr_stage_release(&stage);
   OK(texaddr_border_table_count(stage.border_table, &used, &capacity));
   CHECK(retired == 5 && used == 1);
   texaddr_border_table_destroy(stage.border_table);
}

int
main(void)
{
   const struct texaddr_gpu *gpu;

   only_what_changed_is_dirty();
   a_border_slot_goes_back_through_the_driver();
   many_slots_keep_their_own_plans();
   for (size_t i = 0; texaddr_gpu_at(i, &gpu) == TEXADDR_OK; i++) {
      a_kept_plan_is_the_plan(gpu);
      no_draw_fails(gpu);
   }

   CHECK(texaddr_pipe_caps(named("gles2")).texture_mirror_clamp);
   CHECK(!texaddr_pipe_caps(named("gles2")).sampler_reduction_minmax);
   CHECK(texaddr_pipe_caps(named("gles3")).sampler_reduction_minmax);
   return 0;
}
