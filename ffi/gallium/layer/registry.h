/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Finds the layer's data for a screen or a context, which have no spare pointer.
 *
 * Every hook looks here, so readers take no lock. To allow that, entries are reused
 * and never freed.
 */

#ifndef TEXADDR_LAYER_REGISTRY_H
#define TEXADDR_LAYER_REGISTRY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "util/macros.h"
#include "util/u_atomic.h"

#define REGISTRY_HASH_BITS 8

struct registry_entry {
   const void *key; /**< NULL if the entry is free */
   void *value;
   struct registry_entry *next;
};

extern struct registry_entry texaddr_layer_registry[1 << REGISTRY_HASH_BITS];

static inline uint32_t
hash_pointer(const void *pointer, unsigned bits)
{
   return (uint32_t)(uintptr_t)pointer * 0x9e3779b1u >> (32 - bits);
}

/** NULL if the key is not registered. */
static inline void *
registry_find(const void *key)
{
   const struct registry_entry *entry =
      &texaddr_layer_registry[hash_pointer(key, REGISTRY_HASH_BITS)];

   while (unlikely(p_atomic_read(&entry->key) != key)) {
      entry = p_atomic_read(&entry->next);
      if (!entry)
         return NULL;
   }
   return entry->value;
}

/** False without memory. */
bool texaddr_layer_register(const void *key, void *value);

/** The key's object may be freed by now, and another registered at its address. */
void texaddr_layer_unregister(const void *key, const void *value);

#endif /* TEXADDR_LAYER_REGISTRY_H */
