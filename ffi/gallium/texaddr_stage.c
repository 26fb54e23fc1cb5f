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

/* Stands in an id for a view that has no texels to wrap. */
static struct pipe_resource no_texture;
static const struct pipe_sampler_view no_view = {.texture = &no_texture};

static struct texaddr_binding_id
identify(const struct pipe_sampler_state *state,
         const struct pipe_sampler_view *view, uint32_t usage)
{
   struct texaddr_binding_id id = {
      .usage = usage + UINT64_C(1),
      .format = view->format,
      .is_tex2d_from_buf = view->is_tex2d_from_buf,
      .target = view->target,
      .swizzle_r = view->swizzle_r,
      .swizzle_g = view->swizzle_g,
      .swizzle_b = view->swizzle_b,
      .swizzle_a = view->swizzle_a,
      .width0 = view->texture->width0,
      .height0 = view->texture->height0,
      .depth0 = view->texture->depth0,
      .first_layer = view->u.tex.first_layer,
      .last_layer = view->u.tex.last_layer,
      .first_level = view->u.tex.first_level,
      .last_level = view->u.tex.last_level,
   };

   memcpy(id.state, state, STATE_BYTES);
   return id;
}

/* By content, since an address can come back as another object. The members are
 * in Gallium's order, so that the compiler compares whole words.
 */
static inline bool
is_for(const struct texaddr_binding *binding,
       const struct pipe_sampler_state *state,
       const struct pipe_sampler_view *view, uint32_t usage)
{
   const struct texaddr_binding_id *id = &binding->id;
   const struct pipe_resource *res = view->texture;

   return id->format == view->format &&
          id->is_tex2d_from_buf == view->is_tex2d_from_buf &&
          id->target == view->target && id->swizzle_r == view->swizzle_r &&
          id->swizzle_g == view->swizzle_g && id->swizzle_b == view->swizzle_b &&
          id->swizzle_a == view->swizzle_a && res && id->width0 == res->width0 &&
          id->height0 == res->height0 && id->depth0 == res->depth0 &&
          id->first_layer == view->u.tex.first_layer &&
          id->last_layer == view->u.tex.last_layer &&
          id->first_level == view->u.tex.first_level &&
          id->last_level == view->u.tex.last_level &&
          id->usage == usage + UINT64_C(1) &&
          !memcmp(id->state, state, STATE_BYTES);
}

static inline unsigned
hash(uint64_t bits)
{
   return bits * 0x9e3779b97f4a7c15 >> (64 - TEXADDR_STAGE_HASH_BITS);
}

/* The plan that these objects had last is the first guess. */
static inline uint8_t *
guess_for(struct texaddr_stage *stage, const struct pipe_sampler_state *state,
          const struct pipe_sampler_view *view)
{
   return &stage->by_address[hash((uintptr_t)state +
                                  ((uint64_t)(uintptr_t)view << 21))];
}

static unsigned
hash_content(const struct texaddr_binding_id *id)
{
   const uint64_t words[] = {
      id->state[0], id->state[1], id->state[2], id->state[3],
      id->usage | (uint64_t)id->format << 32 | (uint64_t)id->swizzle_r << 48 |
         (uint64_t)id->swizzle_a << 52 | (uint64_t)id->target << 56,
      id->width0 | (uint64_t)id->height0 << 20 | (uint64_t)id->depth0 << 36 |
         (uint64_t)id->first_level << 48 | (uint64_t)id->last_level << 56,
      id->first_layer | (uint64_t)id->last_layer << 16 | (uint64_t)id->swizzle_g << 32 |
         (uint64_t)id->swizzle_b << 36,
   };
   uint64_t sum = 0;

   for (unsigned i = 0; i < sizeof(words) / sizeof(words[0]); i++)
      sum = (sum << 23 | sum >> 41) * 0xc2b2ae3d27d4eb4f + words[i];
   return hash(sum ^ sum >> 32);
}

static bool
is_bound(const struct texaddr_stage *stage,
         const struct texaddr_binding *binding)
{
   for (unsigned slot = 0; slot < stage->count; slot++) {
      if (stage->bindings[slot] == binding)
         return true;
   }
   return false;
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
   if (pipe_view != &no_view &&
       stage->describe_view(pipe_view, view) == TEXADDR_OK &&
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
   uint8_t *places = stage->by_content[hash_content(&id)];
   struct texaddr_binding *binding;
   struct texaddr_view view;

   for (unsigned i = 0; i < 3; i++) {
      binding = i < 2 ? &stage->recent[places[i]] : old;
      if (binding && is_for(binding, pipe, pipe_view, usage))
         return binding;
   }

   do {
      stage->next_victim = (stage->next_victim + 1) % TEXADDR_STAGE_BINDINGS;
      binding = &stage->recent[stage->next_victim];
   } while (is_bound(stage, binding));

   binding->id = id;
   places[1] = places[0];
   places[0] = stage->next_victim;

   struct texaddr_plan *out = &binding->plan;
   const bool fits = plan(stage, pipe, pipe_view, usage, &view, out);
   if (!fits || !usage) {
      /* Nothing wraps here, or nothing is known of what does. */
      out->key = 0;
      out->approximation = usage && pipe_view != &no_view
                              ? TEXADDR_APPROXIMATION_FOREIGN_VIEW
                              : TEXADDR_NONE;
   }
   binding->needs_other_view =
      fits && usage &&
      (view.levels != out->hardware_view.levels ||
       memcmp(view.swizzle, out->hardware_view.swizzle, sizeof(view.swizzle)));
   binding->is_plain = !out->key && !binding->needs_other_view &&
                       out->approximation == TEXADDR_NONE &&
                       out->border_slot == TEXADDR_NONE;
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
   if (slot != TEXADDR_NONE || binding->plan.key)
      binding->id.usage = 0;
}

static inline unsigned
lowest_bit(uint32_t mask)
{
#ifdef __GNUC__
   return __builtin_ctz(mask);
#else
   unsigned bit = 0;

   while (!(mask >> bit & 1))
      bit++;
   return bit;
#endif
}

static void
set_bit(uint32_t *mask, unsigned slot, bool value)
{
   *mask = (*mask & ~(1u << slot)) | (uint32_t)value << slot;
}

/* \p binding may be NULL. */
static unsigned
set_binding(struct texaddr_stage *stage, unsigned slot,
            struct texaddr_binding *binding)
{
   struct texaddr_binding *old = stage->bindings[slot];
   const uint64_t key = binding ? binding->plan.key : 0;
   const bool other_view = binding && binding->needs_other_view;
   unsigned dirty = 0;

   if (key != stage->key.samplers[slot])
      dirty |= TEXADDR_DIRTY_KEY;
   /* An equal plan can be for another texture, whose view must change too. */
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
   set_bit(&stage->plain, slot, binding && binding->is_plain);
   set_bit(&stage->updated, slot, binding != old);

   stage->bindings[slot] = binding;
   if (old && stage->border_table && !is_bound(stage, old))
      give_up_border_slot(stage, old);
   return dirty;
}

/* Takes the slots where a plain binding follows another and the guess is right,
 * and returns the rest.
 */
static inline uint32_t
bind_plain(struct texaddr_stage *stage, const uint32_t *usage,
           struct pipe_sampler_state *const *states,
           struct pipe_sampler_view *const *views, uint32_t slots)
{
   uint32_t left = slots & ~stage->plain, updated = 0;

   for (slots &= stage->plain; slots; slots &= slots - 1) {
      const unsigned slot = lowest_bit(slots);
      const struct pipe_sampler_state *state = states[slot];
      const struct pipe_sampler_view *view = views[slot];
      struct texaddr_binding *binding =
         &stage->recent[*guess_for(stage, state, view)];

      if (!state || !view || !binding->is_plain ||
          !is_for(binding, state, view, usage[slot])) {
         left |= slots & -slots;
      } else if (binding != stage->bindings[slot]) {
         stage->bindings[slot] = binding;
         updated |= slots & -slots;
      }
   }
   stage->updated = updated;
   return left;
}

static unsigned
bind_any(struct texaddr_stage *stage, unsigned slot, uint32_t usage,
         const struct pipe_sampler_state *state,
         const struct pipe_sampler_view *view)
{
   uint8_t *guess = guess_for(stage, state, view);
   struct texaddr_binding *binding = &stage->recent[*guess];

   if (!state)
      state = &no_state;
   if (!view || view->target == PIPE_BUFFER || !view->texture)
      view = &no_view;
   if (!is_for(binding, state, view, usage)) {
      binding = find_or_make(stage, state, view, usage, stage->bindings[slot]);
      *guess = binding - stage->recent;
   }
   return set_binding(stage, slot, binding);
}

static inline uint32_t
slots_below(unsigned count)
{
   return (UINT64_C(1) << count) - 1;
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
   unsigned dirty = 0;

   if (count > TEXADDR_STAGE_SAMPLERS)
      count = TEXADDR_STAGE_SAMPLERS;
   for (uint32_t rest = slots_below(count) & ~changed; rest; rest &= rest - 1) {
      const unsigned slot = lowest_bit(rest);
      const struct texaddr_binding *old = stage->bindings[slot];

      if (!old || old->id.usage != usage[slot] + UINT64_C(1))
         changed |= rest & -rest;
   }

   uint32_t left =
      bind_plain(stage, usage, states, views, changed & slots_below(count));
   for (unsigned slot = count; slot < stage->count; slot++)
      dirty |= set_binding(stage, slot, NULL);
   stage->count = count;
   for (; left; left &= left - 1) {
      const unsigned slot = lowest_bit(left);

      dirty |= bind_any(stage, slot, usage[slot], states[slot], views[slot]);
   }
   return dirty | (stage->updated ? TEXADDR_DIRTY_SAMPLERS : 0);
}

void
texaddr_stage_release(struct texaddr_stage *stage)
{
   texaddr_stage_update(stage, NULL, NULL, NULL, 0, 0);
}
