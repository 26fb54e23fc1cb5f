/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Finds each lookup's kind and samplers, and puts its program in its place. */

#include "texaddr_nir.h"
#include "texaddr_nir_replay.h"

/* The samplers that an instruction can use. */
struct samplers {
   unsigned first, count;
};

struct pass {
   const struct texaddr_nir_options *options;
   texaddr_status status;
   bool exceeds_budget;
};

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
   nir_foreach_uniform_variable(var, nir) {
      const unsigned end = var->data.binding + elements(var->type);

      if (glsl_type_is_sampler(glsl_without_array(var->type)) &&
          (unsigned)var->data.binding <= first && first < end)
         return (struct samplers){first, end - first};
   }
   return (struct samplers){first, TEXADDR_STAGE_SAMPLERS};
}

/* Which of get_samplers() a dynamic index picks. */
static nir_def *
dynamic_index(nir_builder *b, const nir_tex_instr *tex)
{
   nir_deref_instr *deref = sampler_deref(tex);

   if (!deref)
      return nir_u2uN(b, tex_src(tex, nir_tex_src_sampler_offset), 32);

   nir_def *index = nir_imm_int(b, 0);
   for (; deref->deref_type == nir_deref_type_array;
        deref = nir_deref_instr_parent(deref))
      index = nir_iadd(b, index,
                       nir_imul_imm(b, nir_u2uN(b, deref->arr.index.ssa, 32),
                                    elements(deref->type)));
   return index;
}

/* Returns whether some lookup's sampler has no slot. */
static bool
add_usage(nir_shader *nir, nir_tex_instr *tex, uint32_t *usage,
          unsigned num_samplers)
{
   struct texaddr_lookup_kind kind;
   uint32_t own;

   if (!get_kind(nir, tex, &kind) ||
       texaddr_lookup_kind_usage(&kind, &own) != TEXADDR_OK)
      return false;
   if (tex_src(tex, nir_tex_src_min_lod))
      own |= TEXADDR_USAGE_LOD_CLAMP;

   const struct samplers used = get_samplers(nir, tex);
   for (unsigned i = used.first; i < MIN2(used.first + used.count, num_samplers);
        i++)
      usage[i] |= own;
   return !used.count;
}

static bool
gather_usage(nir_shader *nir, uint32_t *usage, unsigned num_samplers)
{
   bool has_bindless = false;

   memset(usage, 0, num_samplers * sizeof(*usage));
   nir_foreach_function_impl(impl, nir) {
      nir_foreach_block(block, impl) {
         nir_foreach_instr(instr, block) {
            if (instr->type == nir_instr_type_tex)
               has_bindless |=
                  add_usage(nir, nir_instr_as_tex(instr), usage, num_samplers);
         }
      }
   }
   return has_bindless;
}

void
texaddr_nir_gather_usage(nir_shader *nir, uint32_t *usage,
                         unsigned num_samplers)
{
   gather_usage(nir, usage, num_samplers);
}

void
texaddr_nir_note_usage(nir_shader *nir, struct texaddr_shader *shader)
{
   shader->has_bindless =
      gather_usage(nir, shader->usage, TEXADDR_STAGE_SAMPLERS);
}

static nir_def *
unchanged(nir_builder *b, nir_tex_instr *tex)
{
   nir_instr *copy = nir_instr_clone(b->shader, &tex->instr);

   nir_builder_instr_insert(b, copy);
   return &nir_instr_as_tex(copy)->def;
}

/* Gives a program's result the width and the channels of the instruction's. */
static nir_def *
as_result(const struct replay *r, nir_def *value)
{
   nir_builder *b = r->b;
   nir_tex_instr *tex = r->tex;
   const unsigned count = tex->def.num_components - tex->is_sparse;
   nir_def *channels[5];

   for (unsigned c = 0; c < count; c++)
      channels[c] = nir_convert_to_bit_size(
         b, nir_channel(b, value, c), nir_alu_type_get_base_type(tex->dest_type),
         tex->def.bit_size);
   if (tex->is_sparse)
      channels[count] = r->residency
                           ? nir_u2uN(b, r->residency, tex->def.bit_size)
                           : nir_channel(b, unchanged(b, tex), count);
   return nir_vec(b, channels, tex->def.num_components);
}

/* The lookup through one sampler. If that fails, it is the lookup as it was. */
static nir_def *
lowered(nir_builder *b, nir_tex_instr *tex, struct pass *pass,
        const struct texaddr_lookup_kind *kind, unsigned sampler)
{
   struct replay replay = {.b = b, .tex = tex, .options = pass->options,
                           .sampler = sampler, .handle = get_handle(tex)};
   const uint64_t key =
      replay.handle ? TEXADDR_KEY_BINDLESS : pass->options->keys[sampler];
   struct texaddr_program *program = NULL;
   struct texaddr_program_info info;
   void *value = NULL;

   texaddr_status status =
      texaddr_program_create(pass->options->gpu, key, kind, &program);
   if (status == TEXADDR_OK)
      status = texaddr_program_get_info(program, &info);
   if (status == TEXADDR_OK) {
      replay.tap_target = info.tap_target;
      pass->exceeds_budget |= info.exceeds_budget;
      status = texaddr_program_replay(program, emit, &replay, &value);
   }
   texaddr_program_destroy(program);
   if (status == TEXADDR_OK)
      return as_result(&replay, value);

   /* A plan may leave LOD queries to the hardware. */
   if (tex->op != nir_texop_lod || status != TEXADDR_ERROR_ARGUMENT)
      pass->status = status;
   return unchanged(b, tex);
}

/* Moves to the first of the samplers that has a key, if any has. */
static bool
skip_plain(const struct texaddr_nir_options *options, struct samplers *rest)
{
   for (; rest->count && rest->first < options->num_samplers;
        rest->first++, rest->count--) {
      if (options->keys[rest->first])
         return true;
   }
   return false;
}

/* A branch for each element that has a key. GL requires the index to be the
 * same across a draw, so derivatives work inside them.
 */
static nir_def *
branches(nir_builder *b, nir_tex_instr *tex, struct pass *pass,
         const struct texaddr_lookup_kind *kind, nir_def *sampler,
         struct samplers rest)
{
   if (!skip_plain(pass->options, &rest))
      return unchanged(b, tex);

   nir_push_if(b, nir_ieq_imm(b, sampler, rest.first));
   nir_def *own = lowered(b, tex, pass, kind, rest.first);
   nir_push_else(b, NULL);
   nir_def *other = branches(b, tex, pass, kind, sampler,
                             (struct samplers){rest.first + 1, rest.count - 1});
   nir_pop_if(b, NULL);
   return nir_if_phi(b, own, other);
}

static bool
lower_instr(nir_builder *b, nir_instr *instr, void *data)
{
   struct pass *pass = data;
   struct texaddr_lookup_kind kind;
   nir_def *result;

   if (instr->type != nir_instr_type_tex)
      return false;

   nir_tex_instr *tex = nir_instr_as_tex(instr);
   const struct samplers used = get_samplers(b->shader, tex);
   struct samplers keyed = used;
   const bool by_handle = get_handle(tex) && pass->options->load_handle_uniforms;
   if (!(by_handle || skip_plain(pass->options, &keyed)) ||
       !get_kind(b->shader, tex, &kind))
      return false;

   b->cursor = nir_before_instr(instr);
   if (used.count <= 1)
      result = lowered(b, tex, pass, &kind, used.first);
   else
      result = branches(b, tex, pass, &kind,
                        nir_iadd_imm(b, dynamic_index(b, tex), used.first), keyed);
   nir_def_replace(&tex->def, result);
   return true;
}

static bool
lower_shader(nir_shader *nir, struct pass *pass)
{
   if (!nir_shader_instructions_pass(nir, lower_instr, nir_metadata_none, pass))
      return false;

   nir_foreach_function_impl(impl, nir)
      nir_rematerialize_derefs_in_use_blocks_impl(impl);
   return true;
}

texaddr_status
texaddr_nir_lower(nir_shader *nir, const struct texaddr_nir_options *options,
                  bool *progress)
{
   struct pass pass = {.options = options};

   *progress = lower_shader(nir, &pass);
   return pass.status;
}

static nir_def *
load_for_handle(nir_builder *b, nir_def *handle, unsigned byte_offset,
                unsigned num_components, void *data)
{
   const struct texaddr_nir_variant *variant = data;

   return variant->load_handle_uniforms(b, handle, byte_offset, num_components,
                                        variant->data);
}

static nir_def *
load_for_sampler(nir_builder *b, unsigned sampler, unsigned byte_offset,
                 unsigned num_components, void *data)
{
   const struct texaddr_nir_variant *variant = data;
   const unsigned offset =
      variant->offset + sampler * sizeof(struct texaddr_uniforms) + byte_offset;

   if (variant->load_uniforms)
      return variant->load_uniforms(b, sampler, byte_offset, num_components,
                                    variant->data);
   b->shader->info.num_ubos = MAX2(b->shader->info.num_ubos, variant->ubo + 1);
   return nir_load_ubo(b, num_components, 32, nir_imm_int(b, variant->ubo),
                       nir_imm_int(b, offset), .align_mul = 16,
                       .align_offset = offset % 16, .range_base = offset,
                       .range = 4 * num_components);
}

/* What a driver's finalize_nir would have done to the new code. */
static void
clean_up(nir_shader *nir)
{
   bool progress;

   if (nir->options->lower_flrp32)
      nir_lower_flrp(nir, 32, false);
   if (nir->options->lower_to_scalar)
      nir_lower_alu_to_scalar(nir, nir->options->lower_to_scalar_filter, NULL);
   do {
      progress = nir_opt_algebraic(nir);
      progress |= nir_opt_constant_folding(nir);
      progress |= nir_opt_cse(nir);
      progress |= nir_opt_dce(nir);
   } while (progress);

   /* Derivatives may now need helper invocations. */
   nir_shader_gather_info(nir, nir_shader_get_entrypoint(nir));
}

bool
texaddr_nir_lower_variant(nir_shader *nir, struct texaddr_nir_variant *variant)
{
   const struct texaddr_nir_options options = {
      .gpu = variant->gpu,
      .keys = variant->key->samplers,
      .num_samplers = TEXADDR_STAGE_SAMPLERS,
      .load_uniforms = load_for_sampler,
      .data = variant,
      .load_handle_uniforms =
         variant->load_handle_uniforms ? load_for_handle : NULL,
   };
   struct pass pass = {.options = &options};
   const bool progress = lower_shader(nir, &pass);

   variant->status = pass.status;
   variant->exceeds_budget = pass.exceeds_budget;
   if (progress)
      clean_up(nir);
   return progress;
}
