/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Gives a variant its uniforms, in the spare buffer or after the front end's own.
 *
 * A buffer of the front end's is never bound a second time, since it may have been
 * released meanwhile, and zink would then release it twice. So the spare buffer is
 * used only while it is empty, and buffer 0 is restored from a copy of its bytes.
 */

#include "util/u_inlines.h"

#include "layer.h"

/* What the GL front end gives its own. */
#define LEAST_ALIGNMENT 64

static inline bool
has_contents(const struct pipe_constant_buffer *cb)
{
   return cb && (cb->buffer || cb->user_buffer);
}

static ATTRIBUTE_NOINLINE void
set_block(struct pipe_context *pipe, mesa_shader_stage type, unsigned index,
          OWNERSHIP(bool take_ownership) const struct pipe_constant_buffer *cb)
{
   struct layer_context *ctx = layer_context(pipe);
   struct layer_stage *stage = &ctx->stages[type];

   if (index == stage->constants.spare_buffer) {
      stage->constants.spare_is_taken = has_contents(cb);
      stage->constants.is_sent = false;
      must_plan(ctx, stage);
   }
   ctx->driver.set_constant_buffer(pipe, type, index, OWNERSHIP(take_ownership) cb);
}

/* Most draws set buffer 0, so that is noted first and then passed on in a tail call. */
static void
layer_set_constant_buffer(struct pipe_context *pipe, mesa_shader_stage type,
                          unsigned index, OWNERSHIP(bool take_ownership)
                          const struct pipe_constant_buffer *cb)
{
   if (index) {
      set_block(pipe, type, index, OWNERSHIP(take_ownership) cb);
      return;
   }

   struct layer_context *ctx = layer_context(pipe);
   struct layer_constants *constants = &ctx->stages[type].constants;

   ctx->dirty |= constants->joining;
   constants->bound = likely(cb) ? *cb : (struct pipe_constant_buffer){0};
   ctx->driver.set_constant_buffer(pipe, type, 0, OWNERSHIP(take_ownership) cb);
}

void
texaddr_layer_hook_constants(struct layer_context *ctx)
{
   for (unsigned i = 0; i < LAYER_STAGES; i++)
      ctx->stages[i].constants.spare_buffer =
         texaddr_spare_buffer(ctx->screen->limits[i].max_const_buffers);
   HOOK(ctx->pipe, set_constant_buffer);
}

static void
bind_buffer(struct layer_context *ctx, const struct layer_stage *stage, unsigned index,
            const struct pipe_constant_buffer *cb)
{
   ctx->driver.set_constant_buffer(ctx->pipe, stage->type, index, OWNERSHIP(false) cb);
}

/* The driver's uploader may hold this draw's vertices, and would drop them when full. */
static bool
upload(struct layer_context *ctx, const void *data, unsigned size,
       struct pipe_constant_buffer *cb)
{
   *cb = (struct pipe_constant_buffer){.buffer_size = size};
   if (!ctx->uploader)
      ctx->uploader = u_upload_clone(ctx->pipe, ctx->pipe->const_uploader);
   if (!ctx->uploader)
      return false;

   upload_with_reference(ctx->uploader, 0, size,
                         MAX2(ctx->screen->buffer_alignment, LEAST_ALIGNMENT), data,
                         &cb->buffer_offset, &cb->buffer);
   u_upload_unmap(ctx->uploader);
   return cb->buffer != NULL;
}

static bool
send_to_spare(struct layer_context *ctx, const struct layer_stage *stage,
              const void *data, unsigned size)
{
   struct pipe_constant_buffer cb;

   if (!upload(ctx, data, size, &cb))
      return false;
   bind_buffer(ctx, stage, stage->constants.spare_buffer, &cb);
   pipe_resource_reference(&cb.buffer, NULL);
   return true;
}

static bool
is_ours(const struct layer_constants *constants)
{
   const struct pipe_constant_buffer *bound = &constants->bound, *ours = &constants->ours;

   return has_contents(ours) && bound->buffer == ours->buffer &&
          bound->buffer_offset == ours->buffer_offset &&
          bound->user_buffer == ours->user_buffer;
}

static bool
set_size(struct util_dynarray *bytes, unsigned size)
{
   if (size > bytes->capacity && !util_dynarray_ensure_cap(bytes, size))
      return false;
   bytes->size = size;
   return true;
}

/* User memory stays valid until the next bind. */
static bool
copy_original(struct layer_context *ctx, struct layer_constants *constants)
{
   const struct pipe_constant_buffer bound = constants->bound;
   const unsigned size = has_contents(&bound) ? bound.buffer_size : 0;
   struct pipe_transfer *transfer = NULL;
   const void *data = bound.user_buffer;

   if (!set_size(&constants->original_bytes, size))
      return false;
   if (!size)
      return true;

   if (!data)
      data = pipe_buffer_map_range(ctx->pipe, bound.buffer, bound.buffer_offset, size,
                                   PIPE_MAP_READ, &transfer);
   if (data)
      memcpy(constants->original_bytes.data, data, size);
   if (transfer)
      pipe_buffer_unmap(ctx->pipe, transfer);
   return data != NULL;
}

/* Binds the front end's first \p offset bytes, and then \p data. */
static bool
send_to_buffer0(struct layer_context *ctx, struct layer_stage *stage, unsigned offset,
                const void *data, unsigned size)
{
   struct layer_constants *constants = &stage->constants;

   if ((!is_ours(constants) && !copy_original(ctx, constants)) ||
       !set_size(&constants->our_bytes, offset + size))
      return false;

   const unsigned intact_size = MIN2(offset, constants->original_bytes.size);
   uint8_t *bytes = constants->our_bytes.data;
   struct pipe_constant_buffer cb = {.user_buffer = bytes, .buffer_size = offset + size};

   if (intact_size)
      memcpy(bytes, constants->original_bytes.data, intact_size);
   memset(bytes + intact_size, 0, offset - intact_size);
   if (size)
      memcpy(bytes + offset, data, size);
   if (ctx->screen->wants_real_buffer0 && !upload(ctx, bytes, offset + size, &cb))
      return false;

   bind_buffer(ctx, stage, 0, &cb);
   pipe_resource_reference(&constants->ours.buffer, NULL);
   constants->bound = constants->ours = cb;
   constants->intact_size = intact_size;
   return true;
}

void
texaddr_layer_withdraw_uniforms(struct layer_context *ctx, struct layer_stage *stage)
{
   struct layer_constants *constants = &stage->constants;

   if (!constants->joining)
      return;

   constants->joining = 0;
   constants->is_sent = false;
   /* The next shader may read more of the buffer than the last did. */
   if (is_ours(constants) && constants->intact_size < constants->original_bytes.size)
      send_to_buffer0(ctx, stage, constants->original_bytes.size, NULL, 0);
}

bool
texaddr_layer_send_uniforms(struct layer_context *ctx, struct layer_stage *stage,
                            const struct texaddr_place *place)
{
   struct layer_constants *constants = &stage->constants;
   struct texaddr_uniforms packed[LAYER_SLOTS];

   if (constants->is_sent && constants->sent_to.buffer == place->buffer &&
       constants->sent_to.offset == place->offset && (place->buffer || is_ours(constants)))
      return true;

   const unsigned size = texaddr_stage_pack_uniforms(stage->helper, packed);

   if (place->buffer) {
      texaddr_layer_withdraw_uniforms(ctx, stage);
      constants->is_sent = send_to_spare(ctx, stage, packed, size);
   } else {
      constants->joining = BITFIELD_BIT(stage->type);
      constants->is_sent = send_to_buffer0(ctx, stage, place->offset, packed, size);
   }
   constants->sent_to = *place;
   return constants->is_sent;
}

void
texaddr_layer_release_constants(struct layer_context *ctx)
{
   for (unsigned i = 0; i < LAYER_STAGES; i++) {
      struct layer_stage *stage = &ctx->stages[i];
      struct layer_constants *constants = &stage->constants;

      if (is_ours(constants))
         bind_buffer(ctx, stage, 0, NULL);
      if (stage->helper && constants->spare_buffer && !constants->spare_is_taken)
         bind_buffer(ctx, stage, constants->spare_buffer, NULL);
      pipe_resource_reference(&constants->ours.buffer, NULL);
      util_dynarray_fini(&constants->our_bytes);
      util_dynarray_fini(&constants->original_bytes);
   }
   if (ctx->uploader)
      u_upload_destroy(ctx->uploader);
}
