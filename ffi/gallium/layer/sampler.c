/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#include "sampler.h"

#include "nearest.h"

/* For each of the front end's samplers, unless more are bound. Most need one or two. */
#define MAX_SAMPLER_OBJECTS 4

static struct layer_sampler *
find_sampler(struct layer_context *ctx, void *handle)
{
   const unsigned index = hash_pointer(handle, RECENT_SAMPLER_BITS);

   if (!handle)
      return NULL;
   if (unlikely(ctx->recent_samplers[index].handle != handle)) {
      simple_mtx_lock(&ctx->lock);

      const struct hash_entry *entry = _mesa_hash_table_search(ctx->samplers, handle);

      ctx->recent_samplers[index].handle = handle;
      ctx->recent_samplers[index].sampler = entry ? entry->data : NULL;
      simple_mtx_unlock(&ctx->lock);
   }
   return ctx->recent_samplers[index].sampler;
}

void
texaddr_layer_identify_samplers(struct layer_context *ctx, struct layer_stage *stage)
{
   stage->foreign &= ~stage->new_samplers;
   u_foreach_bit(slot, stage->new_samplers) {
      stage->samplers[slot] = find_sampler(ctx, stage->bound_samplers[slot]);
      if (stage->samplers[slot])
         stage->foreign |= BITFIELD_BIT(slot);
   }
   stage->new_samplers = 0;
   stage->must_plan = true;
}

static void *
add_object(struct layer_context *ctx, struct layer_sampler *sampler,
           const struct pipe_sampler_state *state)
{
   struct sampler_object *object = malloc(sizeof(*object));
   void *handle = object ? ctx->driver.create_sampler_state(ctx->pipe, state) : NULL;
   bool is_listed = false;

   if (handle) {
      simple_mtx_lock(&ctx->lock);
      is_listed = _mesa_hash_table_insert(ctx->samplers, handle, sampler) != NULL;
      simple_mtx_unlock(&ctx->lock);
   }
   if (!is_listed) {
      if (handle)
         ctx->driver.delete_sampler_state(ctx->pipe, handle);
      free(object);
      return NULL;
   }

   *object = (struct sampler_object){sampler->objects, handle, *state};
   sampler->objects = object;
   sampler->num_objects++;
   return handle;
}

/* Its address may be used again, so no note of it can stay. */
static void
delete_handle(struct layer_context *ctx, void *handle)
{
   for (unsigned i = 0; i < LAYER_STAGES; i++) {
      struct layer_stage *stage = &ctx->stages[i];

      for (unsigned slot = 0; slot < LAYER_SLOTS; slot++) {
         if (stage->bound_samplers[slot] == handle) {
            stage->bound_samplers[slot] = NULL;
            stage->new_samplers |= BITFIELD_BIT(slot);
         }
      }
   }
   ctx->recent_samplers[hash_pointer(handle, RECENT_SAMPLER_BITS)].handle = NULL;

   simple_mtx_lock(&ctx->lock);
   _mesa_hash_table_remove_key(ctx->samplers, handle);
   simple_mtx_unlock(&ctx->lock);
   ctx->driver.delete_sampler_state(ctx->pipe, handle);
}

static void
delete_object(struct layer_context *ctx, struct layer_sampler *sampler,
              struct sampler_object **link)
{
   struct sampler_object *object = *link;

   *link = object->next;
   sampler->num_objects--;
   delete_handle(ctx, object->handle);
   free(object);
}

static bool
is_bound(const struct layer_context *ctx, const void *handle)
{
   for (unsigned i = 0; i < LAYER_STAGES; i++) {
      for (unsigned slot = 0; slot < LAYER_SLOTS; slot++) {
         if (ctx->stages[i].bound_samplers[slot] == handle)
            return true;
      }
   }
   return false;
}

static void
evict_oldest(struct layer_context *ctx, struct layer_sampler *sampler)
{
   struct sampler_object **oldest = NULL;

   for (struct sampler_object **link = &sampler->objects; *link; link = &(*link)->next) {
      if ((*link)->handle != sampler->handle && !is_bound(ctx, (*link)->handle))
         oldest = link;
   }
   if (oldest)
      delete_object(ctx, sampler, oldest);
}

void *
texaddr_layer_sampler_object(struct layer_context *ctx, struct layer_sampler *sampler,
                             const struct pipe_sampler_state *state)
{
   for (struct sampler_object **link = &sampler->objects; *link; link = &(*link)->next) {
      struct sampler_object *object = *link;

      if (!memcmp(&object->state, state, sizeof(*state))) {
         *link = object->next;
         object->next = sampler->objects;
         sampler->objects = object;
         return object->handle;
      }
   }
   if (sampler->num_objects >= MAX_SAMPLER_OBJECTS)
      evict_oldest(ctx, sampler);
   return add_object(ctx, sampler, state);
}

static void *
layer_create_sampler_state(struct pipe_context *pipe, const struct pipe_sampler_state *given)
{
   struct layer_context *ctx = layer_context(pipe);
   struct pipe_sampler_state nearest;

   if (!find_nearest(ctx->screen, given, &nearest))
      return ctx->driver.create_sampler_state(pipe, given);

   struct layer_sampler *sampler = calloc(1, sizeof(*sampler));

   if (sampler) {
      sampler->given = *given;
      sampler->handle = add_object(ctx, sampler, &nearest);
      if (sampler->handle)
         return sampler->handle;
   }

   /* Without a record it is taken for native, and draws unlowered. */
   free(sampler);
   return ctx->driver.create_sampler_state(pipe, &nearest);
}

static void
layer_delete_sampler_state(struct pipe_context *pipe, void *handle)
{
   struct layer_context *ctx = layer_context(pipe);
   struct layer_sampler *sampler = find_sampler(ctx, handle);

   if (!sampler) {
      delete_handle(ctx, handle);
      return;
   }
   while (sampler->objects)
      delete_object(ctx, sampler, &sampler->objects);
   free(sampler);
}

void
texaddr_layer_hook_samplers(struct pipe_context *pipe)
{
   HOOK(pipe, create_sampler_state);
   HOOK(pipe, delete_sampler_state);
}

/* The table has an entry for each object, so each entry frees one. */
static void
free_one_object(struct hash_entry *entry)
{
   struct layer_sampler *sampler = entry->data;
   struct sampler_object *object = sampler->objects;

   sampler->objects = object->next;
   free(object);
   if (!sampler->objects)
      free(sampler);
}

void
texaddr_layer_free_samplers(struct layer_context *ctx)
{
   _mesa_hash_table_destroy(ctx->samplers, free_one_object);
}
