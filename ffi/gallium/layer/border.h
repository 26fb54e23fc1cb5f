/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * The border colour under texture_border_color_quirk.
 *
 * Under NV50's and R600's quirks the front end has put the colour through the view's
 * swizzle, where a plan wants it as the application gave it. The other quirks leave
 * alone every component that a plan reads.
 */

#ifndef TEXADDR_LAYER_BORDER_H
#define TEXADDR_LAYER_BORDER_H

#include "util/format/u_format.h"

#include "layer.h"

static inline struct pipe_sampler_state
state_as_meant(const struct layer_screen *screen, const struct pipe_sampler_state *given,
               const struct pipe_sampler_view *view)
{
   struct pipe_sampler_state meant = *given;

   if (screen->swizzles_border) {
      const unsigned sources[4] = {view->swizzle_r, view->swizzle_g, view->swizzle_b,
                                   view->swizzle_a};

      for (unsigned c = 0; c < 4; c++) {
         if (sources[c] <= PIPE_SWIZZLE_W)
            meant.border_color.ui[sources[c]] = given->border_color.ui[c];
      }
   }
   return meant;
}

/** What the front end would have given the driver for a binding's view. */
static inline union pipe_color_union
border_for_driver(const struct layer_screen *screen, const struct pipe_sampler_state *given,
                  const struct texaddr_binding *binding)
{
   union pipe_color_union color = given->border_color;

   if (screen->swizzles_border && binding->needs_other_view) {
      const uint32_t *swizzle = binding->plan.hardware_view.swizzle;
      const unsigned char sources[4] = {swizzle[0], swizzle[1], swizzle[2], swizzle[3]};

      util_format_apply_color_swizzle(&color, &binding->state.border_color, sources,
                                      binding->state.border_color_is_integer);
   }
   return color;
}

#endif /* TEXADDR_LAYER_BORDER_H */
