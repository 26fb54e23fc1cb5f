/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Shaders, and the cache of their variants by key. */

#include <stdlib.h>

#include "ex_private.h"

struct ex_shader *
ex_create_shader(unsigned slot, const struct texaddr_lookup_kind *kind)
{
   struct ex_shader *shader = calloc(1, sizeof(*shader));

   if (!shader || slot >= EX_MAX_SAMPLERS ||
       texaddr_lookup_kind_usage(kind, &shader->samplers.usage[slot]) != TEXADDR_OK) {
      free(shader);
      return NULL;
   }

   shader->slot = slot;
   shader->kind = *kind;
   return shader;
}

void
ex_bind_shader(struct ex_context *ctx, struct ex_shader *shader)
{
   ctx->shader = shader;
}

void
ex_delete_shader(struct ex_context *ctx, struct ex_shader *shader)
{
   if (ctx->shader == shader)
      ctx->shader = NULL;

   while (shader->variants) {
      struct ex_variant *variant = shader->variants;

      shader->variants = variant->next;
      texaddr_program_destroy(variant->program);
      free(variant);
   }
   free(shader);
}

texaddr_status
ex_get_variant(struct ex_context *ctx, uint64_t key,
               const struct texaddr_program **program)
{
   struct ex_shader *shader = ctx->shader;
   struct ex_variant *variant = shader->variants;

   while (variant && variant->key != key)
      variant = variant->next;

   if (!variant) {
      variant = malloc(sizeof(*variant));
      if (!variant)
         return TEXADDR_ERROR_MEMORY;

      const texaddr_status status =
         texaddr_program_create(ctx->gpu, key, &shader->kind, &variant->program);
      if (status != TEXADDR_OK) {
         free(variant);
         return status;
      }

      variant->key = key;
      variant->next = shader->variants;
      shader->variants = variant;
      ctx->stats.variants_compiled++;
   }

   *program = variant->program;
   return TEXADDR_OK;
}
