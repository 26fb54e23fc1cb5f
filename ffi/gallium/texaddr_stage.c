/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Follows what each slot is given, and says what the driver must change. */

#include "texaddr_stage_binding.h"

static inline void
set_bit(uint32_t *mask, uint32_t bit, bool value)
{
   *mask = value ? *mask | bit : *mask & ~bit;
}

static inline unsigned
take_lowest(uint32_t *mask)
{
#ifdef __GNUC__
   const unsigned lowest = __builtin_ctz(*mask);
#else
   unsigned lowest = 0;

   while (!(*mask >> lowest & 1))
      lowest++;
#endif
   *mask &= *mask - 1;
   return lowest;
}

static inline void
unbind(struct texaddr_stage *stage, unsigned slot)
{
   struct texaddr_binding *old = stage->bindings[slot];

   if (old) {
      old->users--;
      old->last_used = ++stage->clock;
   }
}

/* Returns what the change dirties. */
static inline unsigned
set_binding(struct texaddr_stage *stage, unsigned slot,
            struct texaddr_binding *binding)
{
   const struct texaddr_plan *plan = &binding->plan;
   const uint32_t bit = 1u << slot;
   unsigned dirty = 0;

   unbind(stage, slot);
   binding->users++;
   stage->bindings[slot] = binding;
   stage->updated |= bit;
   if (plan->key && (!(stage->lowered & bit) ||
                     memcmp(&stage->uniforms[slot], &plan->uniforms,
                            sizeof(plan->uniforms)))) {
      stage->uniforms[slot] = plan->uniforms;
      dirty |= TEXADDR_DIRTY_UNIFORMS;
   }
   if (plan->key != stage->key.samplers[slot]) {
      stage->key.samplers[slot] = plan->key;
      set_bit(&stage->lowered, bit, plan->key);
      dirty |= TEXADDR_DIRTY_KEY;
   }
   if (binding->needs_other_view || stage->replaced & bit) {
      set_bit(&stage->other_views, bit, binding->needs_other_view);
      set_bit(&stage->replaced, bit, binding->needs_other_view);
      dirty |= TEXADDR_DIRTY_VIEWS;
   }
   set_bit(&stage->approximate, bit, plan->approximation != TEXADDR_NONE);
   return dirty;
}

/* Each slot takes its own reference. Those that share a binding get one entry. */
static inline bool
take_border_slot(struct texaddr_stage *stage, unsigned slot,
                 struct texaddr_binding *binding)
{
   binding->plan.border_slot = TEXADDR_NONE;
   if (texaddr_plan_take_border_slot(stage->gpu, stage->border_table,
                                     &binding->border_ticket, &binding->plan))
      return false;
   stage->in_table |= 1u << slot;
   return true;
}

static void
give_back_border_slots(struct texaddr_stage *stage, uint32_t slots)
{
   stage->in_table &= ~slots;
   while (slots) {
      const uint32_t border_slot =
         stage->bindings[take_lowest(&slots)]->plan.border_slot;

      if (stage->retire_slot)
         stage->retire_slot(stage->user, border_slot);
      else
         texaddr_border_table_release(stage->border_table, border_slot);
   }
}

static inline unsigned
bind_slot(struct texaddr_stage *stage, unsigned slot, struct texaddr_binding_id *id,
          const struct pipe_sampler_view *view)
{
   struct texaddr_binding *binding = get_binding(stage, id, view);

   if (binding->plan.words.needs_border_slot && stage->border_table &&
       !take_border_slot(stage, slot, binding)) {
      stage->starved |= 1u << slot;
      id->flags = TEXADDR_PLAN_BORDER_IN_SHADER;
      binding = get_binding(stage, id, view);
   }
   return binding == stage->bindings[slot] ? 0 : set_binding(stage, slot, binding);
}

static unsigned
drop_slots_from(struct texaddr_stage *stage, unsigned count)
{
   const uint32_t kept = (1u << count) - 1;
   unsigned dirty = TEXADDR_DIRTY_SAMPLERS;

   if (stage->lowered & ~kept)
      dirty |= TEXADDR_DIRTY_KEY;
   if (stage->other_views & ~kept)
      dirty |= TEXADDR_DIRTY_VIEWS;
   if (stage->in_table & ~kept)
      give_back_border_slots(stage, stage->in_table & ~kept);
   for (unsigned slot = count, end = stage->count; slot < end; slot++) {
      unbind(stage, slot);
      stage->bindings[slot] = NULL;
      stage->key.samplers[slot] = 0;
   }
   stage->lowered &= kept;
   stage->approximate &= kept;
   stage->other_views &= kept;
   stage->starved &= kept;
   return dirty;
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
   struct texaddr_binding_id ids[TEXADDR_STAGE_SAMPLERS];
   unsigned dirty = 0;

   if (count > TEXADDR_STAGE_SAMPLERS)
      count = TEXADDR_STAGE_SAMPLERS;
   if (count < stage->count)
      dirty = drop_slots_from(stage, count);
   stage->count = count;
   stage->updated = 0;

   /* A slot that found the border table full tries again. */
   uint32_t stale = stage->starved;

   changed |= stale;
   stage->starved = 0;
   for (unsigned slot = 0; slot < count; slot++) {
      const struct texaddr_binding *bound = stage->bindings[slot];

      if (bound && !(changed >> slot & 1) && bound->id.usage == usage[slot])
         continue;

      identify(states[slot], views[slot], usage[slot], &ids[slot]);
      if (!bound || !same_id(&bound->id, &ids[slot]))
         stale |= 1u << slot;
      else if (bound->needs_other_view)
         dirty |= TEXADDR_DIRTY_VIEWS; /* it may be a view of another texture */
   }

   /* Every border slot goes back before any is taken, in case the table is full. */
   if (stale & stage->in_table)
      give_back_border_slots(stage, stale & stage->in_table);
   while (stale) {
      const unsigned slot = take_lowest(&stale);

      dirty |= bind_slot(stage, slot, &ids[slot], views[slot]);
   }
   return dirty | (stage->updated ? TEXADDR_DIRTY_SAMPLERS : 0);
}

size_t
texaddr_stage_pack_uniforms(const struct texaddr_stage *stage,
                            struct texaddr_uniforms packed[TEXADDR_STAGE_SAMPLERS])
{
   unsigned count = 0;

   for (uint32_t slots = stage->lowered; slots;)
      packed[count++] = stage->uniforms[take_lowest(&slots)];
   return count * sizeof(packed[0]);
}

void
texaddr_stage_release(struct texaddr_stage *stage)
{
   texaddr_stage_update(stage, NULL, NULL, NULL, 0, 0);

   /* The bindings' tickets must not outlive the table. */
   empty_cache(stage);
}
