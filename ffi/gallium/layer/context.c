/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Gives the layer to each context, and takes it away again. */

#include "util/u_threaded_context.h"

#include "sampler.h"
#include "variant.h"
#include "view.h"

static void
layer_set_debug_callback(struct pipe_context *pipe,
                         const struct util_debug_callback *callback)
{
   struct layer_context *ctx = layer_context(pipe);

   ctx->debug = callback ? *callback : (struct util_debug_callback){0};
   if (ctx->driver.set_debug_callback)
      ctx->driver.set_debug_callback(pipe, callback);
}

static void
free_context(struct layer_context *ctx)
{
   texaddr_layer_free_samplers(ctx);
   simple_mtx_destroy(&ctx->lock);
   free(ctx);
}

static void
layer_destroy(struct pipe_context *pipe)
{
   struct layer_context *ctx = layer_context(pipe);

   /* The driver may yet unbind, draw, and delete objects of its own. */
   ctx->is_busy = true;
   texaddr_layer_release_constants(ctx);
   for (unsigned i = 0; i < LAYER_STAGES; i++) {
      struct layer_stage *stage = &ctx->stages[i];

      texaddr_layer_drop_view_pairs(stage, stage->paired);
      texaddr_layer_hold_variant(stage, NULL);
      texaddr_layer_shader_reference(&stage->shader, NULL);
      free(stage->helper);
   }

   registry_close(pipe);
   ctx->driver.destroy(pipe);
   texaddr_layer_unregister(pipe, ctx);
   free_context(ctx);
}

static bool
hook_context(struct layer_screen *screen, struct pipe_context *pipe)
{
   struct layer_context *ctx = calloc(1, sizeof(*ctx));

   if (!ctx)
      return false;

   ctx->pipe = pipe;
   ctx->screen = screen;
   ctx->driver = *pipe;
   for (unsigned i = 0; i < LAYER_STAGES; i++)
      ctx->stages[i].type = i;
   simple_mtx_init(&ctx->lock, mtx_plain);
   ctx->samplers = _mesa_pointer_hash_table_create(NULL);
   if (!ctx->samplers || !texaddr_layer_register(pipe, ctx)) {
      free_context(ctx);
      return false;
   }

   pipe->destroy = layer_destroy;
   pipe->set_debug_callback = layer_set_debug_callback;
   texaddr_layer_hook_bindless(pipe);
   texaddr_layer_hook_binds(pipe);
   texaddr_layer_hook_constants(ctx);
   texaddr_layer_hook_samplers(pipe);
   texaddr_layer_hook_shaders(pipe);
   texaddr_context_rehook(pipe);
   return true;
}

struct pipe_context *
texaddr_layer_context_create(struct pipe_screen *pscreen, void *priv, unsigned flags)
{
   struct layer_screen *screen = registry_find(pscreen);
   struct pipe_context *outer = screen->driver.context_create(pscreen, priv, flags);

   if (!outer)
      return NULL;

   /* The hooks go below a threaded context, which the front end knows by its draw_vbo. */
   const bool is_threaded = outer->draw_vbo == tc_draw_vbo;

   /* The caps are raised, so a context cannot go without us. */
   if (!hook_context(screen, is_threaded ? threaded_context(outer)->pipe : outer)) {
      outer->destroy(outer);
      return NULL;
   }
   return outer;
}
