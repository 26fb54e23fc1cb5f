/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#include "util/u_inlines.h"

#include "view.h"

static void
release_pair(struct view_pair *pair)
{
   pipe_sampler_view_reference(&pair->substitute, NULL);
   pipe_sampler_view_reference(&pair->original, NULL);
}

void
texaddr_layer_drop_view_pairs(struct layer_stage *stage, uint32_t slots)
{
   u_foreach_bit(slot, slots)
      release_pair(&stage->view_pairs[slot]);
   stage->paired &= ~slots;
}

/* These are all that texaddr_view_to_pipe() changes. */
static bool
has_levels_and_swizzle(const struct pipe_sampler_view *view,
                       const struct pipe_sampler_view *wanted)
{
   return view->u.tex.last_level == wanted->u.tex.last_level &&
          view->swizzle_r == wanted->swizzle_r && view->swizzle_g == wanted->swizzle_g &&
          view->swizzle_b == wanted->swizzle_b && view->swizzle_a == wanted->swizzle_a;
}

/* NULL if it cannot be made. A pair that it replaces is moved to \p retired. */
static struct pipe_sampler_view *
substitute_for(struct layer_context *ctx, struct layer_stage *stage, unsigned slot,
               struct view_pair *retired)
{
   struct view_pair *pair = &stage->view_pairs[slot];
   struct pipe_sampler_view *original = meant_view(stage, slot);
   struct pipe_sampler_view wanted = *original;

   texaddr_view_to_pipe(&stage->helper->bindings[slot]->plan.hardware_view, &wanted);
   if (pair->original == original && has_levels_and_swizzle(pair->substitute, &wanted))
      return pair->substitute;

   struct pipe_sampler_view *substitute =
      ctx->pipe->create_sampler_view(ctx->pipe, original->texture, &wanted);

   if (substitute) {
      *retired = *pair;
      *pair = (struct view_pair){.substitute = substitute};
      pipe_sampler_view_reference(&pair->original, original);
      stage->paired |= BITFIELD_BIT(slot);
   }
   return substitute;
}

bool
texaddr_layer_bind_views(struct layer_context *ctx, struct layer_stage *stage,
                         uint32_t slots)
{
   const uint32_t affected = slots | stage->paired;
   struct view_pair retired[LAYER_SLOTS];
   uint32_t outdated = 0;
   bool differs = false, has_all = true;

   u_foreach_bit(slot, affected) {
      struct pipe_sampler_view *view = NULL;

      retired[slot] = (struct view_pair){0};
      if (slots & BITFIELD_BIT(slot)) {
         view = substitute_for(ctx, stage, slot, &retired[slot]);
         has_all &= view != NULL;
      }
      if (!view) {
         view = meant_view(stage, slot);
         if (view != stage->view_pairs[slot].original)
            outdated |= BITFIELD_BIT(slot);
      }
      differs |= view != stage->bound_views[slot];
      stage->bound_views[slot] = view;
   }

   /* From slot 0, since drivers take the end of the range for the number bound. */
   if (differs)
      ctx->driver.set_sampler_views(ctx->pipe, stage->type, 0, stage->num_views, 0,
                                    OWNERSHIP(false) stage->bound_views);

   u_foreach_bit(slot, affected)
      release_pair(&retired[slot]);
   texaddr_layer_drop_view_pairs(stage, outdated);
   return has_all;
}
