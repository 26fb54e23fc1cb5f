/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Puts each lookup's program in its place. */

#include "texaddr_nir.h"
#include "texaddr_nir_budget.h"
#include "texaddr_nir_replay.h"
#include "texaddr_nir_retype.h"
#include "texaddr_nir_uniforms.h"

struct pass {
   const struct texaddr_nir_options *options;
   texaddr_status status;
};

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
      status = texaddr_program_replay_packs(program, emit_pack, &replay, &value);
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

/* On a GPU that has every mode, the program for handles is the lookup itself. */
static bool
handles_need_code(const struct texaddr_gpu *gpu)
{
   const struct texaddr_lookup_kind plain = {.target = TEXADDR_TARGET_2D};
   struct texaddr_program *program = NULL;
   struct texaddr_program_info info = {.alu_ops = 1};

   if (texaddr_program_create(gpu, TEXADDR_KEY_BINDLESS, &plain, &program) == TEXADDR_OK)
      texaddr_program_get_info(program, &info);
   texaddr_program_destroy(program);
   return info.alu_ops;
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
   const bool by_handle = get_handle(tex) && pass->options->load_handle_uniforms &&
                          handles_need_code(pass->options->gpu);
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

texaddr_status
texaddr_nir_fit_budget(nir_shader *nir, const struct texaddr_gpu *gpu,
                       struct texaddr_stage_key *key,
                       struct texaddr_nir_fallbacks *fallbacks)
{
   const size_t count =
      nir->info.stage == MESA_SHADER_FRAGMENT ? list_lookups(nir, key, NULL) : 0;
   struct texaddr_shader_lookup *lookups = count ? calloc(count, sizeof(*lookups)) : NULL;
   struct texaddr_shader_cost own = {0};
   texaddr_status status = count ? TEXADDR_ERROR_MEMORY : TEXADDR_OK;
   uint32_t fits = true;

   *fallbacks = (struct texaddr_nir_fallbacks){0};
   for (unsigned i = 0; i < TEXADDR_STAGE_SAMPLERS; i++)
      fallbacks->reasons[i] = TEXADDR_NONE;

   if (lookups && find_cost(nir, &own)) {
      list_lookups(nir, key, lookups);
      status = texaddr_shader_fit(gpu, &own, lookups, count, key->samplers,
                                  fallbacks->reasons, TEXADDR_STAGE_SAMPLERS, &fits);
   }
   free(lookups);

   fallbacks->fits = fits;
   for (unsigned i = 0; i < TEXADDR_STAGE_SAMPLERS; i++)
      fallbacks->samplers |= (uint32_t)(fallbacks->reasons[i] != TEXADDR_NONE) << i;
   return status;
}

/* What a driver's finalize_nir would have done to the new code. */
static void
clean_up(nir_shader *nir)
{
   bool progress;

   if (nir->options->lower_flrp32) {
      /* Or it may take the work to be done. */
      nir->info.flrp_lowered = false;
      nir_lower_flrp(nir, 32, false);
   }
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

static bool
lower_variant(nir_shader *nir, struct texaddr_nir_variant *variant,
              struct uniform_reader *reader)
{
   struct texaddr_stage_key key = *variant->key;
   struct texaddr_nir_fallbacks fallbacks;
   const texaddr_status fitted =
      texaddr_nir_fit_budget(nir, variant->gpu, &key, &fallbacks);
   const struct texaddr_nir_options options = {
      .gpu = variant->gpu,
      .keys = key.samplers,
      .num_samplers = TEXADDR_STAGE_SAMPLERS,
      .load_uniforms = load_for_sampler,
      .data = reader,
      .load_handle_uniforms =
         variant->load_handle_uniforms ? load_for_handle : NULL,
   };
   struct pass pass = {.options = &options};
   const bool progress = lower_shader(nir, &pass);

   variant->status = pass.status != TEXADDR_OK ? pass.status : fitted;
   variant->exceeds_budget = fallbacks.samplers || !fallbacks.fits;
   if (progress) {
      declare_uniforms(nir, reader);
      retype_samplers(nir, &key);
      clean_up(nir);
   }
   return progress;
}

bool
texaddr_nir_lower_variant(nir_shader *nir, struct texaddr_nir_variant *variant)
{
   struct uniform_reader reader = {
      .variant = variant, .stored = ~0u, .ubo = variant->ubo, .offset = variant->offset};

   return lower_variant(nir, variant, &reader);
}

bool
texaddr_nir_lower_placed(nir_shader *nir, struct texaddr_nir_variant *variant,
                         const struct texaddr_place *place)
{
   struct uniform_reader reader = reader_for_place(nir, variant, place);

   return lower_variant(nir, variant, &reader);
}

struct texaddr_place
texaddr_nir_place_uniforms(const nir_shader *nir, unsigned max_const_buffers,
                           bool packed_uniforms)
{
   const unsigned used = nir->info.num_ubos + !nir->info.first_ubo_is_default_ubo;
   const unsigned last = texaddr_spare_buffer(max_const_buffers);

   if (last && used <= last)
      return (struct texaddr_place){.buffer = last};
   return (struct texaddr_place){.offset = VEC4_BYTES * nir->num_uniforms,
                                 .packed_uniforms = packed_uniforms};
}
