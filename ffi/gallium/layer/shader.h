/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * A copy of each shader that samples, since the driver takes the front end's.
 *
 * Shaders belong to the screen, as contexts may share them.
 */

#ifndef TEXADDR_LAYER_SHADER_H
#define TEXADDR_LAYER_SHADER_H

#include "util/blob.h"

#include "layer.h"

struct layer_shader {
   /** The screen's table, and the stages that have it or a variant of it. */
   int references;
   /** A live shader cache gives one handle many times. It is dead at 0. */
   int creations;
   void *handle;
   mesa_shader_stage type;

   /** What it was created with, less the code. */
   union {
      struct pipe_shader_state graphics;
      struct pipe_compute_state compute;
   } state;

   simple_mtx_t lock; /**< of the members below */
   /** Until they are first needed, when they become NIR. */
   const struct tgsi_token *tokens;
   struct blob nir;
   const struct nir_shader_compiler_options *nir_options;
   struct texaddr_shader usage;
   uint32_t used_slots;
   /** For when the spare buffer is free, and for when it is not. */
   struct texaddr_place best_place, joined_place;

   struct layer_variant *variants; /**< the last used first */
   unsigned num_variants;
};

void texaddr_layer_hook_shaders(struct pipe_context *pipe);

void texaddr_layer_shader_reference(struct layer_shader **dst, struct layer_shader *src);

/** Finds what the stage's bound handle stands for. */
void texaddr_layer_identify_shader(struct layer_context *ctx, struct layer_stage *stage);

/** The slots that it samples. The other members can be read once this is not 0. */
uint32_t texaddr_layer_used_slots(struct layer_context *ctx, struct layer_shader *shader);

/** Makes a variant's handle stand for its shader. False without memory. */
bool texaddr_layer_list_handle(struct layer_screen *screen, void *handle,
                               struct layer_shader *shader);
void texaddr_layer_unlist_handle(struct layer_screen *screen, void *handle);

/* The driver's own functions, by stage. */

static inline void
driver_bind_shader(struct layer_context *ctx, mesa_shader_stage type, void *handle)
{
   switch (type) {
#define BIND(name, STAGE)                                 \
   case MESA_SHADER_##STAGE:                              \
      ctx->driver.bind_##name##_state(ctx->pipe, handle); \
      break;
   FOR_ALL_STAGES(BIND)
#undef BIND
   default:
      break;
   }
}

static inline void
driver_delete_shader(struct layer_context *ctx, mesa_shader_stage type, void *handle)
{
   switch (type) {
#define DELETE_STATE(name, STAGE)                           \
   case MESA_SHADER_##STAGE:                                \
      ctx->driver.delete_##name##_state(ctx->pipe, handle); \
      break;
   FOR_ALL_STAGES(DELETE_STATE)
#undef DELETE_STATE
   default:
      break;
   }
}

#endif /* TEXADDR_LAYER_SHADER_H */
