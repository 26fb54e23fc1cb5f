/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#include "compiler/nir/nir_serialize.h"
#include "util/mesa-blake3.h"

#include "texaddr_nir.h"
#include "variant.h"

/* For each shader, besides those that stages hold. */
#define MAX_VARIANTS 64

/* Two keys can give equal code, and a live shader cache would give both one handle.
 * Caches that go by the source's hash must tell them from the original too.
 */
static void
make_hash_unique(nir_shader *nir, const struct layer_variant *variant)
{
   const struct blob *original = &variant->shader->nir;
   const char *version = texaddr_version();
   struct mesa_blake3 hash;

   _mesa_blake3_init(&hash);
   _mesa_blake3_update(&hash, original->data, original->size);
   _mesa_blake3_update(&hash, &variant->key, sizeof(variant->key));
   _mesa_blake3_update(&hash, &variant->place->buffer, sizeof(variant->place->buffer));
   _mesa_blake3_update(&hash, version, strlen(version));
   _mesa_blake3_final(&hash, nir->info.source_blake3);
}

/* The driver takes the NIR. */
static void *
driver_create_shader(struct layer_context *ctx, const struct layer_shader *shader,
                     nir_shader *nir)
{
   if (shader->type == MESA_SHADER_COMPUTE) {
      struct pipe_compute_state state = shader->state.compute;

      state.ir_type = PIPE_SHADER_IR_NIR;
      state.prog = nir;
      return ctx->driver.create_compute_state(ctx->pipe, &state);
   }

   struct pipe_shader_state state = shader->state.graphics;

   state.type = PIPE_SHADER_IR_NIR;
   state.ir.nir = nir;
   switch (shader->type) {
#define CREATE(name, STAGE) \
   case MESA_SHADER_##STAGE: \
      return create_checked(ctx->driver.create_##name##_state, ctx->pipe, &state);
   FOR_GRAPHICS_STAGES(CREATE)
   default:
      return NULL;
   }
}

/* Gives the variant a handle, or returns why it cannot. */
static const char *
compile(struct layer_context *ctx, const struct layer_stage *stage,
        struct layer_variant *variant)
{
   struct pipe_screen *pscreen = ctx->pipe->screen;
   struct layer_shader *shader = variant->shader;
   const unsigned uniforms_end =
      variant->place->offset +
      util_bitcount(stage->helper->lowered) * sizeof(struct texaddr_uniforms);

   if (!variant->place->buffer &&
       uniforms_end > ctx->screen->limits[shader->type].max_const_buffer0_size)
      return "its uniforms have no room";

   struct texaddr_nir_variant pass = {.gpu = ctx->screen->gpu, .key = &variant->key};
   struct blob_reader reader;

   blob_reader_init(&reader, shader->nir.data, shader->nir.size);

   nir_shader *nir = nir_deserialize(NULL, shader->nir_options, &reader);

   NIR_PASS(_, nir, texaddr_nir_lower_placed, &pass, variant->place);
   if (pass.status != TEXADDR_OK ||
       (pscreen->finalize_nir && !driver_finalize_nir(pscreen, nir))) {
      ralloc_free(nir);
      return pass.status != TEXADDR_OK ? texaddr_status_message(pass.status)
                                       : "the driver refused it";
   }
   /* The front end picks their values by the original's list, which may differ. */
   nir->info.num_inlinable_uniforms = 0;
   make_hash_unique(nir, variant);

   void *handle = driver_create_shader(ctx, shader, nir);

   if (!handle)
      return "the driver refused it";
   if (!texaddr_layer_list_handle(ctx->screen, handle, shader)) {
      driver_delete_shader(ctx, shader->type, handle);
      return texaddr_status_message(TEXADDR_ERROR_MEMORY);
   }
   variant->handle = handle;

   if (pass.exceeds_budget)
      layer_report(ctx, CONFORMANCE, "approximates in a variant whose exact code is too "
                                     "large for the shader core");
   return NULL;
}

static void
delete_handle(struct layer_context *ctx, struct layer_variant *variant)
{
   if (variant->handle) {
      texaddr_layer_unlist_handle(ctx->screen, variant->handle);
      driver_delete_shader(ctx, variant->shader->type, variant->handle);
      variant->handle = NULL;
   }
}

static void
evict_oldest(struct layer_context *ctx, struct layer_shader *shader)
{
   struct layer_variant **oldest = NULL;

   for (struct layer_variant **link = &shader->variants; *link; link = &(*link)->next) {
      if (!p_atomic_read(&(*link)->holders))
         oldest = link;
   }
   if (oldest) {
      struct layer_variant *variant = *oldest;

      *oldest = variant->next;
      shader->num_variants--;
      delete_handle(ctx, variant);
      free(variant);
   }
}

static struct layer_variant *
new_variant(struct layer_context *ctx, const struct layer_stage *stage,
            const struct texaddr_place *place)
{
   struct layer_shader *shader = stage->shader;
   struct layer_variant *variant = malloc(sizeof(*variant));

   if (!variant)
      return NULL;

   if (shader->num_variants >= MAX_VARIANTS)
      evict_oldest(ctx, shader);
   *variant =
      (struct layer_variant){.shader = shader, .place = place, .key = stage->helper->key};
   shader->num_variants++;

   const char *failure = compile(ctx, stage, variant);
   const char *name = _mesa_shader_stage_to_string((unsigned)shader->type);

   if (failure)
      layer_report(ctx, ERROR, "failed to compile a variant of a %s shader: %s", name,
                   failure);
   else
      layer_report(ctx, PERF_INFO, "compiled a variant of a %s shader for samplers 0x%x",
                   name, stage->helper->lowered);
   return variant;
}

static bool
suits(const struct layer_variant *variant, const struct layer_stage *stage,
      const struct texaddr_place *place)
{
   return variant->place == place &&
          !memcmp(&variant->key, &stage->helper->key,
                  util_last_bit(stage->shader->used_slots) * sizeof(uint64_t));
}

/* Takes it off the shader's list. */
static struct layer_variant *
take_variant(const struct layer_stage *stage, const struct texaddr_place *place)
{
   for (struct layer_variant **link = &stage->shader->variants; *link;
        link = &(*link)->next) {
      struct layer_variant *variant = *link;

      if (suits(variant, stage, place)) {
         *link = variant->next;
         return variant;
      }
   }
   return NULL;
}

struct layer_variant *
texaddr_layer_choose_variant(struct layer_context *ctx, struct layer_stage *stage)
{
   struct layer_shader *shader = stage->shader;
   const struct texaddr_place *place =
      stage->constants.spare_is_taken || !shader->best_place.buffer ? &shader->joined_place
                                                                    : &shader->best_place;

   /* A place lies in its shader, so this is never a variant of another. */
   if (stage->variant && suits(stage->variant, stage, place))
      return stage->variant;

   simple_mtx_lock(&shader->lock);

   struct layer_variant *variant = take_variant(stage, place);

   if (!variant)
      variant = new_variant(ctx, stage, place);
   if (variant) {
      variant->next = shader->variants;
      shader->variants = variant;
      texaddr_layer_hold_variant(stage, variant);
   }
   simple_mtx_unlock(&shader->lock);
   return variant;
}

void
texaddr_layer_hold_variant(struct layer_stage *stage, struct layer_variant *variant)
{
   struct layer_variant *old = stage->variant;
   struct layer_shader *owner = old ? old->shader : NULL;

   if (variant)
      p_atomic_inc(&variant->holders);
   if (old)
      p_atomic_dec(&old->holders);
   texaddr_layer_shader_reference(&owner, variant ? variant->shader : NULL);
   stage->variant = variant;
}

void
texaddr_layer_delete_variants(struct layer_context *ctx, struct layer_shader *shader)
{
   struct layer_stage *stage = &ctx->stages[shader->type];
   const bool was_busy = ctx->is_busy;

   ctx->is_busy = true;
   if (stage->variant && stage->variant->shader == shader) {
      /* The driver must be as the front end believes. */
      if (stage->bound_shader && stage->bound_shader == stage->variant->handle) {
         driver_bind_shader(ctx, shader->type, shader->handle);
         stage->bound_shader = shader->handle;
      }
      texaddr_layer_hold_variant(stage, NULL);
   }

   simple_mtx_lock(&shader->lock);
   for (struct layer_variant *variant = shader->variants; variant; variant = variant->next)
      delete_handle(ctx, variant);
   simple_mtx_unlock(&shader->lock);
   ctx->is_busy = was_busy;
}

void
texaddr_layer_free_variants(struct layer_shader *shader)
{
   while (shader->variants) {
      struct layer_variant *variant = shader->variants;

      shader->variants = variant->next;
      free(variant);
   }
}
