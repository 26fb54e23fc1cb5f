/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* What the pass does to keep a shader small. */

#include "cost.h"

#include "check.h"
#include "texaddr_nir.h"

static const nir_shader_compiler_options options = {.lower_flrp32 = true};

/* The sum of some lookups, each through its own sampler or handle. */
static nir_shader *
make_shader(unsigned lookups, bool bindless)
{
   nir_builder b = nir_builder_init_simple_shader(MESA_SHADER_FRAGMENT, &options, "test");
   nir_def *zero = nir_imm_int(&b, 0);
   nir_def *sum = nir_imm_zero(&b, 4, 32);

   for (unsigned i = 0; i < lookups; i++) {
      nir_tex_instr *tex = nir_tex_instr_create(b.shader, 1);

      tex->op = nir_texop_tex;
      tex->sampler_dim = GLSL_SAMPLER_DIM_2D;
      tex->dest_type = nir_type_float32;
      tex->coord_components = 2;
      tex->texture_index = tex->sampler_index = i;
      tex->src[0] = nir_tex_src_for_ssa(nir_tex_src_coord,
                                        nir_load_input(&b, 2, 32, zero, .base = i));
      nir_def_init(&tex->instr, &tex->def, 4, 32);
      nir_builder_instr_insert(&b, &tex->instr);
      if (bindless)
         nir_tex_instr_add_src(tex, nir_tex_src_texture_handle, zero);
      sum = nir_fadd(&b, sum, &tex->def);
   }
   nir_store_output(&b, sum, zero, .src_type = nir_type_float32);
   return b.shader;
}

static unsigned
count_lookups(nir_shader *nir, nir_texop op)
{
   unsigned count = 0;

   nir_foreach_block(block, nir_shader_get_entrypoint(nir)) {
      nir_foreach_instr(instr, block)
         count += instr->type == nir_instr_type_tex && nir_instr_as_tex(instr)->op == op;
   }
   return count;
}

static nir_def *
load_by_handle(nir_builder *b, nir_def *handle, unsigned byte_offset, unsigned count,
               UNUSED void *data)
{
   return nir_load_ubo(b, count, 32, handle, nir_imm_int(b, byte_offset), .align_mul = 4,
                       .range = ~0u);
}

/* Every sampler is trilinear under clamp. */
static struct texaddr_nir_variant
variant_on(const char *name, struct texaddr_stage_key *key)
{
   struct texaddr_nir_variant variant = {.key = key,
                                         .load_handle_uniforms = load_by_handle};
   struct texaddr_sampler_state state;
   struct texaddr_sampler sampler;

   OK(texaddr_gpu_named(name, &variant.gpu));
   OK(texaddr_sampler_state_init(&state));
   state.wrap[0] = state.wrap[1] = TEXADDR_WRAP_CLAMP;
   state.min_img_filter = state.mag_img_filter = TEXADDR_FILTER_LINEAR;
   state.min_mip_filter = TEXADDR_MIP_LINEAR;
   OK(texaddr_sampler_init(variant.gpu, &state, &sampler));
   for (unsigned i = 0; i < TEXADDR_STAGE_SAMPLERS; i++)
      key->samplers[i] = sampler.key;
   return variant;
}

static void
check_budget(unsigned lookups, bool falls_back)
{
   struct texaddr_stage_key key;
   struct texaddr_nir_variant variant = variant_on("vivante-gc2000", &key);
   struct texaddr_stage_key fitted = key;
   struct texaddr_nir_fallbacks fallbacks;
   nir_shader *nir = make_shader(lookups, false);

   OK(texaddr_nir_fit_budget(nir, variant.gpu, &fitted, &fallbacks));
   CHECK(fallbacks.fits && !!fallbacks.samplers == falls_back);
   CHECK(fallbacks.reasons[0] == (falls_back ? TEXADDR_APPROXIMATION_FAST : TEXADDR_NONE));

   CHECK(texaddr_nir_lower_variant(nir, &variant) && variant.status == TEXADDR_OK);
   nir_validate_shader(nir, "after the pass");
   CHECK(variant.exceeds_budget == falls_back);
   /* Only the exact code has a bias. */
   CHECK(count_lookups(nir, nir_texop_tex) == util_bitcount(fallbacks.samplers));
   ralloc_free(nir);
}

static unsigned
queries_on(const char *name)
{
   struct texaddr_stage_key key;
   struct texaddr_nir_variant variant = variant_on(name, &key);
   nir_shader *nir = make_shader(1, false);

   CHECK(texaddr_nir_lower_variant(nir, &variant));

   const unsigned count = count_lookups(nir, nir_texop_lod);
   ralloc_free(nir);
   return count;
}

static bool
changes_handles_on(const char *name)
{
   struct texaddr_stage_key key;
   struct texaddr_nir_variant variant = variant_on(name, &key);
   nir_shader *nir = make_shader(1, true);
   const bool progress = texaddr_nir_lower_variant(nir, &variant);

   ralloc_free(nir);
   return progress;
}

void
check_costs(void)
{
   check_budget(4, false);
   check_budget(8, true);
   CHECK(queries_on("broadcom-v3d") == 1 && queries_on("broadcom-vc4") == 0);
   CHECK(changes_handles_on("intel-gen9") && !changes_handles_on("amd-gfx11"));
}
