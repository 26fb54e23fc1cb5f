/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* The helper and the pass on Mesa's own types: every kind of lookup under every
 * mode, validated, run on the model, and held against the specification.
 */

#include <math.h>

#include "check.h"
#include "cost.h"
#include "evaluate.h"

enum {
   OFFSET = 1 << 0,
   FOUR_OFFSETS = 1 << 1,
   PROJECTOR = 1 << 2,
   SHADOW = 1 << 3,
   MIN_LOD = 1 << 4,
   HALF = 1 << 5,
   SPARSE = 1 << 6,
   DEREF = 1 << 7,
   DYNAMIC = 1 << 8,
   HANDLE = 1 << 9,
   VERTEX = 1 << 10,
};

static const struct shape {
   const char *name;
   nir_texop op;
   unsigned has;
} shapes[] = {
   {"plain", nir_texop_tex, 0},
   {"bias", nir_texop_txb, 0},
   {"explicit LOD", nir_texop_txl, 0},
   {"gradients", nir_texop_txd, 0},
   {"vertex stage", nir_texop_txl, VERTEX},
   {"offset", nir_texop_tex, OFFSET},
   {"projective", nir_texop_tex, PROJECTOR},
   {"shadow", nir_texop_tex, SHADOW},
   {"gather", nir_texop_tg4, 0},
   {"gather with four offsets", nir_texop_tg4, FOUR_OFFSETS},
   {"LOD clamp", nir_texop_tex, MIN_LOD},
   {"LOD query", nir_texop_lod, 0},
   {"16 bits", nir_texop_tex, HALF},
   {"residency", nir_texop_tex, SPARSE},
   {"deref", nir_texop_tex, DEREF},
   {"dynamic deref", nir_texop_tex, DEREF | DYNAMIC},
   {"dynamic index", nir_texop_tex, DYNAMIC},
   {"bindless", nir_texop_tex, HANDLE},
};

/* Every operand is exact in 16 bits. */
static const float ddx[3] = {5 / 16.0, 0}, ddy[3] = {1 / 16.0, 1 / 8.0};
static const float operand_lod = 0.75, lod_clamp = 1.75, reference = 0.5;
static const int8_t offsets[4][2] = {{-2, 1}, {3, 0}, {0, -4}, {1, 2}};
#define CONSTANT_SLOT 1

static const nir_shader_compiler_options options = {.lower_flrp32 = true};
static uint8_t texels[LEVELS][SIDE * SIDE * 4];

static void
add_sampler(nir_builder *b, nir_tex_instr *tex, unsigned has)
{
   const struct glsl_type *type = glsl_sampler_type(
      GLSL_SAMPLER_DIM_2D, has & SHADOW, false, GLSL_TYPE_FLOAT);
   nir_variable *array = nir_variable_create(
      b->shader, nir_var_uniform, glsl_array_type(type, SAMPLERS, 0), "samplers");

   b->cursor = nir_before_instr(&tex->instr);
   nir_def *index = has & DYNAMIC
                       ? nir_load_input(b, 1, 32, nir_imm_int(b, 0), .base = 1)
                       : nir_imm_int(b, CONSTANT_SLOT);
   if (has & DEREF) {
      nir_def *deref =
         &nir_build_deref_array(b, nir_build_deref_var(b, array), index)->def;

      nir_tex_instr_add_src(tex, nir_tex_src_texture_deref, deref);
      nir_tex_instr_add_src(tex, nir_tex_src_sampler_deref, deref);
   } else if (has & DYNAMIC) {
      nir_tex_instr_add_src(tex, nir_tex_src_texture_offset, index);
      nir_tex_instr_add_src(tex, nir_tex_src_sampler_offset, index);
   } else if (has & HANDLE) {
      nir_tex_instr_add_src(tex, nir_tex_src_texture_handle, index);
      nir_tex_instr_add_src(tex, nir_tex_src_sampler_handle, index);
   } else {
      tex->texture_index = tex->sampler_index = CONSTANT_SLOT;
   }
   b->cursor = nir_after_instr(&tex->instr);
}

static nir_shader *
make_shader(const struct shape *shape)
{
   const unsigned has = shape->has, bits = has & HALF ? 16 : 32;
   nir_builder builder = nir_builder_init_simple_shader(
      has & VERTEX ? MESA_SHADER_VERTEX : MESA_SHADER_FRAGMENT, &options, "test");
   nir_builder *b = &builder;
   nir_def *coord = nir_load_input(b, 2, 32, nir_imm_int(b, 0));
   const struct {
      bool is_wanted;
      nir_tex_src_type type;
      nir_def *def;
   } sources[] = {
      {true, nir_tex_src_coord,
       nir_f2fN(b, nir_fmul_imm(b, coord, has & PROJECTOR ? 4 : 1), bits)},
      {has & PROJECTOR, nir_tex_src_projector, nir_imm_float(b, 4)},
      {has & SHADOW, nir_tex_src_comparator, nir_imm_float(b, reference)},
      {has & OFFSET, nir_tex_src_offset, nir_imm_ivec2(b, offsets[0][0], offsets[0][1])},
      {has & MIN_LOD, nir_tex_src_min_lod, nir_imm_float(b, lod_clamp)},
      {shape->op == nir_texop_txb, nir_tex_src_bias, nir_imm_float(b, operand_lod)},
      {shape->op == nir_texop_txl, nir_tex_src_lod, nir_imm_float(b, operand_lod)},
      {shape->op == nir_texop_txd, nir_tex_src_ddx, nir_imm_vec2(b, ddx[0], ddx[1])},
      {shape->op == nir_texop_txd, nir_tex_src_ddy, nir_imm_vec2(b, ddy[0], ddy[1])},
   };
   nir_tex_instr *tex = nir_tex_instr_create(b->shader, 0);

   tex->op = shape->op;
   tex->sampler_dim = GLSL_SAMPLER_DIM_2D;
   tex->dest_type = nir_type_float | bits;
   tex->coord_components = 2;
   tex->is_shadow = tex->is_new_style_shadow = has & SHADOW;
   tex->is_sparse = has & SPARSE;
   if (has & FOUR_OFFSETS)
      memcpy(tex->tg4_offsets, offsets, sizeof(offsets));
   nir_def_init(&tex->instr, &tex->def, nir_tex_instr_dest_size(tex), bits);
   nir_builder_instr_insert(b, &tex->instr);
   for (unsigned i = 0; i < ARRAY_SIZE(sources); i++) {
      if (sources[i].is_wanted)
         nir_tex_instr_add_src(tex, sources[i].type, sources[i].def);
   }
   add_sampler(b, tex, has);

   nir_def *color = nir_trim_vector(b, &tex->def, MIN2(tex->def.num_components, 4));
   nir_store_output(b, nir_f2fN(b, color, 32), nir_imm_int(b, 0),
                    .src_type = nir_type_float32);
   if (has & SPARSE)
      nir_store_output(b, nir_channel(b, &tex->def, 4), nir_imm_int(b, 0), .base = 1,
                       .src_type = nir_type_uint32, .io_semantics.location = 1,
                       .io_semantics.num_slots = 1);
   return b->shader;
}

/* The tests' handles are slots too. */
static nir_def *
load_by_handle(nir_builder *b, nir_def *handle, unsigned byte_offset,
               unsigned count, UNUSED void *data)
{
   nir_def *start = nir_imul_imm(b, handle, sizeof(struct texaddr_uniforms));

   return nir_load_ubo(b, count, 32, nir_imm_int(b, 0),
                       nir_iadd_imm(b, start, byte_offset), .align_mul = 4,
                       .range = ~0u);
}

static struct texaddr_texture
texture_for(const struct texaddr_view *view, const struct shape *shape)
{
   struct texaddr_texture texture = {.view = *view};

   for (unsigned level = 0; level < LEVELS; level++) {
      const size_t side = SIDE >> level, pitch = side * (shape->has & SHADOW ? 2 : 4);

      texture.levels[level] = (struct texaddr_level){
         .data = texels[level], .size = sizeof(texels[level]),
         .row_pitch = pitch, .slice_pitch = pitch * side};
   }
   return texture;
}

static union texaddr_color
specified(const struct shape *shape, const struct pipe_sampler_state *pipe,
          const struct pipe_sampler_view *pipe_view, const float coord[4])
{
   const float lod = lod_from(ddx, ddy);
   struct texaddr_lookup lookup = {
      .coord = {coord[0], coord[1]},
      .lod_source = TEXADDR_LOD_EXPLICIT,
      .lod = shape->op == nir_texop_txl   ? operand_lod
             : shape->op == nir_texop_txb ? lod + operand_lod
             : shape->has & MIN_LOD       ? lod_clamp
                                          : lod,
      .flags = (shape->op == nir_texop_tg4 ? TEXADDR_LOOKUP_GATHER : 0) |
               (shape->has & SHADOW ? TEXADDR_LOOKUP_COMPARE : 0) |
               (shape->has & FOUR_OFFSETS ? TEXADDR_LOOKUP_GATHER_OFFSETS : 0),
      .reference = reference,
   };
   union texaddr_color color = {.f = {lod, lod}};
   struct texaddr_sampler_state state;
   struct texaddr_view view;

   for (unsigned axis = 0; axis < 2 && shape->has & OFFSET; axis++)
      lookup.offset[axis] = offsets[0][axis];
   if (shape->has & FOUR_OFFSETS)
      memcpy(lookup.gather_offsets, offsets, sizeof(offsets));
   OK(texaddr_state_from_pipe(pipe, &state));
   OK(texaddr_view_from_pipe(pipe_view, &view));
   const struct texaddr_texture texture = texture_for(&view, shape);
   if (shape->op != nir_texop_lod)
      OK(texaddr_reference_sample(&state, &texture, &lookup, &color));
   return color;
}

/* Across both edges of both axes, clear of the places where a gather jumps. */
static void
compare(nir_shader *nir, struct machine *machine, const struct shape *shape,
        const struct pipe_sampler_state *states, const struct pipe_sampler_view *view)
{
   const unsigned channels = shape->has & SHADOW ? 1 : shape->op == nir_texop_lod ? 2 : 4;

   for (unsigned point = 0; point < 60; point++) {
      const float at[2] = {((int)(point * 7 % 60) - 30 + 0.5f) / 16,
                           ((int)(point * 11 % 40) - 12 + 0.5f) / 16};
      uint32_t got[5];

      for (unsigned lane = 0; lane < LANES; lane++) {
         for (unsigned c = 0; c < 2; c++)
            machine->coords[lane][c] = at[c] + (lane & 1) * ddx[c] + lane / 2 * ddy[c];
      }
      machine->index = shape->has & DYNAMIC ? point % SAMPLERS : CONSTANT_SLOT;
      evaluate(nir, machine, got);

      const struct pipe_sampler_state *state = &states[machine->index];
      const union texaddr_color want = specified(shape, state, view, machine->coords[0]);
      for (unsigned c = 0; c < channels; c++) {
         if (!(fabsf(uif(got[c]) - want.f[c]) <= 2 / 255.0)) {
            fprintf(stderr, "%s, wrap %u, at (%g, %g), channel %u: %g, not %g\n",
                    shape->name, state->wrap_s, at[0], at[1], c, uif(got[c]), want.f[c]);
            exit(1);
         }
      }
      CHECK(!(shape->has & SPARSE) || got[4] == RESIDENT);
   }
}

/* How a shader and its driver hold uniforms, and where ours must then go. */
static const struct layout {
   bool has_default_ubo, packed_uniforms;
   unsigned num_uniforms, num_ubos, max_const_buffers;
   struct texaddr_place place;
} layouts[] = {
   {true, true, 0, 0, 15, {.buffer = 14}},
   {true, true, 3, 14, 15, {.buffer = 14}},
   {true, true, 3, 15, 15, {.offset = 48, .packed_uniforms = true}},
   {true, false, 0, 0, 1, {.offset = 0}},
   {false, false, 2, 14, 16, {.buffer = 15}},
   {false, false, 2, 15, 16, {.offset = 32}},
   {false, true, 5, 0, 1, {.offset = 80, .packed_uniforms = true}},
   {false, false, 0, 15, 32, {.buffer = 16}},
};

/* Without a layout, the uniforms of every slot are in block 0. */
static bool
lower(nir_shader *nir, const struct texaddr_stage *stage, const struct layout *layout,
      struct texaddr_place *place)
{
   struct texaddr_nir_variant variant = {
      .gpu = stage->gpu, .key = &stage->key, .load_handle_uniforms = load_by_handle};
   bool progress = false;

   if (layout) {
      nir->info.first_ubo_is_default_ubo = layout->has_default_ubo;
      nir->info.num_ubos = layout->num_ubos;
      nir->num_uniforms = layout->num_uniforms;
      *place = texaddr_nir_place_uniforms(nir, layout->max_const_buffers,
                                          layout->packed_uniforms);
      CHECK(place->buffer == layout->place.buffer && place->offset == layout->place.offset &&
            place->packed_uniforms == layout->place.packed_uniforms);
      NIR_PASS(progress, nir, texaddr_nir_lower_placed, &variant, place);
   } else {
      *place = (struct texaddr_place){.buffer = 1};
      NIR_PASS(progress, nir, texaddr_nir_lower_variant, &variant);
   }
   OK(variant.status);
   nir_validate_shader(nir, "after the pass");
   return progress;
}

/* Returns whether the pass had anything to do. */
static bool
check(const struct texaddr_gpu *gpu, const struct shape *shape, unsigned wrap,
      const struct layout *layout)
{
   static struct texaddr_stage stage;
   struct pipe_resource resource = {.width0 = SIDE, .height0 = SIDE, .depth0 = 1};
   struct pipe_sampler_view view = {
      .format = shape->has & SHADOW ? PIPE_FORMAT_Z16_UNORM : PIPE_FORMAT_R8G8B8A8_UNORM,
      .target = PIPE_TEXTURE_2D, .texture = &resource, .u.tex.last_level = LEVELS - 1,
      .swizzle_g = PIPE_SWIZZLE_Y, .swizzle_b = PIPE_SWIZZLE_Z, .swizzle_a = PIPE_SWIZZLE_W};
   struct pipe_sampler_view *views[SAMPLERS] = {&view, &view, &view};
   struct pipe_sampler_state states[SAMPLERS], *pointers[SAMPLERS];
   struct texaddr_uniforms packed[TEXADDR_STAGE_SAMPLERS];
   struct machine machine = {.uniforms = layout ? packed : stage.uniforms,
                             .reads_by_handle = shape->has & HANDLE};
   struct texaddr_shader shader;
   nir_shader *nir = make_shader(shape);

   for (unsigned slot = 0; slot < SAMPLERS; slot++) {
      pointers[slot] = &states[slot];
      states[slot] = (struct pipe_sampler_state){
         .wrap_s = (wrap + 3 * slot) % 8, .wrap_t = (wrap + 3 * slot) % 8,
         .min_img_filter = PIPE_TEX_FILTER_LINEAR, .mag_img_filter = PIPE_TEX_FILTER_LINEAR,
         .min_mip_filter = PIPE_TEX_MIPFILTER_LINEAR, .max_lod = 1000,
         .compare_mode = !!(shape->has & SHADOW), .compare_func = PIPE_FUNC_LESS,
         .border_color.f = {0.8, 0.2, 0.6, 0.4}};
   }

   nir_validate_shader(nir, "before the pass");
   texaddr_nir_note_usage(nir, &shader);
   CHECK(shader.has_bindless == !!(shape->has & HANDLE));
   /* The helper stands in for the driver's own planning of each handle. */
   for (unsigned slot = 0; slot < SAMPLERS && shader.has_bindless; slot++)
      shader.usage[slot] = TEXADDR_USAGE_IMPLICIT_LOD | TEXADDR_USAGE_BINDLESS;
   texaddr_stage_init(&stage, gpu);
   texaddr_stage_update(&stage, &shader, pointers, views, SAMPLERS, ~0u);
   CHECK(!stage.approximate);

   texaddr_stage_pack_uniforms(&stage, packed);

   const bool progress = lower(nir, &stage, layout, &machine.place);

   for (unsigned slot = 0; slot < SAMPLERS; slot++) {
      const struct texaddr_plan *plan = &stage.bindings[slot]->plan;
      const struct texaddr_texture texture = texture_for(&plan->hardware_view, shape);

      OK(texaddr_unit_create_for_plan(gpu, plan, NULL, 0, &texture, TEXADDR_DATAPATH_D3D11,
                                      &machine.units[slot]));
   }
   compare(nir, &machine, shape, states, &view);

   for (unsigned slot = 0; slot < SAMPLERS; slot++)
      texaddr_unit_destroy(machine.units[slot]);
   texaddr_stage_release(&stage);
   ralloc_free(nir);
   return progress;
}

/* vc4 cannot compare, so its taps lose the comparison. nir_to_tgsi() would still declare a
 * shadow view, unless that one element of the array gets another type.
 */
static void
check_retyping(void)
{
   const struct texaddr_sampler_state state = {.flags = TEXADDR_STATE_COMPARE,
                                               .compare = TEXADDR_FUNC_LESS};
   const struct texaddr_sampler sampler = {.state = state};
   struct texaddr_stage_key key = {0};
   struct texaddr_nir_variant variant = {.key = &key};
   nir_shader *nir = make_shader(&(struct shape){"shadow", nir_texop_tex, SHADOW});
   struct texaddr_view view;
   struct texaddr_plan plan;
   unsigned declared = 0;

   OK(texaddr_gpu_named("broadcom-vc4", &variant.gpu));
   OK(texaddr_view_init(TEXADDR_TARGET_2D, "z24_unorm", SIDE, SIDE, 1, &view));
   OK(texaddr_sampler_bind(variant.gpu, &sampler, &view,
                           TEXADDR_USAGE_IMPLICIT_LOD | TEXADDR_USAGE_COMPARE, NULL, &plan));
   key.samplers[CONSTANT_SLOT] = plan.key;
   NIR_PASS(_, nir, texaddr_nir_lower_variant, &variant);

   nir_foreach_uniform_variable(var, nir) {
      CHECK(glsl_type_is_sampler(var->type));
      CHECK(glsl_sampler_type_is_shadow(var->type) == (var->data.binding != CONSTANT_SLOT));
      declared += 1 << var->data.binding;
   }
   CHECK(declared == BITFIELD_MASK(SAMPLERS));
   ralloc_free(nir);
}

int
main(void)
{
   static const char *const names[] = {"gles3", "vulkan", "broadcom-v3d", "vivante-gc7000"};
   unsigned shaders = 0, lowered = 0;

#ifdef NDEBUG
   fprintf(stderr, "this Mesa was built without assertions, so it validates nothing\n");
   return 1;
#endif
   glsl_type_singleton_init_or_ref();
   for (unsigned i = 0; i < sizeof(texels); i++)
      texels[i / sizeof(texels[0])][i % sizeof(texels[0])] = (i * i + i) * 0x9e3779b9u >> 24;

   for (unsigned i = 0; i < ARRAY_SIZE(names) * ARRAY_SIZE(shapes); i++) {
      const struct shape *shape = &shapes[i % ARRAY_SIZE(shapes)];
      const struct texaddr_gpu *gpu;
      const unsigned before = lowered;
      struct texaddr_gpu_info info;

      OK(texaddr_gpu_named(names[i / ARRAY_SIZE(shapes)], &gpu));
      OK(texaddr_gpu_get_info(gpu, &info));
      /* The program for handles is exact only with gradients. */
      if (shape->has & HANDLE && !(info.abilities.shader_ops & TEXADDR_OP_GRADIENTS))
         continue;
      for (unsigned wrap = 0; wrap < 8; wrap++, shaders++) {
         const unsigned layout = shaders % (ARRAY_SIZE(layouts) + 1);
         const bool is_placed = layout < ARRAY_SIZE(layouts) && !(shape->has & HANDLE);

         lowered += check(gpu, shape, wrap, is_placed ? &layouts[layout] : NULL);
      }
      CHECK(lowered > before);
   }
   check_retyping();
   check_costs();
   printf("%u shaders give the specified results; the pass changed %u\n", shaders, lowered);
   glsl_type_singleton_decref();
   return 0;
}
