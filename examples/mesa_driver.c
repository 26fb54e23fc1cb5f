/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Every line that a Gallium driver adds, in the order of docs/adopting.md.
 * tests/mesa/run compiles it against Mesa's headers.
 */

#include "pipe/p_context.h"
#include "texaddr_nir.h"

struct my_screen {
   const struct texaddr_gpu *gpu;
   struct texaddr_pipe_caps sampler_caps;
};

struct my_shader {
   nir_shader *nir;
   struct texaddr_shader texaddr;
};

struct my_key {
   struct texaddr_stage_key texaddr;
};

struct my_stage {
   struct my_shader *shader;
   struct pipe_sampler_state *samplers[PIPE_MAX_SAMPLERS];
   struct pipe_sampler_view *views[PIPE_MAX_SAMPLERS];
   unsigned count;
   struct my_key key;
   struct texaddr_stage texaddr;
};

/* What the driver has already. */
void my_emit_sampler(unsigned slot, const uint32_t *words);
void my_emit_view(unsigned slot, struct pipe_sampler_view *owned);
void my_upload_constants(unsigned ubo, const void *data, size_t size);
void my_select_variant(struct my_stage *stage);

bool
my_init_screen(struct my_screen *screen)
{
   if (texaddr_gpu_named("vivante-gc7000", &screen->gpu) != TEXADDR_OK)
      return false;
   screen->sampler_caps = texaddr_pipe_caps(screen->gpu);
   return true;
}

void
my_init_stage(struct my_screen *screen, struct my_stage *stage)
{
   texaddr_stage_init(&stage->texaddr, screen->gpu);
}

void
my_destroy_stage(struct my_stage *stage)
{
   texaddr_stage_release(&stage->texaddr);
}

void
my_create_shader(struct my_shader *shader)
{
   texaddr_nir_note_usage(shader->nir, &shader->texaddr);
}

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
   if (t->lowered)
      my_upload_constants(stage->shader->nir->info.num_ubos, t->uniforms,
                          t->count * sizeof(t->uniforms[0]));

   for (unsigned slot = 0; slot < t->count; slot++) {
      const struct texaddr_binding *binding = t->bindings[slot];

      if (t->updated & BITFIELD_BIT(slot))
         my_emit_sampler(slot, binding->plan.words.words);
      if (binding->needs_other_view && dirty & TEXADDR_DIRTY_VIEWS) {
         struct pipe_sampler_view view = *stage->views[slot];

         texaddr_view_to_pipe(&binding->plan.hardware_view, &view);
         my_emit_view(slot, pctx->create_sampler_view(pctx, view.texture, &view));
      }
   }
}

nir_shader *
my_compile_variant(struct my_screen *screen, const struct my_shader *shader,
                   const struct my_key *key)
{
   nir_shader *nir = nir_shader_clone(NULL, shader->nir);
   struct texaddr_nir_variant variant = {
      .gpu = screen->gpu,
      .key = &key->texaddr,
      .ubo = nir->info.num_ubos,
   };

   NIR_PASS(_, nir, texaddr_nir_lower_variant, &variant);
   return nir;
}
