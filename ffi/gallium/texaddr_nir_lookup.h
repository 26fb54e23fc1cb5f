/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Private to the NIR pass: the kind of a texture instruction, and its samplers.
 */

#ifndef TEXADDR_NIR_LOOKUP_H
#define TEXADDR_NIR_LOOKUP_H

#include "texaddr_nir.h"

/* The samplers that an instruction can use. */
struct samplers {
   unsigned first, count;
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

/* False for an instruction that the sampler's state does not affect. */
static bool
get_kind(nir_shader *nir, nir_tex_instr *tex, struct texaddr_lookup_kind *kind)
{
   *kind = (struct texaddr_lookup_kind){.flags = TEXADDR_LOOKUP_MAY_QUERY_LOD};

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
   case nir_texop_lod:
      kind->flags |= TEXADDR_LOOKUP_QUERY_LOD;
      return get_target(tex, &kind->target);
   default:
      return false;
   }

   if (nir_tex_instr_has_explicit_tg4_offsets(tex)) {
      kind->flags |= TEXADDR_LOOKUP_GATHER_OFFSETS;
      memcpy(kind->gather_offsets, tex->tg4_offsets, sizeof(tex->tg4_offsets));
   } else if (tex_src(tex, nir_tex_src_offset)) {
      /* NIR folds a constant offset by itself. */
      kind->flags |= TEXADDR_LOOKUP_VARIABLE_OFFSET;
   }
   if (tex_src(tex, nir_tex_src_projector))
      kind->flags |= TEXADDR_LOOKUP_PROJECTIVE;
   if (tex->is_shadow)
      kind->flags |= TEXADDR_LOOKUP_COMPARE;
   if (tex->is_shadow && tex->op != nir_texop_tg4)
      kind->flags |= TEXADDR_LOOKUP_SWIZZLED;
   if (!nir_shader_supports_implicit_lod(nir))
      kind->flags |= TEXADDR_LOOKUP_VERTEX_STAGE;

   const nir_alu_type type = nir_alu_type_get_base_type(tex->dest_type);
   if (type != nir_type_float)
      kind->result =
         type == nir_type_int ? TEXADDR_RESULT_SINT : TEXADDR_RESULT_UINT;

   return get_target(tex, &kind->target);
}

static unsigned
elements(const struct glsl_type *type)
{
   return MAX2(glsl_get_aoa_size(type), 1);
}

static nir_deref_instr *
sampler_deref(const nir_tex_instr *tex)
{
   nir_def *def = tex_src(tex, nir_tex_src_sampler_deref);

   if (!def)
      def = tex_src(tex, nir_tex_src_texture_deref);
   return def ? nir_src_as_deref(nir_src_for_ssa(def)) : NULL;
}

static nir_def *
get_handle(const nir_tex_instr *tex)
{
   nir_def *handle = tex_src(tex, nir_tex_src_sampler_handle);

   return handle ? handle : tex_src(tex, nir_tex_src_texture_handle);
}

static nir_variable *
variable_of_sampler(nir_shader *nir, unsigned sampler)
{
   nir_foreach_uniform_variable(var, nir) {
      if (glsl_type_is_sampler(glsl_without_array(var->type)) && !var->data.bindless &&
          sampler - var->data.binding < elements(var->type))
         return var;
   }
   return NULL;
}

/* The count is 0 for a sampler that has no slot. */
static struct samplers
get_samplers(nir_shader *nir, const nir_tex_instr *tex)
{
   nir_deref_instr *deref = sampler_deref(tex);

   if (get_handle(tex))
      return (struct samplers){0, 0};

   if (deref) {
      const nir_variable *var = nir_deref_instr_get_variable(deref);

      if (!var || var->data.bindless)
         return (struct samplers){0, 0};
      if (nir_deref_instr_has_indirect(deref))
         return (struct samplers){var->data.binding, elements(var->type)};

      unsigned index = var->data.binding;
      for (; deref->deref_type == nir_deref_type_array;
           deref = nir_deref_instr_parent(deref))
         index += nir_src_as_uint(deref->arr.index) * elements(deref->type);
      return (struct samplers){index, 1};
   }

   const unsigned first = tex->sampler_index;
   if (!tex_src(tex, nir_tex_src_sampler_offset))
      return (struct samplers){first, 1};

   /* Only the variable still knows where the array ends. */
   const nir_variable *var = variable_of_sampler(nir, first);

   return (struct samplers){first, var ? var->data.binding + elements(var->type) - first
                                       : TEXADDR_STAGE_SAMPLERS};
}

#endif /* TEXADDR_NIR_LOOKUP_H */
