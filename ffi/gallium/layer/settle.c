/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Before a draw, binds what each stage's plans want in place of what the front end gave. */

#include "border.h"
#include "sampler.h"
#include "variant.h"
#include "view.h"

/* Where the front end lowers rectangles, their views still say RECT. */
static texaddr_status
describe_rectangle_as_2d(const struct pipe_sampler_view *pipe, struct texaddr_view *view)
{
   const texaddr_status status = texaddr_view_from_pipe(pipe, view);

   if (status == TEXADDR_OK && view->target == TEXADDR_TARGET_RECT)
      view->target = TEXADDR_TARGET_2D;
   return status;
}

static bool
create_helper(const struct layer_screen *screen, struct layer_stage *stage)
{
   stage->helper = malloc(sizeof(*stage->helper));
   if (!stage->helper)
      return false;

   texaddr_stage_init(stage->helper, screen->gpu);
   stage->helper->options = screen->options;
   if (!screen->has_texrect)
      stage->helper->describe_view = describe_rectangle_as_2d;
   return true;
}

/* The helper takes the other slots to be empty, so that native ones cost no plans. */
static void
plan_slots(const struct layer_screen *screen, struct layer_stage *stage, uint32_t slots)
{
   const unsigned count = util_last_bit(slots);
   struct pipe_sampler_state meant[LAYER_SLOTS], *states[LAYER_SLOTS];
   struct pipe_sampler_view *views[LAYER_SLOTS];

   for (unsigned slot = 0; slot < count; slot++) {
      states[slot] = NULL;
      views[slot] = NULL;
      if (slots & BITFIELD_BIT(slot)) {
         views[slot] = meant_view(stage, slot);
         meant[slot] = state_as_meant(screen, &stage->samplers[slot]->given, views[slot]);
         states[slot] = &meant[slot];
      }
   }

   const unsigned dirty = texaddr_stage_update(stage->helper, &stage->shader->usage, states,
                                               views, count, slots | stage->planned);

   stage->planned = slots;
   if (dirty & (TEXADDR_DIRTY_KEY | TEXADDR_DIRTY_UNIFORMS))
      stage->constants.is_sent = false;
}

/* Once for each sampler and reason. */
static void
report_approximations(struct layer_context *ctx, struct layer_stage *stage)
{
   u_foreach_bit(slot, stage->helper->approximate & stage->planned) {
      const uint32_t reason = stage->helper->bindings[slot]->plan.approximation;
      struct layer_sampler *sampler = stage->samplers[slot];
      char text[256];
      size_t needed;

      /* The driver does that as it did before. */
      if (reason == TEXADDR_APPROXIMATION_LEFT_TO_DRIVER ||
          sampler->reported & BITFIELD_BIT(reason))
         continue;

      sampler->reported |= BITFIELD_BIT(reason);
      if (texaddr_approximation_reason(reason, text, sizeof(text), &needed) == TEXADDR_OK)
         layer_report(ctx, CONFORMANCE, "approximates sampler %u: %s", slot, text);
   }
}

/* Of these planned slots, those that take the whole of their plan. The others take
 * only its modes, since the driver makes up for the rest as it always has.
 */
static uint32_t
taken_over(const struct layer_screen *screen, const struct layer_stage *stage,
           uint32_t slots)
{
   if (screen->options & TEXADDR_OPTION_WRAPPING_ONLY)
      return slots & stage->helper->lowered;
   return slots;
}

static struct pipe_sampler_state
state_for_driver(const struct layer_screen *screen, const struct layer_stage *stage,
                 unsigned slot)
{
   const struct texaddr_binding *binding = stage->helper->bindings[slot];
   const struct pipe_sampler_state *given = &stage->samplers[slot]->given;
   struct pipe_sampler_state state = *given;

   if (taken_over(screen, stage, BITFIELD_BIT(slot))) {
      state = binding->state;
      state.border_color = border_for_driver(screen, given, binding);
   } else {
      state.wrap_s = binding->state.wrap_s;
      state.wrap_t = binding->state.wrap_t;
      state.wrap_r = binding->state.wrap_r;
   }
   return state;
}

/* Binds the plans' objects in \p slots, and the front end's in all others. */
static bool
bind_samplers(struct layer_context *ctx, struct layer_stage *stage, uint32_t slots)
{
   unsigned changed_end = 0;
   bool has_all = true;

   u_foreach_bit(slot, stage->foreign) {
      struct layer_sampler *sampler = stage->samplers[slot];
      void *handle = sampler->handle;

      if (slots & BITFIELD_BIT(slot)) {
         const struct pipe_sampler_state state = state_for_driver(ctx->screen, stage, slot);
         void *planned = texaddr_layer_sampler_object(ctx, sampler, &state);

         has_all &= planned != NULL;
         handle = planned ? planned : handle;
      } else if (slot >= stage->num_samplers) {
         continue;
      }
      if (handle != stage->bound_samplers[slot]) {
         stage->bound_samplers[slot] = handle;
         changed_end = slot + 1;
      }
   }

   /* From slot 0, since drivers take the end of the range for the number bound. */
   if (changed_end)
      ctx->driver.bind_sampler_states(ctx->pipe, stage->type, 0,
                                      MAX2(changed_end, stage->num_samplers),
                                      stage->bound_samplers);
   return has_all;
}

static void
bind_shader(struct layer_context *ctx, struct layer_stage *stage, void *handle)
{
   if (handle != stage->bound_shader || stage->must_bind_shader)
      driver_bind_shader(ctx, stage->type, handle);
   stage->bound_shader = handle;
   stage->must_bind_shader = false;
}

static void
bind_original_shader(struct layer_context *ctx, struct layer_stage *stage)
{
   texaddr_layer_withdraw_uniforms(ctx, stage);
   if (stage->shader && p_atomic_read(&stage->shader->creations))
      bind_shader(ctx, stage, stage->shader->handle);
}

/* Gives the driver what the front end did. Its samplers have the nearest modes. */
static void
bind_unlowered(struct layer_context *ctx, struct layer_stage *stage)
{
   bind_original_shader(ctx, stage);
   texaddr_layer_bind_views(ctx, stage, 0);
   bind_samplers(ctx, stage, 0);
}

enum outcome { LOWERED, UNLOWERED, NO_MEMORY };

static enum outcome
bind_lowered(struct layer_context *ctx, struct layer_stage *stage, uint32_t slots)
{
   if (!stage->helper && !create_helper(ctx->screen, stage))
      return NO_MEMORY;

   plan_slots(ctx->screen, stage, slots);
   report_approximations(ctx, stage);

   if (stage->helper->lowered) {
      const struct layer_variant *variant = texaddr_layer_choose_variant(ctx, stage);

      if (variant && !variant->handle)
         return UNLOWERED;
      if (!variant || !texaddr_layer_send_uniforms(ctx, stage, variant->place))
         return NO_MEMORY;
      bind_shader(ctx, stage, variant->handle);
   } else {
      bind_original_shader(ctx, stage);
   }

   const uint32_t other_views =
      taken_over(ctx->screen, stage, slots) & stage->helper->other_views;

   if ((other_views | stage->paired) && !texaddr_layer_bind_views(ctx, stage, other_views))
      return NO_MEMORY;
   return bind_samplers(ctx, stage, slots) ? LOWERED : NO_MEMORY;
}

/* Those where the shader samples a view through a foreign sampler. */
static uint32_t
slots_to_plan(struct layer_context *ctx, struct layer_stage *stage)
{
   if (!stage->foreign || !stage->shader)
      return 0;

   uint32_t slots = stage->foreign & texaddr_layer_used_slots(ctx, stage->shader);

   u_foreach_bit(slot, slots) {
      if (!stage->bound_views[slot])
         slots &= ~BITFIELD_BIT(slot);
   }
   return slots;
}

static void
replan(struct layer_context *ctx, struct layer_stage *stage)
{
   stage->must_plan = false;
   if (stage->has_new_shader)
      texaddr_layer_identify_shader(ctx, stage);

   const uint32_t slots = slots_to_plan(ctx, stage);
   const enum outcome outcome = slots ? bind_lowered(ctx, stage, slots) : UNLOWERED;

   if (outcome != LOWERED)
      bind_unlowered(ctx, stage);
   if (outcome == NO_MEMORY) {
      layer_report(ctx, OUT_OF_MEMORY, "failed to allocate, so a draw goes unlowered");
      /* The next draw tries again. */
      stage->must_plan = true;
      ctx->dirty |= BITFIELD_BIT(stage->type);
   }
}

static void
settle_stage(struct layer_context *ctx, struct layer_stage *stage)
{
   const uint32_t bit = BITFIELD_BIT(stage->type);

   if (stage->new_samplers)
      texaddr_layer_identify_samplers(ctx, stage);
   if (likely(!stage->foreign && !(ctx->watched & bit)))
      return;

   ctx->is_busy = true;
   /* Often only the front end's uniforms are new. */
   if (stage->must_plan ||
       (stage->constants.joining &&
        !texaddr_layer_send_uniforms(ctx, stage, &stage->constants.sent_to)))
      replan(ctx, stage);
   ctx->is_busy = false;

   if (stage->foreign || stage->paired)
      ctx->watched |= bit;
   else
      ctx->watched &= ~bit;
}

void
texaddr_layer_settle(struct layer_context *ctx, uint32_t stages)
{
   if (ctx->is_busy || ctx->pauser)
      return;

   stages &= ctx->dirty;
   ctx->dirty &= ~stages;
   u_foreach_bit(type, stages)
      settle_stage(ctx, &ctx->stages[type]);
}
