/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * For a cache of plans. The stage helper is built on these calls, so a driver
 * that uses it has no need of them. None of them allocates.
 *
 * The planner's choices depend on the GPU, the usage, the state less its LOD
 * limits, the view's format and swizzle, and the class of the measures. Where
 * those are equal, refitting a kept plan gives what a bind would.
 */

#ifndef TEXADDR_REFIT_H
#define TEXADDR_REFIT_H

#include "plan.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The members of these names in a view and a state. */
struct texaddr_measures {
   uint32_t target;
   uint32_t size[3];
   uint32_t levels;
   uint32_t border;
   float min_lod;
   float max_lod;
   uint32_t reserved[2];
};

/** How measures enter one plan. It is private, and holds for this release only. */
struct texaddr_fit {
   uint32_t contents[6];
};

enum texaddr_plan_flag {
   /** The shader supplies the border colour, as when a table is full. */
   TEXADDR_PLAN_BORDER_IN_SHADER = 1 << 0
};

/**
 * A number that is the same for measures which can share a plan. It refuses the
 * shapes that a bind does, and holds for this release only.
 */
texaddr_status texaddr_measures_class(const struct texaddr_gpu *gpu,
                                      const struct texaddr_measures *measures,
                                      uint32_t *class_number);

/** A bind without a table. \p flags is a set of enum texaddr_plan_flag. */
texaddr_status texaddr_plan_init(const struct texaddr_gpu *gpu,
                                 const struct texaddr_sampler_state *state,
                                 const struct texaddr_view *view, uint32_t usage,
                                 uint32_t flags, struct texaddr_plan *plan,
                                 struct texaddr_fit *fit);

/**
 * Gives a plan other measures, in place. It does not check that the GPU, the fit
 * and the class are the plan's own. If they are not, the plan comes out wrong.
 */
texaddr_status texaddr_plan_refit(const struct texaddr_gpu *gpu,
                                  const struct texaddr_fit *fit,
                                  const struct texaddr_measures *measures,
                                  struct texaddr_plan *plan);

/**
 * Takes a slot for a plan that needs one and has none, and points its words
 * there. Any other plan gives TEXADDR_ERROR_ARGUMENT, and a full table
 * TEXADDR_ERROR_TABLE_FULL.
 *
 * \p ticket starts at 0. Keep it with the plan, for this table only: while the
 * entry that it names has not been reused, no colour is packed or written. It
 * holds no slot, so it may simply be dropped.
 */
texaddr_status texaddr_plan_take_border_slot(const struct texaddr_gpu *gpu,
                                             struct texaddr_border_table *table,
                                             uint64_t *ticket,
                                             struct texaddr_plan *plan);

#ifdef __cplusplus
}
#endif

#endif /* TEXADDR_REFIT_H */
