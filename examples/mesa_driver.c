/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* With mesa_draw.c, every line that a driver adds for the helper, in the order of
 * docs/adopting.md. tests/mesa/run compiles them against Mesa's headers.
 */

#include "mesa_driver.h"
#include "texaddr_nir.h"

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
my_create_shader(struct my_screen *screen, struct my_shader *shader)
{
   texaddr_nir_note_usage(shader->nir, &shader->texaddr);
   shader->texaddr_place = texaddr_nir_place_uniforms(
      shader->nir, screen->max_const_buffers, screen->packed_uniforms);
}

nir_shader *
my_compile_variant(struct my_screen *screen, const struct my_shader *shader,
                   const struct my_key *key)
{
   nir_shader *nir = nir_shader_clone(NULL, shader->nir);
   struct texaddr_nir_variant variant = {.gpu = screen->gpu, .key = &key->texaddr};

   NIR_PASS(_, nir, texaddr_nir_lower_placed, &variant, &shader->texaddr_place);
   return nir;
}
