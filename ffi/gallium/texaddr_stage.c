/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#include <stddef.h>

#include "texaddr_stage.h"

#define STATE_BYTES (4 * sizeof(uint64_t))

_Static_assert(offsetof(struct pipe_sampler_state, border_color) +
                  sizeof(union texaddr_color) == STATE_BYTES,
               "a binding's id holds the state up to its border colour");
_Static_assert(TEXADDR_STAGE_BINDINGS > TEXADDR_STAGE_SAMPLERS,
               "some binding is always free");

static const struct pipe_sampler_state no_state = {
   .wrap_s = PIPE_TEX_WRAP_CLAMP_TO_EDGE,
   .wrap_t = PIPE_TEX_WRAP_CLAMP_TO_EDGE,
   .wrap_r = PIPE_TEX_WRAP_CLAMP_TO_EDGE,
   .min_mip_filter = PIPE_TEX_MIPFILTER_NONE,
};

/* By content, since an address can come back as another object. */
static inline struct texaddr_binding_id
identify(const struct pipe_sampler_state *state,
         const struct pipe_sampler_view *view, uint32_t usage)
{
   struct texaddr_binding_id id = {.words[4] = usage};

   memcpy(id.words, state, STATE_BYTES);
   if (view) {
      const struct pipe_resource *res = view->texture;
      const uint32_t shape = view->format | (uint32_t)view->is_tex2d_from_buf << 14 |
                             (uint32_t)view->target << 15 |
                             (uint32_t)view->swizzle_r << 20 |
                             (uint32_t)view->swizzle_g << 23 |
                             (uint32_t)view->swizzle_b << 26 |
                             (uint32_t)view->swizzle_a << 29;

      id.words[4] |= (uint64_t)shape << 32;
      id.words[5] = res->width0 | (uint64_t)res->height0 << 24 |
                    (uint64_t)res->depth0 << 48;
      id.words[6] = view->u.tex.first_layer |
                    (uint64_t)view->u.tex.last_layer << 16 |
                    (uint64_t)view->u.tex.first_level << 32 |
                    (uint64_t)view->u.tex.last_level << 40;
   }
   return id;
}

static inline unsigned
hash(const struct texaddr_binding_id *id)
{
   const uint64_t *w = id->words;

   return (w[0] * 0x9e3779b97f4a7c15 + w[1] * 0xc2b2ae3d27d4eb4f +
           w[2] * 0xd6e8feb86659fd93 + w[3] * 0xff51afd7ed558ccd +
           w[4] * 0xc4ceb9fe1a85ec53 + w[5] * 0xbf58476d1ce4e5b9 +
           w[6] * 0x94d049bb133111eb) >>
          (64 - TEXADDR_STAGE_HASH_BITS);
}

static inline bool
is_for(const struct texaddr_binding *binding,
       const struct texaddr_binding_id *id)
{
   const uint64_t *a = binding->id.words, *b = id->words;

   return !((a[0] ^ b[0]) | (a[1] ^ b[1]) | (a[2] ^ b[2]) | (a[3] ^ b[3]) |
            (a[4] ^ b[4]) | (a[5] ^ b[5]) | (a[6] ^ b[6])) &&
          binding->is_reusable;
}

/* Returns false if the view is not the one that was planned for. */
static bool
plan(const struct texaddr_stage *stage, const struct pipe_sampler_state *pipe,
     const struct pipe_sampler_view *pipe_view, uint32_t usage,
     struct texaddr_view *view, struct texaddr_plan *out)
{
   struct texaddr_sampler sampler = {0};
   struct texaddr_gpu_info info;

   texaddr_state_from_pipe(pipe, &sampler.state);
   sampler.state.options = stage->options;
   if (pipe_view && stage->describe_view(pipe_view, view) == TEXADDR_OK &&
       texaddr_sampler_bind(stage->gpu, &sampler, view, usage,
                            stage->border_table, out) == TEXADDR_OK)
      return true;

   texaddr_gpu_get_info(stage->gpu, &info);
   if (texaddr_sampler_bind(stage->gpu, &sampler, &info.default_view, 0,
                            stage->border_table, out) != TEXADDR_OK) {
      texaddr_state_from_pipe(&no_state, &sampler.state);
      texaddr_sampler_bind(stage->gpu, &sampler, &info.default_view, 0, NULL,
                           out);
   }
   return false;
}

static struct texaddr_binding *
find_or_make(struct texaddr_stage *stage, const struct pipe_sampler_state *pipe,
             const struct pipe_sampler_view *pipe_view, uint32_t usage,
             struct texaddr_binding *old)
{
   const struct texaddr_binding_id id = identify(pipe, pipe_view, usage);
   uint8_t *places = stage->by_hash[hash(&id)];
   struct texaddr_binding *binding = &stage->recent[places[1]];
   struct texaddr_view view;

   if (is_for(binding, &id))
      return binding;
   if (old && is_for(old, &id))
      return old;

   do {
      stage->next_victim = (stage->next_victim + 1) % TEXADDR_STAGE_BINDINGS;
      binding = &stage->recent[stage->next_victim];
   } while (binding->users);

   binding->id = id;
   binding->is_reusable = true;
   places[1] = places[0];
   places[0] = stage->next_victim;

   struct texaddr_plan *out = &binding->plan;
   const bool fits = plan(stage, pipe, pipe_view, usage, &view, out);
   if (!fits || !usage) {
      /* Nothing wraps here, or nothing is known of what does. */
      out->key = 0;
      out->approximation =
         usage && pipe_view ? TEXADDR_APPROXIMATION_FOREIGN_VIEW : TEXADDR_NONE;
   }
   binding->needs_other_view =
      fits && usage &&
      (view.levels != out->hardware_view.levels ||
       memcmp(view.swizzle, out->hardware_view.swizzle, sizeof(view.swizzle)));
   binding->state = *pipe;
   texaddr_state_to_pipe(&out->hardware_state, &binding->state);
   return binding;
}

/* A plan is not kept if it holds a border slot, or may have found none free. */
static void
give_up_border_slot(struct texaddr_stage *stage, struct texaddr_binding *binding)
{
   const uint32_t slot = binding->plan.border_slot;

   if (slot != TEXADDR_NONE && stage->retire_slot)
      stage->retire_slot(stage->user, slot);
   else if (slot != TEXADDR_NONE)
      texaddr_border_table_release(stage->border_table, slot);
   binding->is_reusable = slot == TEXADDR_NONE && !binding->plan.key;
}

static inline void
drop(struct texaddr_stage *stage, struct texaddr_binding *binding)
{
   if (binding && !--binding->users && stage->border_table)
      give_up_border_slot(stage, binding);
}

static void
set_bit(uint32_t *mask, unsigned slot, bool value)
{
   *mask = (*mask & ~(1u << slot)) | (uint32_t)value << slot;
}

/* The part of a change that plain bindings skip. \p binding may be NULL. */
static unsigned
publish(struct texaddr_stage *stage, unsigned slot,
        const struct texaddr_binding *binding)
{
   const uint64_t key = binding ? binding->plan.key : 0;
   const bool other_view = binding && binding->needs_other_view;
   unsigned dirty = 0;

   if (key != stage->key.samplers[slot])
      dirty |= TEXADDR_DIRTY_KEY;
   if (other_view || stage->other_views >> slot & 1)
      dirty |= TEXADDR_DIRTY_VIEWS;
   if (key && (!(stage->lowered >> slot & 1) ||
               memcmp(&stage->uniforms[slot], &binding->plan.uniforms,
                      sizeof(stage->uniforms[slot])))) {
      stage->uniforms[slot] = binding->plan.uniforms;
      dirty |= TEXADDR_DIRTY_UNIFORMS;
   }

   stage->key.samplers[slot] = key;
   set_bit(&stage->lowered, slot, key);
   set_bit(&stage->other_views, slot, other_view);
   set_bit(&stage->approximate, slot,
           binding && binding->plan.approximation != TEXADDR_NONE);
   return dirty;
}

static inline bool
is_plain(const struct texaddr_binding *binding)
{
   return !(binding->plan.key | binding->needs_other_view |
            (binding->plan.approximation ^ TEXADDR_NONE));
}

unsigned
texaddr_stage_update(struct texaddr_stage *stage,
                     const struct texaddr_shader *shader,
                     struct pipe_sampler_state *const *states,
                     struct pipe_sampler_view *const *views, unsigned count,
                     uint32_t changed)
{
   static const struct texaddr_shader no_shader;
   const uint32_t *usage = (shader ? shader : &no_shader)->usage;
   const uint32_t special =
      stage->lowered | stage->other_views | stage->approximate;
   uint32_t updated = 0;
   unsigned dirty = 0;

   if (count > TEXADDR_STAGE_SAMPLERS)
      count = TEXADDR_STAGE_SAMPLERS;
   for (unsigned slot = count; slot < stage->count; slot++) {
      drop(stage, stage->bindings[slot]);
      stage->bindings[slot] = NULL;
      dirty |= publish(stage, slot, NULL);
      updated |= 1u << slot;
   }

   for (unsigned slot = 0; slot < count; slot++) {
      struct texaddr_binding *old = stage->bindings[slot];
      const uint32_t bit = 1u << slot;

      if (!(changed & bit) && old && usage[slot] == stage->usage[slot])
         continue;

      const struct pipe_sampler_state *state =
         states[slot] ? states[slot] : &no_state;
      const struct pipe_sampler_view *view = views[slot];
      if (view && (view->target == PIPE_BUFFER || !view->texture))
         view = NULL;

      const struct texaddr_binding_id id = identify(state, view, usage[slot]);
      const uint8_t *places = stage->by_hash[hash(&id)];
      struct texaddr_binding *binding = &stage->recent[places[0]];
      if (!is_for(binding, &id))
         binding = find_or_make(stage, state, view, usage[slot], old);

      /* An equal plan can be for another texture, whose view must change too. */
      if (special & bit || !is_plain(binding))
         dirty |= publish(stage, slot, binding);
      if (binding == old)
         continue;

      binding->users++;
      drop(stage, old);
      stage->bindings[slot] = binding;
      stage->usage[slot] = usage[slot];
      updated |= bit;
   }

   stage->count = count;
   stage->updated = updated;
   return dirty | (updated ? TEXADDR_DIRTY_SAMPLERS : 0);
}

void
texaddr_stage_release(struct texaddr_stage *stage)
{
   texaddr_stage_update(stage, NULL, NULL, NULL, 0, 0);
}
