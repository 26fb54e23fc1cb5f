/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Private to the NIR pass: what a shader takes of a small core before it is lowered.
 */

#ifndef TEXADDR_NIR_BUDGET_H
#define TEXADDR_NIR_BUDGET_H

#include <stdlib.h>

#include "texaddr_nir_lookup.h"

/* What is known of each value, by its index. */
struct origin {
   uint8_t lookups; /* on the longest chain that leads to it */
   bool is_product;
};

struct inputs {
   const struct origin *origins;
   struct origin joined;
};

static bool
join_input(nir_src *src, void *data)
{
   struct inputs *inputs = data;
   const struct origin origin = inputs->origins[src->ssa->index];

   inputs->joined.lookups = MAX2(inputs->joined.lookups, origin.lookups);
   inputs->joined.is_product |= origin.is_product;
   return true;
}

/* Moves become swizzles, signs become modifiers, and a sum joins its product. */
static bool
is_free(nir_op op, bool has_product)
{
   return op == nir_op_mov || op == nir_op_fneg || op == nir_op_fabs ||
          (op == nir_op_fadd && has_product);
}

/* False without memory. */
static bool
find_cost(nir_shader *nir, struct texaddr_shader_cost *cost)
{
   nir_function_impl *impl = nir_shader_get_entrypoint(nir);
   struct origin *origins = calloc(impl->ssa_alloc, sizeof(*origins));

   if (!origins)
      return false;

   nir_foreach_block(block, impl) {
      nir_foreach_instr(instr, block) {
         struct inputs inputs = {.origins = origins};
         const nir_def *def = nir_instr_def(instr);

         if (!def)
            continue;
         nir_foreach_src(instr, join_input, &inputs);

         struct origin *own = &origins[def->index];
         own->lookups = inputs.joined.lookups;
         if (instr->type == nir_instr_type_alu) {
            const nir_op op = nir_instr_as_alu(instr)->op;

            own->is_product = op == nir_op_fmul;
            cost->alu_ops += !is_free(op, inputs.joined.is_product);
         } else if (instr->type == nir_instr_type_tex) {
            own->lookups += own->lookups < UINT8_MAX;
            cost->indirections = MAX2(cost->indirections, own->lookups);
            cost->taps++;
         }
      }
   }
   free(origins);
   return true;
}

/* Counts the programs that the keys ask for, and lists them unless `lookups` is NULL. */
static size_t
list_lookups(nir_shader *nir, const struct texaddr_stage_key *key,
             struct texaddr_shader_lookup *lookups)
{
   size_t count = 0;

   nir_foreach_block(block, nir_shader_get_entrypoint(nir)) {
      nir_foreach_instr(instr, block) {
         struct texaddr_lookup_kind kind;

         if (instr->type != nir_instr_type_tex ||
             !get_kind(nir, nir_instr_as_tex(instr), &kind))
            continue;

         const struct samplers used = get_samplers(nir, nir_instr_as_tex(instr));
         const unsigned end = MIN2(used.first + used.count, TEXADDR_STAGE_SAMPLERS);
         for (unsigned sampler = used.first; sampler < end; sampler++) {
            if (key->samplers[sampler] && lookups)
               lookups[count] = (struct texaddr_shader_lookup){sampler, kind};
            count += key->samplers[sampler] != 0;
         }
      }
   }
   return count;
}

#endif /* TEXADDR_NIR_BUDGET_H */
