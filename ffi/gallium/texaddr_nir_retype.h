/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Private to the NIR pass: keeps the samplers' variables true to their lookups.
 *
 * A tap may have lost the comparison or the rectangle that its variable has, and
 * nir_to_tgsi() declares a view by its variable.
 */

#ifndef TEXADDR_NIR_RETYPE_H
#define TEXADDR_NIR_RETYPE_H

#include "texaddr_nir_lookup.h"

/* Gives each element a variable of its own, and returns that of \p sampler. */
static nir_variable *
split_array(nir_shader *nir, nir_variable *array, unsigned sampler)
{
   nir_variable *wanted = NULL;

   for (unsigned i = 0; i < elements(array->type); i++) {
      nir_variable *element = nir_variable_clone(array, nir);

      element->type = glsl_without_array(array->type);
      element->data.binding += i;
      nir_shader_add_variable(nir, element);
      if ((unsigned)element->data.binding == sampler)
         wanted = element;
   }
   exec_node_remove(&array->node);
   return wanted;
}

static void
retype_sampler(nir_shader *nir, const nir_tex_instr *tex, unsigned sampler)
{
   nir_variable *var = variable_of_sampler(nir, sampler);

   if (!var)
      return;

   const struct glsl_type *declared = glsl_without_array(var->type);
   const struct glsl_type *used =
      glsl_sampler_type(tex->sampler_dim, tex->is_shadow, tex->is_array,
                        glsl_get_sampler_result_type(declared));

   if (used == declared || glsl_type_is_bare_sampler(declared))
      return;
   if (glsl_type_is_array(var->type))
      var = split_array(nir, var, sampler);
   var->type = used;
}

static bool
retype_for_lookup(nir_builder *b, nir_instr *instr, void *data)
{
   const struct texaddr_stage_key *key = data;
   struct texaddr_lookup_kind kind;

   if (instr->type != nir_instr_type_tex)
      return false;

   nir_tex_instr *tex = nir_instr_as_tex(instr);
   const struct samplers used = get_samplers(b->shader, tex);

   /* A deref has its variable's type, and a query says nothing of comparison. */
   if (used.count == 1 && used.first < TEXADDR_STAGE_SAMPLERS &&
       key->samplers[used.first] && !sampler_deref(tex) && tex->op != nir_texop_lod &&
       get_kind(b->shader, tex, &kind))
      retype_sampler(b->shader, tex, used.first);
   return false;
}

static void
retype_samplers(nir_shader *nir, struct texaddr_stage_key *key)
{
   nir_shader_instructions_pass(nir, retype_for_lookup, nir_metadata_all, key);
}

#endif /* TEXADDR_NIR_RETYPE_H */
