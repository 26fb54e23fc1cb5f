/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Private to the stage helper: its cache of bindings.
 *
 * The hash leaves out the measures: sizes, levels and LOD limits. Bindings that
 * differ only in those are siblings and share a bucket, where a new one finds a
 * plan to refit.
 */

#ifndef TEXADDR_STAGE_CACHE_H
#define TEXADDR_STAGE_CACHE_H

#include "texaddr_stage.h"

/* A binding that has been idle for this many changes is no longer missed. */
#define STALE_AGE 8192

/* A state's bit-fields and its bias. */
#define STATE_HEAD offsetof(struct pipe_sampler_state, min_lod)

_Static_assert(STATE_HEAD == sizeof(uint64_t), "a state's head is one word");
_Static_assert(sizeof(((struct pipe_sampler_view *)0)->u) <=
                  sizeof(((struct texaddr_binding_id *)0)->view.range),
               "an id has room for a view's range");
_Static_assert(TEXADDR_STAGE_BINDINGS > TEXADDR_STAGE_SAMPLERS,
               "some binding is always idle");

static const struct pipe_sampler_state no_state = {
   .wrap_s = PIPE_TEX_WRAP_CLAMP_TO_EDGE,
   .wrap_t = PIPE_TEX_WRAP_CLAMP_TO_EDGE,
   .wrap_r = PIPE_TEX_WRAP_CLAMP_TO_EDGE,
   .min_mip_filter = PIPE_TEX_MIPFILTER_NONE,
};

/* Mesa leaves the padding after a view's levels uninitialised, and later releases
 * have members past that.
 */
static inline void
copy_range(char *range, const struct pipe_sampler_view *view)
{
   enum { LAYERS_AND_LEVELS = 6, PADDED = 8 };

   if (view->is_tex2d_from_buf) {
      memcpy(range, &view->u, sizeof(view->u));
      return;
   }
   memcpy(range, &view->u, LAYERS_AND_LEVELS);
   if (sizeof(view->u.tex) > PADDED)
      memcpy(range + PADDED, (const char *)&view->u + PADDED,
             sizeof(view->u.tex) - PADDED);
}

static inline void
identify(const struct pipe_sampler_state *state,
         const struct pipe_sampler_view *view, uint32_t usage,
         struct texaddr_binding_id *id)
{
   memset(&id->view, 0, sizeof(id->view));
   id->state = *(state ? state : &no_state);
   id->usage = usage;
   id->flags = 0;
   if (!view || view->target == PIPE_BUFFER || !view->texture)
      return;

   const struct texaddr_view_kind kind = {
      view->format,    view->astc_decode_format, view->is_tex2d_from_buf,
      view->target,    view->swizzle_r,          view->swizzle_g,
      view->swizzle_b, view->swizzle_a,
   };

   memcpy(&id->view.kind, &kind, sizeof(kind));
   id->view.width0 = view->texture->width0;
   id->view.height0 = view->texture->height0;
   id->view.depth0 = view->texture->depth0;
   copy_range((char *)id->view.range, view);
}

static inline bool
has_texels(const struct texaddr_binding_id *id)
{
   return id->view.kind.target != PIPE_BUFFER;
}

/* The width comes first, since that tells most siblings apart. */
static inline bool
same_id(const struct texaddr_binding_id *a, const struct texaddr_binding_id *b)
{
   return a->view.width0 == b->view.width0 &&
          !memcmp(&a->view, &b->view, sizeof(a->view)) &&
          !memcmp(&a->state, &b->state, sizeof(a->state)) && a->usage == b->usage;
}

/** The part of an id that siblings share. */
struct shared_part {
   uint64_t words[4];
};

static inline struct shared_part
shared_part_of(const struct texaddr_binding_id *id)
{
   struct shared_part part;
   uint32_t kind;

   memcpy(&kind, &id->view.kind, sizeof(kind));
   part.words[0] = kind | (uint64_t)id->usage << 32;
   memcpy(&part.words[1], &id->state, STATE_HEAD);
   memcpy(&part.words[2], &id->state.border_color, sizeof(union texaddr_color));
   return part;
}

static inline bool
are_siblings(const struct texaddr_binding_id *a, const struct texaddr_binding_id *b)
{
   const struct shared_part first = shared_part_of(a);
   const struct shared_part second = shared_part_of(b);

   return !memcmp(&first, &second, sizeof(first)) && a->flags == b->flags;
}

static inline struct texaddr_binding **
bucket_of(struct texaddr_stage *stage, const struct texaddr_binding_id *id)
{
   const struct shared_part part = shared_part_of(id);
   uint64_t hash = 0;

   for (unsigned i = 0; i < 4; i++)
      hash = (hash << 19 | hash >> 45) + part.words[i];
   hash *= 0x9e3779b97f4a7c15;
   return &stage->buckets[hash >> (64 - TEXADDR_STAGE_HASH_BITS)];
}

static inline uint32_t
idle_age(const struct texaddr_stage *stage, const struct texaddr_binding *binding)
{
   return binding->users ? 0 : stage->clock - binding->last_used + 1;
}

static struct texaddr_binding *
evict(struct texaddr_stage *stage, struct texaddr_binding *victim)
{
   struct texaddr_binding **link = bucket_of(stage, &victim->id);

   while (*link != victim)
      link = &(*link)->next;
   *link = victim->next;
   return victim;
}

/* An entry that costs nothing to take, or NULL. Each call looks at another. */
static inline struct texaddr_binding *
take_spare(struct texaddr_stage *stage)
{
   if (stage->cached < TEXADDR_STAGE_BINDINGS)
      return &stage->cache[stage->cached++];

   struct texaddr_binding *next =
      &stage->cache[stage->next_victim++ % TEXADDR_STAGE_BINDINGS];

   return idle_age(stage, next) > STALE_AGE ? evict(stage, next) : NULL;
}

/* The entry that has been idle the longest. The cache must be full. */
static struct texaddr_binding *
take_oldest(struct texaddr_stage *stage)
{
   struct texaddr_binding *oldest = stage->cache;
   uint32_t oldest_age = 0;

   for (unsigned i = 0; i < TEXADDR_STAGE_BINDINGS; i++) {
      const uint32_t age = idle_age(stage, &stage->cache[i]);

      if (age > oldest_age) {
         oldest = &stage->cache[i];
         oldest_age = age;
      }
   }
   return evict(stage, oldest);
}

/* Lists an entry that has been taken. */
static inline void
enter(struct texaddr_stage *stage, struct texaddr_binding **bucket,
      struct texaddr_binding *binding)
{
   binding->users = 0;
   binding->last_used = stage->clock;
   binding->next = *bucket;
   *bucket = binding;
}

static void
empty_cache(struct texaddr_stage *stage)
{
   memset(stage->buckets, 0, sizeof(stage->buckets));
   stage->cached = 0;
}

#endif /* TEXADDR_STAGE_CACHE_H */
