/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Stages that share a small border table go through a random life. After every
 * draw, what the manual's code has told the hardware equals an uncached bind.
 */

#include "follower.h"
#include "formats.h"
#include "random.h"

#define LIVES       60
#define STEPS       1000
#define STAGES      3
#define OBJECTS     48
#define TABLE_SLOTS 3

/* Each is freed and comes back as another, often at the same address. */
static struct pipe_sampler_state *states[OBJECTS];
static struct view {
   struct pipe_sampler_view base;
   struct pipe_resource resource;
} *views[OBJECTS];

static const struct texaddr_gpu *gpu;
static struct follower *followers[STAGES];
static struct texaddr_border_table *table;
static uint32_t table_memory[TABLE_SLOTS * 128];
static uint32_t retired[STAGES * STEPS * PIPE_MAX_SAMPLERS];
static unsigned retired_count;

static struct {
   unsigned slots, lowered, other_views, border_slots, starved;
} seen;

/* Half are relatives of another, so that plans are refitted. */
static void
make_state(unsigned index)
{
   const struct pipe_sampler_state *relative = states[below(OBJECTS)];
   struct pipe_sampler_state *pipe = calloc(1, sizeof(*pipe));
   struct texaddr_sampler_state state;

   any_state(&state);
   texaddr_state_to_pipe(&state, pipe);
   if (relative && one_in(2)) {
      *pipe = *relative;
      *(one_in(2) ? &pipe->min_lod : &pipe->max_lod) = any_lod();
   }
   pipe->border_color_format = below(2);
   states[index] = pipe;
}

static void
make_view(unsigned index)
{
   const struct view *relative = views[below(OBJECTS)];
   struct view *view = calloc(1, sizeof(*view));
   struct pipe_sampler_view *pipe = &view->base;
   const unsigned first_level = one_in(4);
   struct texaddr_view shape;

   any_view(&shape);
   pipe->format = FIRST_FORMAT + below(format_count);
   texaddr_view_to_pipe(&shape, pipe);
   if (relative && one_in(2)) {
      *pipe = relative->base;
      shape.target = pipe->target == PIPE_TEXTURE_2D ? TEXADDR_TARGET_2D : shape.target;
      any_shape(&shape);
   }

   static const uint8_t targets[] = {
      PIPE_TEXTURE_1D,       PIPE_TEXTURE_2D,       PIPE_TEXTURE_3D,
      PIPE_TEXTURE_RECT,     PIPE_TEXTURE_CUBE,     PIPE_TEXTURE_1D_ARRAY,
      PIPE_TEXTURE_2D_ARRAY, PIPE_TEXTURE_CUBE_ARRAY,
   };

   /* Some come out as buffers, or with a shape that no texture has. */
   pipe->target = one_in(30) ? PIPE_BUFFER : targets[shape.target];
   view->resource = (struct pipe_resource){shape.size[0] << first_level,
                                           shape.size[1] << first_level, shape.size[2]};
   pipe->texture = &view->resource;
   pipe->u.tex.first_level = first_level;
   pipe->u.tex.last_level = first_level + shape.levels - 1 + one_in(30);
   pipe->u.tex.last_layer = shape.size[2] - 1;
   views[index] = view;
}

static void
bind(struct follower *follower, unsigned slot, struct pipe_sampler_state *state,
     struct pipe_sampler_view *view)
{
   follower->stage.samplers[slot] = state;
   follower->stage.views[slot] = view;
   follower->changed |= 1u << slot;
}

/* The slots that had them get the new ones. */
static void
replace_objects(unsigned index)
{
   const uintptr_t old_state = (uintptr_t)states[index];
   const uintptr_t old_view = (uintptr_t)views[index];

   free(states[index]);
   free(views[index]);
   states[index] = NULL;
   views[index] = NULL;
   make_state(index);
   make_view(index);
   for (unsigned i = 0; old_state && i < STAGES * PIPE_MAX_SAMPLERS; i++) {
      struct follower *follower = followers[i % STAGES];
      const unsigned slot = i / STAGES;

      if ((uintptr_t)follower->stage.samplers[slot] == old_state)
         bind(follower, slot, states[index], follower->stage.views[slot]);
      if ((uintptr_t)follower->stage.views[slot] == old_view)
         bind(follower, slot, follower->stage.samplers[slot], &views[index]->base);
   }
}

/* The plan that docs/adopting.md promises. Returns whether it is for the view. */
static bool
bind_uncached(const struct follower *follower, unsigned slot,
              struct texaddr_border_table *with, struct texaddr_plan *plan)
{
   const struct pipe_sampler_state *state = follower->stage.samplers[slot];
   const struct pipe_sampler_view *pipe = follower->stage.views[slot];
   const uint32_t usage = follower->shader.texaddr.usage[slot];
   const bool has_texels = pipe && pipe->target != PIPE_BUFFER;
   struct texaddr_sampler sampler = {0};
   struct texaddr_gpu_info info;
   struct texaddr_view view;

   sampler.state.wrap[0] = sampler.state.wrap[1] = sampler.state.wrap[2] =
      TEXADDR_WRAP_CLAMP_TO_EDGE;
   sampler.state.min_mip_filter = TEXADDR_MIP_NONE;
   if (state)
      OK(texaddr_state_from_pipe(state, &sampler.state));
   sampler.state.options = follower->stage.texaddr.options;

   const bool fits = has_texels && !follower->stage.texaddr.describe_view(pipe, &view) &&
                     !texaddr_sampler_bind(gpu, &sampler, &view, usage, with, plan);

   if (!fits) {
      OK(texaddr_gpu_get_info(gpu, &info));
      OK(texaddr_sampler_bind(gpu, &sampler, &info.default_view, 0, with, plan));
   }
   if (!fits || !usage) {
      plan->key = 0;
      plan->approximation =
         usage && has_texels ? TEXADDR_APPROXIMATION_FOREIGN_VIEW : TEXADDR_NONE;
   }
   if (with)
      OK(texaddr_border_table_release(with, plan->border_slot));
   return fits && usage;
}

static void
check_view(const struct follower *follower, unsigned slot,
           const struct texaddr_plan *plan, bool is_planned)
{
   const struct pipe_sampler_view *given = follower->stage.views[slot];
   const struct pipe_sampler_view *bound = bound_view(follower, slot);
   struct texaddr_view view;

   if (!is_planned) {
      CHECK(bound == given);
      return;
   }
   CHECK(bound->texture == given->texture && bound->format == given->format);
   OK(texaddr_view_from_pipe(bound, &view));
   CHECK(view.levels == plan->hardware_view.levels);
   CHECK(!memcmp(view.swizzle, plan->hardware_view.swizzle, sizeof(view.swizzle)));
   seen.other_views += bound != given;
}

static void
check_border_entry(const struct texaddr_plan *plan)
{
   uint32_t entry[TEXADDR_MAX_ENTRY_WORDS];
   struct texaddr_gpu_info info;

   OK(texaddr_gpu_get_info(gpu, &info));
   OK(texaddr_border_entry(gpu, &plan->hardware_state.border_color,
                           &plan->hardware_view, entry, TEXADDR_MAX_ENTRY_WORDS));
   CHECK(!memcmp((char *)table_memory +
                    plan->border_slot * info.abilities.border_entry_bytes,
                 entry, sizeof(union texaddr_color)));
   seen.border_slots++;
}

static void
check_slot(const struct follower *follower, unsigned slot)
{
   const struct texaddr_stage *stage = &follower->stage.texaddr;
   const struct texaddr_binding *binding = stage->bindings[slot];
   struct texaddr_plan plan, with_room;
   const bool is_planned = bind_uncached(follower, slot, table, &plan);

   CHECK(!memcmp(&binding->plan, &plan, sizeof(plan)));
   CHECK(!memcmp(follower->words[slot], plan.words.words, sizeof(plan.words.words)));
   CHECK(follower->variant.samplers[slot] == plan.key);
   CHECK((stage->lowered >> slot & 1) == !!plan.key);
   CHECK((stage->approximate >> slot & 1) == (plan.approximation != TEXADDR_NONE));
   CHECK((stage->other_views >> slot & 1) == binding->needs_other_view);
   if (plan.key) {
      CHECK(!memcmp(&follower->constants[slot], &plan.uniforms, sizeof(plan.uniforms)));
      CHECK(!memcmp(&follower->lasting_constants[slot], &plan.uniforms,
                    sizeof(plan.uniforms)));
   }
   if (follower->stage.samplers[slot]) {
      struct pipe_sampler_state state = *follower->stage.samplers[slot];

      texaddr_state_to_pipe(&plan.hardware_state, &state);
      CHECK(!memcmp(&binding->state, &state, sizeof(state)));
   }
   check_view(follower, slot, &plan, is_planned);
   if (plan.border_slot != TEXADDR_NONE) {
      check_border_entry(&plan);
   } else if (table) {
      bind_uncached(follower, slot, NULL, &with_room);
      seen.starved += with_room.words.needs_border_slot;
   }
   seen.lowered += !!plan.key;
   seen.slots++;
}

static void
change_and_draw(struct follower *follower, unsigned objects)
{
   const struct texaddr_stage *stage = &follower->stage.texaddr;
   struct texaddr_binding *before[PIPE_MAX_SAMPLERS];

   if (one_in(5))
      follower->stage.count = one_in(20) ? PIPE_MAX_SAMPLERS : below(7);
   for (unsigned slot = 0; slot < follower->stage.count; slot++) {
      if (one_in(3))
         bind(follower, slot, one_in(30) ? NULL : states[below(objects)],
              one_in(30) ? NULL : &views[below(objects)]->base);
      if (one_in(20))
         follower->shader.texaddr.usage[slot] = one_in(6) ? 0 : any_usage();
   }
   if (one_in(3))
      follower->changed = ~0u;

   memcpy(before, stage->bindings, sizeof(before));
   draw(follower);
   follower->changed = 0;
   for (unsigned slot = 0; slot < PIPE_MAX_SAMPLERS; slot++) {
      const struct texaddr_binding *binding = stage->bindings[slot];

      CHECK((stage->updated >> slot & 1) == (binding && binding != before[slot]));
      if (slot < follower->stage.count)
         check_slot(follower, slot);
      else
         CHECK(!binding && !follower->variant.samplers[slot]);
   }
}

static void
retire(void *user, uint32_t slot)
{
   (void)user;
   retired[retired_count++] = slot;
}

static void
release_retired(void)
{
   while (retired_count)
      OK(texaddr_border_table_release(table, retired[--retired_count]));
}

/* A driver's own, whose format follows the size. */
static texaddr_status
describe_wide_as_srgb(const struct pipe_sampler_view *pipe, struct texaddr_view *view)
{
   const texaddr_status status = texaddr_view_from_pipe(pipe, view);

   if (status == TEXADDR_OK && view->size[0] > 64 && view->format.widths[0] == 8)
      OK(texaddr_format_from_name("rgba8_srgb", &view->format));
   return status;
}

static void
start_life(void)
{
   struct texaddr_gpu_info info;

   OK(texaddr_gpu_get_info(gpu, &info));
   table = NULL;
   if (info.abilities.border_storage == TEXADDR_STORAGE_TABLE)
      OK(texaddr_border_table_create(gpu, table_memory,
                                     TABLE_SLOTS * info.abilities.border_entry_bytes, 0,
                                     &table));
   for (unsigned i = 0; i < STAGES; i++) {
      followers[i] = create_follower(gpu);

      struct texaddr_stage *stage = &followers[i]->stage.texaddr;

      stage->border_table = table;
      stage->options = one_in(4) ? below(4) : 0;
      stage->retire_slot = one_in(2) ? retire : NULL;
      if (one_in(3))
         stage->describe_view = describe_wide_as_srgb;
      for (unsigned slot = 0; slot < PIPE_MAX_SAMPLERS; slot++)
         followers[i]->shader.texaddr.usage[slot] = TEXADDR_USAGE_IMPLICIT_LOD;
   }
}

static void
live(void)
{
   uint32_t used = 0, capacity;

   start_life();
   for (unsigned step = 0; step < STEPS; step++) {
      /* A scene of few objects, and then one that overflows the cache. */
      const unsigned objects = step % 500 < 150 ? 4 : OBJECTS;
      struct follower *follower = followers[below(STAGES)];

      if (one_in(8))
         replace_objects(below(objects));
      if (one_in(4))
         release_retired();
      if (one_in(1000)) {
         /* A release reports nothing, and the driver starts afresh. */
         texaddr_stage_release(&follower->stage.texaddr);
         follower->stage.key.texaddr = follower->variant = follower->stage.texaddr.key;
      }
      change_and_draw(follower, objects);
   }

   for (unsigned i = 0; i < STAGES; i++)
      destroy_follower(followers[i]);
   release_retired();
   if (table)
      OK(texaddr_border_table_count(table, &used, &capacity));
   CHECK(used == 0);
   texaddr_border_table_destroy(table);
}

int
main(void)
{
   for (unsigned i = 0; i < OBJECTS; i++)
      replace_objects(i);
   for (unsigned life = 0; life < LIVES; life++) {
      struct texaddr_gpu *created = any_gpu();

      gpu = created;
      live();
      texaddr_gpu_destroy(created);
   }
   for (unsigned i = 0; i < OBJECTS; i++) {
      free(states[i]);
      free(views[i]);
   }

   printf("%u slots: %u lowered, %u with another view, %u with a border slot, "
          "%u without one; %u planned\n",
          seen.slots, seen.lowered, seen.other_views, seen.border_slots, seen.starved,
          planner_runs);
   CHECK(seen.lowered > 1000 && seen.other_views > 1000);
   CHECK(seen.border_slots > 1000 && seen.starved > 1000);
   return 0;
}
