/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Private to the NIR pass: how a variant's code reads the stage's uniforms.
 */

#ifndef TEXADDR_NIR_UNIFORMS_H
#define TEXADDR_NIR_UNIFORMS_H

#include "texaddr_nir.h"

#define VEC4_BYTES 16

struct uniform_reader {
   const struct texaddr_nir_variant *variant;
   /** The samplers whose uniforms are there, one after another. */
   uint32_t stored;
   unsigned ubo, offset;
   /** load_uniform's units in a vec4, or 0 to use load_ubo. */
   unsigned uniform_units;
   /** Where the last one that has been read ends. */
   unsigned end;
};

static struct uniform_reader
reader_for_place(const nir_shader *nir, const struct texaddr_nir_variant *variant,
                 const struct texaddr_place *place)
{
   struct uniform_reader reader = {.variant = variant, .offset = place->offset};

   for (unsigned i = 0; i < TEXADDR_STAGE_SAMPLERS; i++)
      reader.stored |= (uint32_t)(variant->key->samplers[i] != 0) << i;

   /* Until nir_lower_uniforms_to_ubo(), block 0 is Gallium's buffer 1. */
   if (nir->info.first_ubo_is_default_ubo)
      reader.ubo = place->buffer;
   else if (place->buffer)
      reader.ubo = place->buffer - 1;
   else
      reader.uniform_units = place->packed_uniforms ? 4 : 1;
   return reader;
}

static nir_def *
load_for_handle(nir_builder *b, nir_def *handle, unsigned byte_offset,
                unsigned num_components, void *data)
{
   const struct uniform_reader *reader = data;

   return reader->variant->load_handle_uniforms(b, handle, byte_offset, num_components,
                                                reader->variant->data);
}

static nir_def *
load_for_sampler(nir_builder *b, unsigned sampler, unsigned byte_offset,
                 unsigned num_components, void *data)
{
   struct uniform_reader *reader = data;
   const struct texaddr_nir_variant *variant = reader->variant;

   if (variant->load_uniforms)
      return variant->load_uniforms(b, sampler, byte_offset, num_components,
                                    variant->data);

   const unsigned start =
      reader->offset + util_bitcount(reader->stored & BITFIELD_MASK(sampler)) *
                          sizeof(struct texaddr_uniforms);
   const unsigned offset = start + byte_offset;

   reader->end = MAX2(reader->end, start + sizeof(struct texaddr_uniforms));
   if (!reader->uniform_units)
      return nir_load_ubo(b, num_components, 32, nir_imm_int(b, reader->ubo),
                          nir_imm_int(b, offset), .align_mul = VEC4_BYTES,
                          .align_offset = offset % VEC4_BYTES, .range_base = offset,
                          .range = 4 * num_components);

   nir_def *vec4 = nir_load_uniform(b, 4, 32, nir_imm_int(b, 0),
                                    .base = offset / VEC4_BYTES * reader->uniform_units,
                                    .range = reader->uniform_units,
                                    .dest_type = nir_type_float32);
   return nir_channels(b, vec4, BITFIELD_RANGE(offset % VEC4_BYTES / 4, num_components));
}

/* zink and nir_to_tgsi() take a block's size from its variable. */
static void
declare_block(nir_shader *nir, unsigned ubo, unsigned size)
{
   nir_foreach_variable_with_modes_safe(var, nir, nir_var_mem_ubo) {
      if (var->data.driver_location != ubo || !var->interface_type)
         continue;
      if (glsl_get_explicit_size(var->interface_type, false) >= size)
         return;
      exec_node_remove(&var->node);
   }

   const struct glsl_struct_field field = {
      .type = glsl_array_type(glsl_vec4_type(), size / VEC4_BYTES, VEC4_BYTES),
      .name = "data",
      .location = -1,
   };
   nir_variable *var = nir_variable_create(nir, nir_var_mem_ubo, field.type, "texaddr");

   var->interface_type = glsl_interface_type(&field, 1, GLSL_INTERFACE_PACKING_STD430,
                                             false, "texaddr_block");
   var->data.driver_location = var->data.binding = ubo;
   var->data.explicit_binding = true;
}

/* Tells the driver's compiler of all that has been read. */
static void
declare_uniforms(nir_shader *nir, const struct uniform_reader *reader)
{
   if (!reader->end)
      return;

   if (reader->uniform_units || (reader->ubo == 0 && nir->info.first_ubo_is_default_ubo))
      nir->num_uniforms = MAX2(nir->num_uniforms, reader->end / VEC4_BYTES);
   if (!reader->uniform_units) {
      nir->info.num_ubos = MAX2(nir->info.num_ubos, reader->ubo + 1);
      declare_block(nir, reader->ubo, reader->end);
   }
}

#endif /* TEXADDR_NIR_UNIFORMS_H */
