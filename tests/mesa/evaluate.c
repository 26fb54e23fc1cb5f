/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#include <math.h>

#include "compiler/nir/nir_constant_expressions.h"
#include "check.h"
#include "evaluate.h"

#ifdef MESA_SHADER_MESH_STAGES /* 26.2 */
#define POISON_ARGUMENT NULL,
#else
#define POISON_ARGUMENT
#endif

typedef nir_const_value quad_value[LANES][NIR_MAX_VEC_COMPONENTS];

struct run {
   const struct machine *machine;
   quad_value *values;
   uint32_t *out;
   nir_shader *nir;
};

#define VALUE(def) (run->values[(def)->index])

float
lod_from(const float ddx[3], const float ddy[3])
{
   return log2f(SIDE * fmaxf(hypotf(ddx[0], ddx[1]), hypotf(ddy[0], ddy[1])));
}

static float
float_of(const struct run *run, const nir_def *def, unsigned lane, unsigned c)
{
   return nir_const_value_as_float(VALUE(def)[lane][c], def->bit_size);
}

static void
alu(struct run *run, const nir_alu_instr *instr, unsigned lane)
{
   const nir_op_info *info = &nir_op_infos[instr->op];
   nir_const_value args[NIR_ALU_MAX_INPUTS][NIR_MAX_VEC_COMPONENTS];
   nir_const_value *pointers[NIR_ALU_MAX_INPUTS];
   unsigned bits =
      nir_alu_type_get_type_size(info->output_type) ? 0 : instr->def.bit_size;

   for (unsigned i = 0; i < info->num_inputs; i++) {
      const nir_def *def = instr->src[i].src.ssa;

      if (!bits && !nir_alu_type_get_type_size(info->input_types[i]))
         bits = def->bit_size;
      for (unsigned c = 0; c < nir_ssa_alu_instr_src_components(instr, i); c++)
         args[i][c] = VALUE(def)[lane][instr->src[i].swizzle[c]];
      pointers[i] = args[i];
   }
   nir_eval_const_opcode(instr->op, VALUE(&instr->def)[lane], POISON_ARGUMENT
                         instr->def.num_components, bits ? bits : 32, pointers, 0);
}

/* How much of a buffer a driver would take the shader to read. */
static unsigned
declared_size(nir_shader *nir, unsigned buffer)
{
   const unsigned ubo = buffer - !nir->info.first_ubo_is_default_ubo;
   const unsigned most = buffer ? ~0u : 16 * nir->num_uniforms;

   if (!buffer && !nir->info.first_ubo_is_default_ubo)
      return most;
   nir_foreach_variable_with_modes(var, nir, nir_var_mem_ubo) {
      if (var->data.driver_location == ubo && ubo < nir->info.num_ubos)
         return MIN2(most, glsl_get_explicit_size(var->interface_type, false));
   }
   return 0;
}

static uint32_t
constant(const struct run *run, unsigned buffer, unsigned byte_offset)
{
   const struct machine *machine = run->machine;
   const unsigned offset = byte_offset - machine->place.offset;

   CHECK(buffer == machine->place.buffer && offset < SAMPLERS * sizeof(*machine->uniforms));
   CHECK(machine->reads_by_handle || byte_offset < declared_size(run->nir, buffer));
   return ((const uint32_t *)machine->uniforms)[offset / 4];
}

static void
intrinsic(struct run *run, const nir_intrinsic_instr *instr, unsigned lane)
{
   const nir_def *a = instr->src[0].ssa;

   if (instr->intrinsic == nir_intrinsic_store_output) {
      for (unsigned c = 0; c < a->num_components && lane == 0; c++)
         run->out[4 * nir_intrinsic_base(instr) + c] = VALUE(a)[0][c].u32;
      return;
   }

   for (unsigned c = 0; c < instr->def.num_components; c++) {
      nir_const_value *out = &VALUE(&instr->def)[lane][c];

      switch (instr->intrinsic) {
      case nir_intrinsic_load_input:
         if (nir_intrinsic_base(instr))
            out->u32 = run->machine->index;
         else
            out->f32 = run->machine->coords[lane][c];
         break;
      case nir_intrinsic_load_ubo:
         out->u32 = constant(run, VALUE(a)[lane][0].u32 + !run->nir->info.first_ubo_is_default_ubo,
                             VALUE(instr->src[1].ssa)[lane][0].u32 + 4 * c);
         break;
      case nir_intrinsic_load_uniform:
         out->u32 = constant(run, 0, (nir_intrinsic_base(instr) + VALUE(a)[lane][0].u32) *
                                        (run->machine->place.packed_uniforms ? 4 : 16) + 4 * c);
         break;
      case nir_intrinsic_ddx:
         out->f32 = float_of(run, a, 1, c) - float_of(run, a, 0, c);
         break;
      case nir_intrinsic_ddy:
         out->f32 = float_of(run, a, 2, c) - float_of(run, a, 0, c);
         break;
      case nir_intrinsic_sparse_residency_code_and:
         out->u32 = VALUE(a)[lane][0].u32 & VALUE(instr->src[1].ssa)[lane][0].u32;
         break;
      default:
         CHECK(!"an intrinsic that the pass should not emit");
      }
   }
}

/* Reads an instruction's operands. It gives the sampler, and the LOD clamp. */
static unsigned
read_sources(const struct run *run, const nir_tex_instr *tex, unsigned lane,
             struct texaddr_lookup *lookup, float *min_lod)
{
   const int projector = nir_tex_instr_src_index(tex, nir_tex_src_projector);
   unsigned sampler = tex->sampler_index;
   float q[LANES] = {1, 1, 1, 1};

   for (unsigned i = 0; i < LANES && projector >= 0; i++)
      q[i] = float_of(run, tex->src[projector].src.ssa, i, 0);

   for (unsigned i = 0; i < tex->num_srcs; i++) {
      const nir_def *def = tex->src[i].src.ssa;

      for (unsigned c = 0; c < def->num_components; c++) {
         const float value = float_of(run, def, lane, c);

         switch (tex->src[i].src_type) {
         case nir_tex_src_coord:
            lookup->coord[c] = value / q[lane];
            if (tex->op != nir_texop_txd) {
               const float first = float_of(run, def, 0, c) / q[0];

               lookup->ddx[c] = float_of(run, def, 1, c) / q[1] - first;
               lookup->ddy[c] = float_of(run, def, 2, c) / q[2] - first;
            }
            break;
         /* clang-format off */
         case nir_tex_src_comparator: lookup->reference = value / q[lane]; break;
         case nir_tex_src_bias:
         case nir_tex_src_lod:        lookup->lod = value; break;
         case nir_tex_src_min_lod:    *min_lod = value; break;
         case nir_tex_src_ddx:        lookup->ddx[c] = value; break;
         case nir_tex_src_ddy:        lookup->ddy[c] = value; break;
         /* clang-format on */
         case nir_tex_src_offset:
            lookup->offset[c] = VALUE(def)[lane][c].i32;
            break;
         case nir_tex_src_sampler_deref:
         case nir_tex_src_sampler_offset:
         case nir_tex_src_sampler_handle:
            sampler += VALUE(def)[lane][c].u32;
            break;
         default:
            break;
         }
      }
   }
   return sampler;
}

static void
texture(struct run *run, nir_tex_instr *tex, unsigned lane)
{
   struct texaddr_lookup lookup = {
      .lod_source = tex->op == nir_texop_txb   ? TEXADDR_LOD_BIAS
                    : tex->op == nir_texop_txl ? TEXADDR_LOD_EXPLICIT
                    : tex->op == nir_texop_txd ? TEXADDR_LOD_GRADIENTS
                                               : TEXADDR_LOD_IMPLICIT,
      .flags = (tex->op == nir_texop_tg4 ? TEXADDR_LOOKUP_GATHER : 0) |
               (tex->is_shadow ? TEXADDR_LOOKUP_COMPARE : 0),
      .gather = tex->component,
   };
   nir_const_value *out = VALUE(&tex->def)[lane];
   union texaddr_color result = {0};
   float min_lod = -INFINITY;

   const unsigned sampler = read_sources(run, tex, lane, &lookup, &min_lod);
   const float lod = lod_from(lookup.ddx, lookup.ddy) + lookup.lod;
   if (nir_tex_instr_has_explicit_tg4_offsets(tex)) {
      lookup.flags |= TEXADDR_LOOKUP_GATHER_OFFSETS;
      memcpy(lookup.gather_offsets, tex->tg4_offsets, sizeof(tex->tg4_offsets));
   }
   if (lod < min_lod) {
      lookup.lod_source = TEXADDR_LOD_EXPLICIT;
      lookup.lod = min_lod;
   }

   CHECK(sampler < SAMPLERS);
   if (tex->op == nir_texop_lod)
      result = (union texaddr_color){.f = {CLAMP(lod, 0, LEVELS - 1), lod}};
   else
      OK(texaddr_unit_sample(run->machine->units[sampler], &lookup, &result));

   const unsigned count = tex->def.num_components - tex->is_sparse;
   for (unsigned c = 0; c < count; c++)
      out[c] = nir_const_value_for_float(result.f[c], tex->def.bit_size);
   if (tex->is_sparse)
      out[count].u32 = RESIDENT;
}

static void
instruction(struct run *run, nir_instr *instr, unsigned lane, nir_block *before)
{
   if (instr->type == nir_instr_type_alu) {
      alu(run, nir_instr_as_alu(instr), lane);
   } else if (instr->type == nir_instr_type_intrinsic) {
      intrinsic(run, nir_instr_as_intrinsic(instr), lane);
   } else if (instr->type == nir_instr_type_tex) {
      texture(run, nir_instr_as_tex(instr), lane);
   } else if (instr->type == nir_instr_type_load_const) {
      const nir_load_const_instr *load = nir_instr_as_load_const(instr);

      memcpy(VALUE(&load->def)[lane], load->value,
             load->def.num_components * sizeof(nir_const_value));
   } else if (instr->type == nir_instr_type_phi) {
      nir_phi_instr *phi = nir_instr_as_phi(instr);

      memcpy(VALUE(&phi->def), VALUE(nir_phi_get_src_from_block(phi, before)->src.ssa),
             sizeof(quad_value));
   } else {
      /* A sampler's deref stands for its slot. */
      const nir_deref_instr *deref = nir_instr_as_deref(instr);

      VALUE(&deref->def)[lane][0].u32 =
         deref->deref_type == nir_deref_type_var
            ? (unsigned)deref->var->data.binding
            : VALUE(deref->parent.ssa)[lane][0].u32 +
                 VALUE(deref->arr.index.ssa)[lane][0].u32;
   }
}

void
evaluate(nir_shader *nir, const struct machine *machine, uint32_t out[5])
{
   nir_function_impl *impl = nir_shader_get_entrypoint(nir);
   nir_block *block = nir_start_block(impl), *before = NULL;

   nir_index_ssa_defs(impl);
   struct run state = {machine, calloc(impl->ssa_alloc, sizeof(quad_value)), out, nir};
   struct run *run = &state;

   while (block) {
      nir_foreach_instr(instr, block) {
         for (unsigned lane = 0; lane < LANES; lane++)
            instruction(run, instr, lane, before);
      }

      /* Every branch here goes the same way across the quad. */
      const nir_if *branch = nir_block_get_following_if(block);
      before = block;
      block = block->successors[branch && !VALUE(branch->condition.ssa)[0][0].b];
   }
   free(run->values);
}
