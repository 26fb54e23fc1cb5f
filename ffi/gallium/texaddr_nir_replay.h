/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Builds a program's instructions in NIR. It is a part of texaddr_nir.c.
 */

#ifndef TEXADDR_NIR_REPLAY_H
#define TEXADDR_NIR_REPLAY_H

#include "texaddr_nir_lookup.h"

struct replay {
   nir_builder *b;
   nir_tex_instr *tex;
   const struct texaddr_nir_options *options;
   unsigned sampler;
   nir_def *handle; /**< in place of the sampler, if it is bindless */
   uint32_t tap_target;

   /** Of all the taps so far, for a sparse lookup. */
   nir_def *residency;
};

/* Programs work in 32 bits: 16 cannot place a texel in a large texture. */
static nir_def *
operand(const struct replay *r, nir_tex_src_type type)
{
   nir_def *def = tex_src(r->tex, type);

   if (!def)
      return NULL;
   return type == nir_tex_src_offset ? nir_i2iN(r->b, def, 32)
                                     : nir_f2fN(r->b, def, 32);
}

/* The sources that a program stands in for. Taps keep all the others, which say
 * what texture and sampler to use.
 */
static bool
is_operand(nir_tex_src_type type)
{
   return type == nir_tex_src_coord || type == nir_tex_src_projector ||
          type == nir_tex_src_comparator || type == nir_tex_src_offset ||
          type == nir_tex_src_bias || type == nir_tex_src_lod ||
          type == nir_tex_src_min_lod || type == nir_tex_src_ddx ||
          type == nir_tex_src_ddy;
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
emit_tap(struct replay *r, const struct texaddr_instruction *ins, nir_def **args,
         nir_texop op)
{
   nir_builder *b = r->b;
   const nir_tex_instr *old = r->tex;
   const bool is_query = op == nir_texop_lod;
   nir_def *coord = vector_arg(b, args, 0, 4);
   const struct {
      nir_tex_src_type type;
      nir_def *def;
   } operands[] = {
      {nir_tex_src_coord, coord},
      {nir_tex_src_comparator, args[TEXADDR_ARG_REFERENCE]},
      {op == nir_texop_txb ? nir_tex_src_bias : nir_tex_src_lod,
       args[TEXADDR_ARG_LOD]},
      {nir_tex_src_ddx, vector_arg(b, args, TEXADDR_ARG_DDX, 3)},
      {nir_tex_src_ddy, vector_arg(b, args, TEXADDR_ARG_DDY, 3)},
      {nir_tex_src_offset, ins->immediate ? operand(r, nir_tex_src_offset) : NULL},
      {nir_tex_src_min_lod,
       is_query || op == nir_texop_txl ? NULL : operand(r, nir_tex_src_min_lod)},
   };
   nir_tex_instr *tap = nir_tex_instr_create(b->shader, 0);

   tap->op = op;
   tap->sampler_dim = old->sampler_dim;
   if (old->sampler_dim == GLSL_SAMPLER_DIM_RECT &&
       r->tap_target == TEXADDR_TARGET_2D)
      tap->sampler_dim = GLSL_SAMPLER_DIM_2D;
   tap->dest_type =
      is_query ? nir_type_float32 : nir_alu_type_get_base_type(old->dest_type) | 32;
   tap->coord_components = coord->num_components;
   tap->is_array = old->is_array && !is_query;
   tap->is_shadow = args[TEXADDR_ARG_REFERENCE] != NULL;
   /* A driver without GLSL 1.30, such as vc4, may compile only the old style. */
   tap->is_new_style_shadow =
      tap->is_shadow && old->is_new_style_shadow && ins->result == TEXADDR_TYPE_FLOAT;
   tap->is_sparse = old->is_sparse && !is_query;
   tap->component = op == nir_texop_tg4 ? old->component : 0;
   if (ins->immediate)
      memcpy(tap->tg4_offsets, old->tg4_offsets, sizeof(tap->tg4_offsets));
   tap->texture_index = old->texture_index;
   tap->sampler_index = old->sampler_index;
   tap->texture_non_uniform = old->texture_non_uniform;
   tap->sampler_non_uniform = old->sampler_non_uniform;
   nir_def_init(&tap->instr, &tap->def, nir_tex_instr_dest_size(tap), 32);
   nir_builder_instr_insert(b, &tap->instr);

   for (unsigned i = 0; i < ARRAY_SIZE(operands); i++) {
      if (operands[i].def)
         nir_tex_instr_add_src(tap, operands[i].type, operands[i].def);
   }
   for (unsigned i = 0; i < old->num_srcs; i++) {
      if (!is_operand(old->src[i].src_type))
         nir_tex_instr_add_src(tap, old->src[i].src_type, old->src[i].src.ssa);
   }

   if (tap->is_sparse) {
      nir_def *code = nir_channel(b, &tap->def, tap->def.num_components - 1);

      r->residency =
         r->residency ? nir_sparse_residency_code_and(b, r->residency, code) : code;
   }
   return nir_trim_vector(b, &tap->def, ins->result == TEXADDR_TYPE_TEXEL ? 4 : 1);
}

static nir_def *
load_uniform(const struct replay *r, unsigned byte_offset, unsigned count)
{
   const struct texaddr_nir_options *o = r->options;
   nir_def *value =
      r->handle
         ? o->load_handle_uniforms(r->b, r->handle, byte_offset, count, o->data)
         : o->load_uniforms(r->b, r->sampler, byte_offset, count, o->data);

   /* As TEXADDR_USAGE_LOD_CLAMP asks. */
   if (byte_offset != offsetof(struct texaddr_uniforms, lod[1]) ||
       !tex_src(r->tex, nir_tex_src_min_lod))
      return value;
   return nir_fmin(r->b, nir_fmax(r->b, value, operand(r, nir_tex_src_min_lod)),
                   load_uniform(r, offsetof(struct texaddr_uniforms, lod[2]), 1));
}

static nir_def *
emit_source(const struct replay *r, const struct texaddr_instruction *ins)
{
   const nir_tex_instr *tex = r->tex;
   const uint32_t n = ins->immediate;
   nir_builder *b = r->b;

   switch (ins->opcode) {
   case TEXADDR_OPCODE_CONSTANT:
      return nir_imm_int(b, n);
   case TEXADDR_OPCODE_COORD:
      return nir_channel(b, operand(r, nir_tex_src_coord), n);
   case TEXADDR_OPCODE_PROJECTOR:
      return operand(r, nir_tex_src_projector);
   case TEXADDR_OPCODE_REFERENCE:
      return operand(r, nir_tex_src_comparator);
   case TEXADDR_OPCODE_LOD:
      return operand(r, tex->op == nir_texop_txb ? nir_tex_src_bias
                                                 : nir_tex_src_lod);
   case TEXADDR_OPCODE_GRADIENT_X:
      return nir_channel(b, operand(r, nir_tex_src_ddx), n);
   case TEXADDR_OPCODE_GRADIENT_Y:
      return nir_channel(b, operand(r, nir_tex_src_ddy), n);
   case TEXADDR_OPCODE_OFFSET:
      return nir_i2f32(b, nir_channel(b, operand(r, nir_tex_src_offset), n));
   case TEXADDR_OPCODE_UNIFORM:
      return load_uniform(r, 4 * n, 1);
   case TEXADDR_OPCODE_BORDER_COLOR:
      return load_uniform(r, offsetof(struct texaddr_uniforms, border), 4);
   case TEXADDR_OPCODE_CONSTANT_TEXEL: {
      nir_def *bits = nir_imm_ivec4(b, n & 1, n >> 1 & 1, n >> 2 & 1, n >> 3);
      return nir_alu_type_get_base_type(tex->dest_type) == nir_type_float
                ? nir_i2f32(b, bits)
                : bits;
   }
   default:
      return NULL;
   }
}

/* nir_builder widens a scalar operand to the vector beside it. */
static nir_def *
emit(struct replay *r, const struct texaddr_instruction *ins, nir_def **args)
{
   nir_builder *b = r->b;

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
   case TEXADDR_OPCODE_QUERY_LOD:
      return emit_tap(r, ins, args, nir_texop_lod);
   default:
      return NULL;
   }
}

/* Lanes that lie in one vector need no moves to come together. */
static void
emit_sources(const struct replay *r, unsigned lanes,
             const struct texaddr_instruction *ins, void **values)
{
   const unsigned member_offset = 16 * (ins->immediate / 4);
   nir_def *member = NULL;

   if (lanes > 1 && ins->opcode == TEXADDR_OPCODE_UNIFORM &&
       member_offset != offsetof(struct texaddr_uniforms, lod))
      member = load_uniform(r, member_offset, 4);
   for (unsigned lane = 0; lane < lanes; lane++)
      values[lane] = member ? nir_channel(r->b, member, ins[lane].immediate % 4)
                            : emit_source(r, &ins[lane]);
}

static void
emit_pack(void *user, uint32_t lanes, const struct texaddr_instruction *ins,
          void *const (*lane_args)[TEXADDR_MAX_ARGS], void **values)
{
   struct replay *r = user;
   nir_def *args[TEXADDR_MAX_ARGS];

   if (!lane_args[0][0]) {
      emit_sources(r, lanes, ins, values);
      return;
   }

   for (unsigned i = 0; i < TEXADDR_MAX_ARGS; i++) {
      nir_def *parts[TEXADDR_MAX_LANES];

      for (unsigned lane = 0; lane < lanes; lane++)
         parts[lane] = lane_args[lane][i];
      args[i] = lanes > 1 && parts[0] ? nir_vec(r->b, parts, lanes) : lane_args[0][i];
   }

   nir_def *result = emit(r, ins, args);
   for (unsigned lane = 0; lane < lanes; lane++)
      values[lane] = lanes > 1 ? nir_channel(r->b, result, lane) : result;
}

#endif /* TEXADDR_NIR_REPLAY_H */
