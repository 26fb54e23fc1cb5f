/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Private to the stage helper: the binding for an id. It is found in the cache,
 * or refitted from a sibling, or planned.
 */

#ifndef TEXADDR_STAGE_BINDING_H
#define TEXADDR_STAGE_BINDING_H

#include "texaddr_gallium_shape.h"
#include "texaddr_stage_cache.h"

static inline uint32_t
packed_swizzle(const struct texaddr_view *view)
{
   const uint32_t *swizzle = view->swizzle;

   return swizzle[0] | swizzle[1] << 8 | swizzle[2] << 16 | swizzle[3] << 24;
}

/* Sets what follows from the plan. \p levels is the count of the view as given. */
static inline void
follow_plan(struct texaddr_binding *binding, uint32_t levels)
{
   const struct texaddr_plan *plan = &binding->plan;

   binding->needs_other_view =
      binding->id.usage && (plan->hardware_view.levels != levels ||
                            packed_swizzle(&plan->hardware_view) != binding->swizzle);
   binding->state.min_lod = plan->hardware_state.min_lod;
   binding->state.max_lod = plan->hardware_state.max_lod;
}

/* Sound words for a slot whose view, or even whose state, has no plan. */
static void
plan_default_view(const struct texaddr_gpu *gpu, struct texaddr_sampler_state *state,
                  struct texaddr_binding *binding)
{
   struct texaddr_gpu_info info;

   texaddr_gpu_get_info(gpu, &info);
   if (texaddr_plan_init(gpu, state, &info.default_view, 0, binding->id.flags,
                         &binding->plan, &binding->fit) != TEXADDR_OK) {
      texaddr_state_from_pipe(&no_state, state);
      texaddr_plan_init(gpu, state, &info.default_view, 0, 0, &binding->plan,
                        &binding->fit);
   }
}

/* \p view is NULL if there is none, or it could not be described. */
static void
plan_binding(const struct texaddr_stage *stage, const struct texaddr_view *view,
             struct texaddr_binding *binding)
{
   const struct texaddr_binding_id *id = &binding->id;
   struct texaddr_plan *plan = &binding->plan;
   struct texaddr_sampler_state state;

   texaddr_state_from_pipe(&id->state, &state);
   state.options = stage->options;

   const bool fits = view && texaddr_plan_init(stage->gpu, &state, view, id->usage,
                                               id->flags, plan,
                                               &binding->fit) == TEXADDR_OK;

   if (fits) {
      binding->swizzle = packed_swizzle(view);
      follow_plan(binding, view->levels);
   } else {
      plan_default_view(stage->gpu, &state, binding);
      binding->needs_other_view = false;
      binding->measures_class = TEXADDR_NONE;
   }
   if (!fits || !id->usage) {
      /* Nothing wraps here, or nothing is known of what does. */
      plan->key = 0;
      plan->approximation = id->usage && has_texels(id)
                               ? TEXADDR_APPROXIMATION_FOREIGN_VIEW
                               : TEXADDR_NONE;
   }
   binding->border_ticket = 0;
   binding->state = id->state;
   texaddr_state_to_pipe(&plan->hardware_state, &binding->state);
}

static inline void
refit_binding(const struct texaddr_gpu *gpu, const struct texaddr_binding_id *id,
              const struct texaddr_measures *measures, struct texaddr_binding *binding)
{
   binding->id = *id;
   /* The planner changes nothing in a state but its head and its LOD limits. */
   memcpy((char *)&binding->state + STATE_HEAD, (const char *)&id->state + STATE_HEAD,
          sizeof(id->state) - STATE_HEAD);
   texaddr_plan_refit(gpu, &binding->fit, measures, &binding->plan);
   follow_plan(binding, measures->levels);
}

/** What is known of a view that the cache has not seen. */
struct sighting {
   struct texaddr_measures measures;
   uint32_t measures_class; /**< TEXADDR_NONE if the view has no plan */
   /** Siblings get one format from the adaptor, so it need not describe this. */
   bool is_described;
   struct texaddr_view view;
};

static inline bool
measure(const struct texaddr_stage *stage, const struct pipe_sampler_view *pipe,
        struct sighting *seen)
{
   const struct texaddr_view *view = &seen->view;

   seen->is_described = stage->describe_view != stage->adaptor_view;
   if (!seen->is_described)
      return shape_from_pipe(pipe, &seen->measures);
   if (stage->describe_view(pipe, &seen->view) != TEXADDR_OK)
      return false;

   seen->measures = (struct texaddr_measures){
      .target = view->target,
      .size = {view->size[0], view->size[1], view->size[2]},
      .levels = view->levels,
      .border = view->border,
   };
   return true;
}

/* A sibling whose plan can be refitted, an idle one if there is any, or NULL. */
static inline struct texaddr_binding *
find_donor(struct texaddr_binding *listed, const struct texaddr_binding_id *id,
           const struct sighting *seen)
{
   struct texaddr_binding *donor = NULL;

   for (; listed; listed = listed->next) {
      if (listed->measures_class != seen->measures_class ||
          (donor && listed->users) || !are_siblings(&listed->id, id))
         continue;
      if (seen->is_described &&
          (listed->swizzle != packed_swizzle(&seen->view) ||
           memcmp(&listed->plan.hardware_view.format, &seen->view.format,
                  sizeof(seen->view.format))))
         continue;
      donor = listed;
      if (!donor->users)
         break;
   }
   return donor;
}

static struct texaddr_binding *
add_binding(struct texaddr_stage *stage, struct texaddr_binding **bucket,
            const struct texaddr_binding_id *id, const struct pipe_sampler_view *pipe)
{
   struct texaddr_binding *donor = NULL;
   struct sighting seen;

   seen.measures_class = TEXADDR_NONE;
   if (has_texels(id) && measure(stage, pipe, &seen)) {
      seen.measures.min_lod = id->state.min_lod;
      seen.measures.max_lod = id->state.max_lod;
      if (!texaddr_measures_class(stage->gpu, &seen.measures, &seen.measures_class))
         donor = find_donor(*bucket, id, &seen);
   }

   /* With no entry to spare, a donor makes way, so that no other plan is lost. */
   struct texaddr_binding *binding = take_spare(stage);

   if (!binding && donor && !donor->users) {
      refit_binding(stage->gpu, id, &seen.measures, donor);
      return donor;
   }
   if (!binding)
      binding = take_oldest(stage);

   if (donor) {
      *binding = *donor;
      refit_binding(stage->gpu, id, &seen.measures, binding);
   } else {
      const bool has_view =
         seen.measures_class != TEXADDR_NONE &&
         (seen.is_described || stage->describe_view(pipe, &seen.view) == TEXADDR_OK);

      binding->id = *id;
      binding->measures_class = seen.measures_class;
      plan_binding(stage, has_view ? &seen.view : NULL, binding);
   }
   enter(stage, bucket, binding);
   return binding;
}

/** It holds no border slot yet. An idle one lasts only until the next call. */
static inline struct texaddr_binding *
get_binding(struct texaddr_stage *stage, const struct texaddr_binding_id *id,
            const struct pipe_sampler_view *view)
{
   struct texaddr_binding **bucket = bucket_of(stage, id);

   for (struct texaddr_binding *listed = *bucket; listed; listed = listed->next) {
      if (same_id(&listed->id, id) && listed->id.flags == id->flags)
         return listed;
   }
   return add_binding(stage, bucket, id, view);
}

#endif /* TEXADDR_STAGE_BINDING_H */
