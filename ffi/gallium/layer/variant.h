/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * A shader's lowered forms. To the driver each is a whole shader of its own.
 */

#ifndef TEXADDR_LAYER_VARIANT_H
#define TEXADDR_LAYER_VARIANT_H

#include "shader.h"

struct layer_variant {
   struct layer_variant *next;
   struct layer_shader *shader;
   /** NULL if it could not be compiled, so that it is not tried at every draw. */
   void *handle;
   int holders; /**< stages, of any context */
   const struct texaddr_place *place;
   struct texaddr_stage_key key;
};

/** Makes the stage hold the variant for its helper's key. NULL without memory. */
struct layer_variant *texaddr_layer_choose_variant(struct layer_context *ctx,
                                                   struct layer_stage *stage);

void texaddr_layer_hold_variant(struct layer_stage *stage, struct layer_variant *variant);

/** Deletes the driver's objects, when the front end deletes the shader. */
void texaddr_layer_delete_variants(struct layer_context *ctx, struct layer_shader *shader);

/** Frees the records, which another context may have held until now. */
void texaddr_layer_free_variants(struct layer_shader *shader);

#endif /* TEXADDR_LAYER_VARIANT_H */
