/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * The layer's private data. docs/architecture.md has its design.
 *
 * Every handle is the driver's own, and every bind goes to the driver as it came.
 * Before a draw, a stage is settled: whatever the plans want otherwise is bound
 * again. A substitute that comes back through a hook, as when u_blitter restores,
 * stands for its original.
 *
 * A threaded context creates shaders and samplers on the application's thread, so
 * their tables are locked. All else belongs to the driver's thread.
 */

#ifndef TEXADDR_LAYER_LAYER_H
#define TEXADDR_LAYER_LAYER_H

#include "util/bitscan.h"
#include "util/hash_table.h"
#include "util/log.h"
#include "util/simple_mtx.h"
#include "util/u_debug.h"
#include "util/u_dynarray.h"

#include "mesa_release.h"
#include "registry.h"
#include "texaddr_layer.h"
#include "texaddr_stage.h"

#define LAYER_SLOTS TEXADDR_STAGE_SAMPLERS
#define RECENT_SAMPLER_BITS 8

struct layer_sampler;
struct layer_shader;
struct layer_variant;

struct layer_screen {
   struct pipe_screen driver; /**< its functions before ours */
   const struct texaddr_gpu *gpu;
   struct texaddr_gpu *own_gpu;
   uint32_t options;
   bool logs;

   bool has_texrect;
   bool swizzles_border;
   bool packed_uniforms;
   bool wants_real_buffer0;
   unsigned buffer_alignment;
   struct {
      unsigned max_const_buffers, max_const_buffer0_size;
   } limits[LAYER_STAGES];

   simple_mtx_t lock;
   struct hash_table *shaders; /**< by the handle of each, and of each variant */
};

struct view_pair {
   struct pipe_sampler_view *original, *substitute;
};

struct layer_constants {
   /** Buffer 0 as the driver has it. That keeps it alive, so this has no reference. */
   struct pipe_constant_buffer bound;
   /** The stage's bit while our uniforms join buffer 0, so that a new one dirties it. */
   uint32_t joining;
   /** What we last bound there, and the front end's bytes that it stands for. */
   struct pipe_constant_buffer ours;
   struct util_dynarray our_bytes, original_bytes;
   /** How many of those bytes ours still has. */
   unsigned intact_size;

   unsigned spare_buffer;
   bool spare_is_taken; /**< by the front end */

   /** Where the helper's present uniforms are, if they have been sent. */
   bool is_sent;
   struct texaddr_place sent_to;
};

struct layer_stage {
   struct layer_constants constants;
   mesa_shader_stage type;

   /* What the driver has. It keeps the views alive. */
   void *bound_shader;
   void *bound_samplers[LAYER_SLOTS];
   struct pipe_sampler_view *bound_views[PIPE_MAX_SHADER_SAMPLER_VIEWS];
   unsigned num_samplers, num_views;

   /* What has happened since the stage was settled. */
   uint32_t new_samplers;
   bool has_new_shader;
   bool must_bind_shader; /**< the driver may not have bound_shader */
   bool must_plan;

   /* What the bound handles stand for. */
   struct layer_shader *shader;
   struct layer_sampler *samplers[LAYER_SLOTS];
   uint32_t foreign; /**< slots whose sampler is not always native */

   /** Held until another is chosen, since a driver may save and restore it. */
   struct layer_variant *variant;
   struct view_pair view_pairs[LAYER_SLOTS];
   uint32_t paired;

   struct texaddr_stage *helper; /**< it is large, so made at first use */
   uint32_t planned;             /**< the slots that the helper was last given */
};

struct layer_context {
   /* Masks of stages. */
   uint32_t dirty;
   uint32_t watched; /**< they have a foreign sampler, or something of ours */

   /** We are in the driver on our own account, and it restores what it binds. */
   bool is_busy;
   /** Marks the thread that is in u_blitter, or in a like operation. */
   const void *pauser;
   bool has_warned_of_hooks;

   struct pipe_context *pipe;
   struct layer_screen *screen;
   struct pipe_context driver; /**< its functions before ours */
   struct util_debug_callback debug;
   struct u_upload_mgr *uploader;

   simple_mtx_t lock;
   struct hash_table *samplers; /**< foreign ones, by each of their handles */
   struct {
      void *handle;
      struct layer_sampler *sampler;
   } recent_samplers[1 << RECENT_SAMPLER_BITS];

   struct layer_stage stages[LAYER_STAGES];
};

static inline struct layer_context *
layer_context(const struct pipe_context *pipe)
{
   return registry_find(pipe);
}

/** Notes a change that matters only to a stage that is watched. */
static inline void
must_plan(struct layer_context *ctx, struct layer_stage *stage)
{
   stage->must_plan = true;
   ctx->dirty |= ctx->watched & BITFIELD_BIT(stage->type);
}

/** Tells a developer through the debug callback, and the log if that is asked for. */
#define layer_report(ctx, type, format, ...)                                       \
   do {                                                                            \
      util_debug_message(&(ctx)->debug, type, "texaddr: " format, ##__VA_ARGS__); \
      if ((ctx)->screen->logs)                                                     \
         mesa_logi("texaddr: " format, ##__VA_ARGS__);                             \
   } while (0)

/** Replaces a function, unless the driver lacks it. */
#define HOOK(pipe, member) ((pipe)->member = (pipe)->member ? layer_##member : NULL)

/* bindless.c */
void texaddr_layer_hook_bindless(struct pipe_context *pipe);

/* binds.c */
void texaddr_layer_hook_binds(struct pipe_context *pipe);
bool texaddr_layer_is_paused_here(const struct layer_context *ctx);

/* constants.c */
void texaddr_layer_hook_constants(struct layer_context *ctx);
bool texaddr_layer_send_uniforms(struct layer_context *ctx, struct layer_stage *stage,
                                 const struct texaddr_place *place);
void texaddr_layer_withdraw_uniforms(struct layer_context *ctx,
                                     struct layer_stage *stage);
void texaddr_layer_release_constants(struct layer_context *ctx);

/* context.c */
struct pipe_context *texaddr_layer_context_create(struct pipe_screen *pscreen,
                                                  void *priv, unsigned flags);

/* draws.c */
void texaddr_layer_check_draw_hooks(struct layer_context *ctx);

/* settle.c */
void texaddr_layer_settle(struct layer_context *ctx, uint32_t stages);

/* target.c */
texaddr_status texaddr_layer_choose_gpu(struct layer_screen *screen,
                                        struct pipe_screen *pscreen,
                                        const struct texaddr_layer_config *config);

#endif /* TEXADDR_LAYER_LAYER_H */
