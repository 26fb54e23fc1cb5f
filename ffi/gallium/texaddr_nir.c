/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#include "texaddr_nir.h"

struct replay {
   nir_builder *b;
   nir_tex_instr *tex;
   const struct texaddr_nir_options *options;
   uint32_t tap_target;
};

struct pass {
   const struct texaddr_nir_options *options;
   texaddr_status status;
};

static nir_def *
tex_src(const nir_tex_instr *tex, nir_tex_src_type type)
{
   const int index = nir_tex_instr_src_index(tex, type);

   return index < 0 ? NULL : tex->src[index].src.ssa;
}

static bool
get_target(const nir_tex_instr *tex, uint32_t *target)
{
   switch (tex->sampler_dim) {
   case GLSL_SAMPLER_DIM_1D:
      *target = tex->is_array ? TEXADDR_TARGET_1D_ARRAY : TEXADDR_TARGET_1D;
      return true;
   case GLSL_SAMPLER_DIM_2D:
   case GLSL_SAMPLER_DIM_EXTERNAL:
      *target = tex->is_array ? TEXADDR_TARGET_2D_ARRAY : TEXADDR_TARGET_2D;
      return true;
   case GLSL_SAMPLER_DIM_3D:
      *target = TEXADDR_TARGET_3D;
      return true;
   case GLSL_SAMPLER_DIM_RECT:
      *target = TEXADDR_TARGET_RECT;
      return true;
   case GLSL_SAMPLER_DIM_CUBE:
      *target = tex->is_array ? TEXADDR_TARGET_CUBE_ARRAY : TEXADDR_TARGET_CUBE;
      return true;
   default:
      return false;
   }
}

/* False for an instruction that does not wrap, or whose sampler is unknown. */
static bool
get_kind(nir_shader *nir, const nir_tex_instr *tex,
         struct texaddr_lookup_kind *kind)
{
   *kind = (struct texaddr_lookup_kind){0};

   switch (tex->op) {
   case nir_texop_tex:
      break;
   case nir_texop_txb:
      kind->lod_source = TEXADDR_LOD_BIAS;
      break;
   case nir_texop_txl:
      kind->lod_source = TEXADDR_LOD_EXPLICIT;
      break;
   case nir_texop_txd:
      kind->lod_source = TEXADDR_LOD_GRADIENTS;
      break;
   case nir_texop_tg4:
      kind->flags |= TEXADDR_LOOKUP_GATHER;
      kind->gather = tex->component;
      break;
   default:
      return false;
   }

   if (tex_src(tex, nir_tex_src_sampler_offset) ||
       tex_src(tex, nir_tex_src_sampler_handle))
      return false;

   /* NIR folds a constant offset by itself. */
   if (tex_src(tex, nir_tex_src_offset) ||
       nir_tex_instr_has_explicit_tg4_offsets((nir_tex_instr *)tex))
      kind->flags |= TEXADDR_LOOKUP_VARIABLE_OFFSET;
   if (tex_src(tex, nir_tex_src_projector))
      kind->flags |= TEXADDR_LOOKUP_PROJECTIVE;
   if (tex->is_shadow)
      kind->flags |= TEXADDR_LOOKUP_COMPARE;
   if (!nir_shader_supports_implicit_lod(nir))
      kind->flags |= TEXADDR_LOOKUP_VERTEX_STAGE;

   const nir_alu_type type = nir_alu_type_get_base_type(tex->dest_type);
   if (type != nir_type_float)
      kind->result =
         type == nir_type_int ? TEXADDR_RESULT_SINT : TEXADDR_RESULT_UINT;

   return get_target(tex, &kind->target);
}

void
texaddr_nir_gather_usage(nir_shader *nir, uint32_t *usage,
                         unsigned num_samplers)
{
   memset(usage, 0, num_samplers * sizeof(*usage));

   nir_foreach_function_impl(impl, nir) {
      nir_foreach_block(block, impl) {
         nir_foreach_instr(instr, block) {
            if (instr->type != nir_instr_type_tex)
               continue;

            const nir_tex_instr *tex = nir_instr_as_tex(instr);
            struct texaddr_lookup_kind kind;
            uint32_t own;

            if (tex->sampler_index < num_samplers &&
                get_kind(nir, tex, &kind) &&
                texaddr_lookup_kind_usage(&kind, &own) == TEXADDR_OK)
               usage[tex->sampler_index] |= own;
         }
      }
   }
}

/* The arguments from `first` on, as one vector. */
static nir_def *
vector_arg(nir_builder *b, nir_def **args, unsigned first, unsigned most)
{
   unsigned count = 0;

   while (count < most && args[first + count])
      count++;
   return count ? nir_vec(b, &args[first], count) : NULL;
}

static nir_def *
emit_tap(const struct replay *r, const struct texaddr_instruction *ins,
         nir_def **args, nir_texop op)
{
   nir_builder *b = r->b;
   const nir_tex_instr *old = r->tex;
   nir_def *coord = vector_arg(b, args, 0, 4);
   const struct {
      nir_tex_src_type type;
      nir_def *def;
   } srcs[] = {
      {nir_tex_src_coord, coord},
      {nir_tex_src_comparator, args[TEXADDR_ARG_REFERENCE]},
      {op == nir_texop_txb ? nir_tex_src_bias : nir_tex_src_lod,
       args[TEXADDR_ARG_LOD]},
      {nir_tex_src_ddx, vector_arg(b, args, TEXADDR_ARG_DDX, 3)},
      {nir_tex_src_ddy, vector_arg(b, args, TEXADDR_ARG_DDY, 3)},
      {nir_tex_src_offset,
       ins->immediate ? tex_src(old, nir_tex_src_offset) : NULL},
      {nir_tex_src_texture_deref, tex_src(old, nir_tex_src_texture_deref)},
      {nir_tex_src_sampler_deref, tex_src(old, nir_tex_src_sampler_deref)},
      {nir_tex_src_texture_offset, tex_src(old, nir_tex_src_texture_offset)},
      {nir_tex_src_texture_handle, tex_src(old, nir_tex_src_texture_handle)},
   };

   unsigned count = 0;
   for (unsigned i = 0; i < ARRAY_SIZE(srcs); i++)
      count += srcs[i].def != NULL;

   nir_tex_instr *tap = nir_tex_instr_create(b->shader, count);
   for (unsigned i = 0, next = 0; i < ARRAY_SIZE(srcs); i++) {
      if (srcs[i].def)
         tap->src[next++] = nir_tex_src_for_ssa(srcs[i].type, srcs[i].def);
   }

   tap->op = op;
   tap->sampler_dim = old->sampler_dim;
   if (old->sampler_dim == GLSL_SAMPLER_DIM_RECT &&
       r->tap_target == TEXADDR_TARGET_2D)
      tap->sampler_dim = GLSL_SAMPLER_DIM_2D;
   tap->dest_type = old->dest_type;
   tap->coord_components = coord->num_components;
   tap->is_array = old->is_array;
   tap->is_shadow = args[TEXADDR_ARG_REFERENCE] != NULL;
   tap->is_new_style_shadow = ins->result == TEXADDR_TYPE_FLOAT;
   tap->component = op == nir_texop_tg4 ? old->component : 0;
   tap->texture_index = old->texture_index;
   tap->sampler_index = old->sampler_index;
   tap->texture_non_uniform = old->texture_non_uniform;

   nir_def_init(&tap->instr, &tap->def, nir_tex_instr_dest_size(tap), 32);
   nir_builder_instr_insert(b, &tap->instr);
   return &tap->def;
}

static nir_def *
emit_source(const struct replay *r, const struct texaddr_instruction *ins)
{
   const struct texaddr_nir_options *options = r->options;
   const nir_tex_instr *tex = r->tex;
   const uint32_t n = ins->immediate;
   nir_builder *b = r->b;

   switch (ins->opcode) {
   case TEXADDR_OPCODE_CONSTANT:
      return nir_imm_int(b, n);
   case TEXADDR_OPCODE_COORD:
      return nir_channel(b, tex_src(tex, nir_tex_src_coord), n);
   case TEXADDR_OPCODE_PROJECTOR:
      return tex_src(tex, nir_tex_src_projector);
   case TEXADDR_OPCODE_REFERENCE:
      return tex_src(tex, nir_tex_src_comparator);
   case TEXADDR_OPCODE_LOD:
      return tex_src(tex, tex->op == nir_texop_txb ? nir_tex_src_bias
                                                   : nir_tex_src_lod);
   case TEXADDR_OPCODE_GRADIENT_X:
      return nir_channel(b, tex_src(tex, nir_tex_src_ddx), n);
   case TEXADDR_OPCODE_GRADIENT_Y:
      return nir_channel(b, tex_src(tex, nir_tex_src_ddy), n);
   case TEXADDR_OPCODE_OFFSET:
      return nir_i2f32(b, nir_channel(b, tex_src(tex, nir_tex_src_offset), n));
   case TEXADDR_OPCODE_UNIFORM:
      return options->load_uniforms(b, tex->sampler_index, 4 * n, 1,
                                    options->data);
   case TEXADDR_OPCODE_BORDER_COLOR:
      return options->load_uniforms(b, tex->sampler_index,
                                    offsetof(struct texaddr_uniforms, border),
                                    4, options->data);
   case TEXADDR_OPCODE_CONSTANT_TEXEL: {
      nir_def *bits = nir_imm_ivec4(b, n & 1, n >> 1 & 1, n >> 2 & 1, n >> 3);
      return tex->dest_type == nir_type_float32 ? nir_i2f32(b, bits) : bits;
   }
   default:
      return NULL;
   }
}

/* nir_builder widens a scalar operand to the vector beside it. */
static void *
emit(void *user, const struct texaddr_instruction *ins, void *const *values)
{
   const struct replay *r = user;
   nir_builder *b = r->b;
   nir_def *args[TEXADDR_MAX_ARGS];

   for (unsigned i = 0; i < TEXADDR_MAX_ARGS; i++)
      args[i] = values[i];

   switch (ins->opcode) {
   /* clang-format off */
   case TEXADDR_OPCODE_NEGATE:     return nir_fneg(b, args[0]);
   case TEXADDR_OPCODE_ABS:        return nir_fabs(b, args[0]);
   case TEXADDR_OPCODE_FLOOR:      return nir_ffloor(b, args[0]);
   case TEXADDR_OPCODE_FRACT:      return nir_ffract(b, args[0]);
   case TEXADDR_OPCODE_SATURATE:   return nir_fsat(b, args[0]);
   case TEXADDR_OPCODE_EXP2:       return nir_fexp2(b, args[0]);
   case TEXADDR_OPCODE_LOG2:       return nir_flog2(b, args[0]);
   case TEXADDR_OPCODE_DDX:        return nir_ddx(b, args[0]);
   case TEXADDR_OPCODE_DDY:        return nir_ddy(b, args[0]);
   case TEXADDR_OPCODE_ADD:        return nir_fadd(b, args[0], args[1]);
   case TEXADDR_OPCODE_SUBTRACT:   return nir_fsub(b, args[0], args[1]);
   case TEXADDR_OPCODE_MULTIPLY:   return nir_fmul(b, args[0], args[1]);
   case TEXADDR_OPCODE_DIVIDE:     return nir_fdiv(b, args[0], args[1]);
   case TEXADDR_OPCODE_MIN:        return nir_fmin(b, args[0], args[1]);
   case TEXADDR_OPCODE_MAX:        return nir_fmax(b, args[0], args[1]);
   case TEXADDR_OPCODE_LESS:       return nir_flt(b, args[0], args[1]);
   case TEXADDR_OPCODE_LESS_EQUAL: return nir_fge(b, args[1], args[0]);
   case TEXADDR_OPCODE_EQUAL:      return nir_feq(b, args[0], args[1]);
   case TEXADDR_OPCODE_RED:        return nir_channel(b, args[0], 0);
   case TEXADDR_OPCODE_VECTOR:     return nir_vec(b, args, 4);
   /* clang-format on */
   case TEXADDR_OPCODE_SELECT:
      return nir_bcsel(b, args[0], args[1], args[2]);
   case TEXADDR_OPCODE_MIX:
      return nir_flrp(b, args[0], args[1], args[2]);
   case TEXADDR_OPCODE_COLLECT:
      for (unsigned i = 0; i < 4; i++)
         args[i] = nir_channel(b, args[i], ins->immediate);
      return nir_vec(b, args, 4);
   case TEXADDR_OPCODE_TAP:
      return emit_tap(r, ins, args, nir_texop_tex);
   case TEXADDR_OPCODE_TAP_BIAS:
      return emit_tap(r, ins, args, nir_texop_txb);
   case TEXADDR_OPCODE_TAP_LOD:
      return emit_tap(r, ins, args, nir_texop_txl);
   case TEXADDR_OPCODE_TAP_GRADIENTS:
      return emit_tap(r, ins, args, nir_texop_txd);
   case TEXADDR_OPCODE_TAP_GATHER:
      return emit_tap(r, ins, args, nir_texop_tg4);
   default:
      return emit_source(r, ins);
   }
}

static bool
is_supported(nir_tex_instr *tex)
{
   for (unsigned i = 0; i < tex->num_srcs; i++) {
      if (tex->src[i].src.ssa->bit_size < 32)
         return false;
   }

   return tex->def.bit_size == 32 && !tex->is_sparse &&
          !tex_src(tex, nir_tex_src_min_lod) &&
          !nir_tex_instr_has_explicit_tg4_offsets(tex);
}

static texaddr_status
replace(nir_builder *b, nir_tex_instr *tex,
        const struct texaddr_nir_options *options,
        const struct texaddr_lookup_kind *kind)
{
   struct texaddr_program *program = NULL;
   struct texaddr_program_info info;
   void *value = NULL;

   if (!is_supported(tex))
      return TEXADDR_ERROR_UNSUPPORTED;

   texaddr_status status = texaddr_program_create(
      options->gpu, options->keys[tex->sampler_index], kind, &program);
   if (status == TEXADDR_OK)
      status = texaddr_program_get_info(program, &info);
   if (status == TEXADDR_OK) {
      struct replay replay = {b, tex, options, info.tap_target};

      b->cursor = nir_before_instr(&tex->instr);
      status = texaddr_program_replay(program, emit, &replay, &value);
   }
   texaddr_program_destroy(program);
   if (status != TEXADDR_OK)
      return status;

   /* An old-style shadow lookup has its one result in every channel. */
   nir_def *result = value;
   if (result->num_components == 1)
      result = nir_replicate(b, result, tex->def.num_components);
   nir_def_replace(&tex->def,
                   nir_trim_vector(b, result, tex->def.num_components));
   return TEXADDR_OK;
}

static bool
lower_instr(nir_builder *b, nir_instr *instr, void *data)
{
   struct pass *pass = data;
   struct texaddr_lookup_kind kind;

   if (instr->type != nir_instr_type_tex)
      return false;

   nir_tex_instr *tex = nir_instr_as_tex(instr);
   if (tex->sampler_index >= pass->options->num_samplers ||
       !pass->options->keys[tex->sampler_index] ||
       !get_kind(b->shader, tex, &kind))
      return false;

   const texaddr_status status = replace(b, tex, pass->options, &kind);
   if (status != TEXADDR_OK)
      pass->status = status;
   return status == TEXADDR_OK;
}

texaddr_status
texaddr_nir_lower(nir_shader *nir, const struct texaddr_nir_options *options,
                  bool *progress)
{
   struct pass pass = {options, TEXADDR_OK};

   *progress = nir_shader_instructions_pass(nir, lower_instr,
                                            nir_metadata_control_flow, &pass);
   return pass.status;
}
