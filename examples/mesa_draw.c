/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* The step of docs/adopting.md that comes before a draw. It needs no NIR, so the
 * helper's tests run it as it stands.
 */

#include "mesa_driver.h"

void
my_update_samplers(struct pipe_context *pctx, struct my_stage *stage)
{
   struct texaddr_stage *t = &stage->texaddr;
   const unsigned dirty =
      texaddr_stage_update(t, &stage->shader->texaddr, stage->samplers,
                           stage->views, stage->count, ~0u);

   if (dirty & TEXADDR_DIRTY_KEY) {
      stage->key.texaddr = t->key;
      my_select_variant(stage);
   }
   if (t->lowered) {
      const struct texaddr_place *place = &stage->shader->texaddr_place;
      struct texaddr_uniforms packed[TEXADDR_STAGE_SAMPLERS];
      const size_t size = texaddr_stage_pack_uniforms(t, packed);

      my_upload_constants(place->buffer, place->offset, packed, size);
   }

   for (unsigned slot = 0; slot < t->count; slot++) {
      const struct texaddr_binding *binding = t->bindings[slot];

      if (t->updated & 1u << slot)
         my_emit_sampler(slot, binding->plan.words.words);
      if (dirty & TEXADDR_DIRTY_VIEWS && binding->needs_other_view) {
         struct pipe_sampler_view view = *stage->views[slot];

         texaddr_view_to_pipe(&binding->plan.hardware_view, &view);
         my_replace_view(slot, pctx->create_sampler_view(pctx, view.texture, &view));
      } else if (dirty & TEXADDR_DIRTY_VIEWS) {
         my_replace_view(slot, NULL);
      }
   }
}
