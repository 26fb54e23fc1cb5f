/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#include "compiler/nir/nir_serialize.h"
#include "nir/tgsi_to_nir.h"
#include "tgsi/tgsi_parse.h"
#include "tgsi/tgsi_scan.h"

#include "texaddr_nir.h"
#include "variant.h"

static struct layer_shader *
new_shader(mesa_shader_stage type)
{
   struct layer_shader *shader = calloc(1, sizeof(*shader));

   if (shader) {
      shader->references = shader->creations = 1;
      shader->type = type;
      simple_mtx_init(&shader->lock, mtx_plain);
      blob_init(&shader->nir);
   }
   return shader;
}

void
texaddr_layer_shader_reference(struct layer_shader **dst, struct layer_shader *src)
{
   struct layer_shader *old = *dst;

   if (src)
      p_atomic_inc(&src->references);
   *dst = src;
   if (old && p_atomic_dec_zero(&old->references)) {
      texaddr_layer_free_variants(old);
      tgsi_free_tokens(old->tokens);
      blob_finish(&old->nir);
      simple_mtx_destroy(&old->lock);
      free(old);
   }
}

static uint32_t
slots_of(const struct texaddr_shader *usage)
{
   uint32_t slots = 0;

   for (unsigned slot = 0; slot < LAYER_SLOTS; slot++)
      slots |= usage->usage[slot] ? BITFIELD_BIT(slot) : 0;
   return slots;
}

/* It leaves used_slots at 0 if there is nothing to lower, or no memory. */
static void
copy_nir(const struct layer_screen *screen, struct layer_shader *shader, nir_shader *nir)
{
   texaddr_nir_note_usage(nir, &shader->usage);

   const uint32_t slots = slots_of(&shader->usage);

   if (!slots)
      return;

   nir_serialize(&shader->nir, nir, false);
   shader->nir_options = nir->options;
   shader->best_place = texaddr_nir_place_uniforms(
      nir, screen->limits[shader->type].max_const_buffers, screen->packed_uniforms);
   shader->joined_place = texaddr_nir_place_uniforms(nir, 1, screen->packed_uniforms);
   if (!shader->nir.out_of_memory)
      p_atomic_set(&shader->used_slots, slots);
}

/* tgsi_to_nir() has neither the other stages, nor Direct3D's separate samplers. */
static bool
can_translate(mesa_shader_stage type, const struct tgsi_token *tokens)
{
   struct tgsi_shader_info info;

   if (type != MESA_SHADER_VERTEX && type != MESA_SHADER_FRAGMENT &&
       type != MESA_SHADER_COMPUTE)
      return false;

   tgsi_scan_shader(tokens, &info);
   for (unsigned opcode = TGSI_OPCODE_SAMPLE; opcode <= TGSI_OPCODE_SAMPLE_INFO; opcode++) {
      if (info.opcode_count[opcode])
         return false;
   }
   return true;
}

uint32_t
texaddr_layer_used_slots(struct layer_context *ctx, struct layer_shader *shader)
{
   if (!p_atomic_read(&shader->creations))
      return 0;

   if (unlikely(!p_atomic_read(&shader->used_slots))) {
      simple_mtx_lock(&shader->lock);
      if (shader->tokens && can_translate(shader->type, shader->tokens)) {
         nir_shader *nir = tgsi_to_nir(shader->tokens, ctx->pipe->screen, false);

         copy_nir(ctx->screen, shader, nir);
         ralloc_free(nir);
      } else if (shader->tokens) {
         layer_report(ctx, CONFORMANCE, "approximates a TGSI shader that has no NIR form: "
                                        "it gets the nearest wrap modes");
      }
      tgsi_free_tokens(shader->tokens);
      shader->tokens = NULL;
      simple_mtx_unlock(&shader->lock);
   }
   return p_atomic_read(&shader->used_slots);
}

static bool
has_samplers(const struct tgsi_token *tokens)
{
   struct tgsi_shader_info info;

   tgsi_scan_shader(tokens, &info);
   return info.file_max[TGSI_FILE_SAMPLER] >= 0;
}

/* NULL for a shader that is never lowered. This comes before the driver has the code,
 * since it may free that at once.
 */
static struct layer_shader *
copy_shader(struct layer_context *ctx, mesa_shader_stage type, enum pipe_shader_ir ir,
            const void *code)
{
   /* A kernel's samplers are apart from its textures. */
   const bool is_nir =
      ir == PIPE_SHADER_IR_NIR && ((const nir_shader *)code)->info.stage != MESA_SHADER_KERNEL;
   const bool is_tgsi = ir == PIPE_SHADER_IR_TGSI && code && has_samplers(code);
   struct layer_shader *shader = is_nir || is_tgsi ? new_shader(type) : NULL;

   if (!shader)
      return NULL;

   if (is_nir)
      copy_nir(ctx->screen, shader, (nir_shader *)code);
   else
      shader->tokens = tgsi_dup_tokens(code);
   if (!shader->used_slots && !shader->tokens)
      texaddr_layer_shader_reference(&shader, NULL);
   return shader;
}

/* The screen must be locked. */
static struct layer_shader *
find_shader(struct layer_screen *screen, void *handle)
{
   const struct hash_entry *entry =
      handle ? _mesa_hash_table_search(screen->shaders, handle) : NULL;

   return entry ? entry->data : NULL;
}

static void *
note_creation(struct layer_screen *screen, struct layer_shader *copy, void *handle)
{
   simple_mtx_lock(&screen->lock);

   struct layer_shader *known = find_shader(screen, handle);

   if (known) {
      p_atomic_inc(&known->creations);
   } else if (handle && copy && _mesa_hash_table_insert(screen->shaders, handle, copy)) {
      copy->handle = handle;
      copy = NULL;
   }
   simple_mtx_unlock(&screen->lock);

   texaddr_layer_shader_reference(&copy, NULL);
   return handle;
}

bool
texaddr_layer_list_handle(struct layer_screen *screen, void *handle,
                          struct layer_shader *shader)
{
   simple_mtx_lock(&screen->lock);

   const bool is_listed = _mesa_hash_table_insert(screen->shaders, handle, shader) != NULL;

   simple_mtx_unlock(&screen->lock);
   return is_listed;
}

void
texaddr_layer_unlist_handle(struct layer_screen *screen, void *handle)
{
   simple_mtx_lock(&screen->lock);
   _mesa_hash_table_remove_key(screen->shaders, handle);
   simple_mtx_unlock(&screen->lock);
}

void
texaddr_layer_identify_shader(struct layer_context *ctx, struct layer_stage *stage)
{
   simple_mtx_lock(&ctx->screen->lock);
   texaddr_layer_shader_reference(&stage->shader,
                                  find_shader(ctx->screen, stage->bound_shader));
   simple_mtx_unlock(&ctx->screen->lock);
   stage->has_new_shader = false;
}

static void
delete_shader(struct layer_context *ctx, mesa_shader_stage type, void *handle)
{
   struct layer_screen *screen = ctx->screen;
   struct layer_shader *dead = NULL;

   simple_mtx_lock(&screen->lock);

   struct layer_shader *shader = find_shader(screen, handle);

   if (shader && p_atomic_dec_zero(&shader->creations)) {
      _mesa_hash_table_remove_key(screen->shaders, handle);
      dead = shader;
   }
   simple_mtx_unlock(&screen->lock);

   if (dead) {
      texaddr_layer_delete_variants(ctx, dead);
      if (ctx->stages[type].shader == dead)
         texaddr_layer_shader_reference(&ctx->stages[type].shader, NULL);
      texaddr_layer_shader_reference(&dead, NULL);
   }
   driver_delete_shader(ctx, type, handle);
}

static void *
create_graphics(struct layer_context *ctx, mesa_shader_stage type,
                void *(*create)(struct pipe_context *, const struct pipe_shader_state *),
                const struct pipe_shader_state *state)
{
   /* u_blitter deletes its shaders unseen, so that their handles would stay listed. */
   if (state->type == PIPE_SHADER_IR_TGSI && texaddr_layer_is_paused_here(ctx))
      return create(ctx->pipe, state);

   const void *code = state->type == PIPE_SHADER_IR_NIR ? (const void *)state->ir.nir
                                                        : (const void *)state->tokens;
   struct layer_shader *copy = copy_shader(ctx, type, state->type, code);

   if (copy)
      copy->state.graphics.stream_output = state->stream_output;
   return note_creation(ctx->screen, copy, create(ctx->pipe, state));
}

static void *
layer_create_compute_state(struct pipe_context *pipe, const struct pipe_compute_state *state)
{
   struct layer_context *ctx = layer_context(pipe);
   struct layer_shader *copy =
      copy_shader(ctx, MESA_SHADER_COMPUTE, state->ir_type, state->prog);

   if (copy)
      copy->state.compute = *state;
   return note_creation(ctx->screen, copy, ctx->driver.create_compute_state(pipe, state));
}

#define DEFINE_CREATE_HOOK(name, STAGE)                                                   \
   static void *layer_create_##name##_state(struct pipe_context *pipe,                    \
                                            const struct pipe_shader_state *state)        \
   {                                                                                      \
      struct layer_context *ctx = layer_context(pipe);                                    \
                                                                                          \
      return create_graphics(ctx, MESA_SHADER_##STAGE, ctx->driver.create_##name##_state, \
                             state);                                                      \
   }
FOR_GRAPHICS_STAGES(DEFINE_CREATE_HOOK)

#define DEFINE_DELETE_HOOK(name, STAGE)                                              \
   static void layer_delete_##name##_state(struct pipe_context *pipe, void *handle) \
   {                                                                                 \
      delete_shader(layer_context(pipe), MESA_SHADER_##STAGE, handle);               \
   }
FOR_ALL_STAGES(DEFINE_DELETE_HOOK)

void
texaddr_layer_hook_shaders(struct pipe_context *pipe)
{
#define HOOK_STAGE(name, STAGE)        \
   HOOK(pipe, create_##name##_state); \
   HOOK(pipe, delete_##name##_state);
   FOR_ALL_STAGES(HOOK_STAGE)
}
