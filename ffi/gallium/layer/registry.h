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
   /** The driver is destroying the key's object, and may reuse its address. */
   bool is_closing;
};

extern struct registry_entry texaddr_layer_registry[1 << REGISTRY_HASH_BITS];

static inline uint32_t
hash_pointer(const void *pointer, unsigned bits)
{
   return (uint32_t)(uintptr_t)pointer * 0x9e3779b1u >> (32 - bits);
}

/** NULL if the key is not registered. */
static inline struct registry_entry *
registry_entry(const void *key)
{
   struct registry_entry *entry =
      &texaddr_layer_registry[hash_pointer(key, REGISTRY_HASH_BITS)];

   while (entry && unlikely(p_atomic_read(&entry->key) != key))
      entry = p_atomic_read(&entry->next);
   return entry;
}

/** For a hook, whose screen or context is always registered. */
static inline void *
registry_find(const void *key)
{
   return registry_entry(key)->value;
}

/** For an object that may be new, and at the address of one that is still closing. */
static inline void *
registry_find_open(const void *key)
{
   const struct registry_entry *entry = key ? registry_entry(key) : NULL;

   return entry && !p_atomic_read(&entry->is_closing) ? entry->value : NULL;
}

static inline void
registry_close(const void *key)
{
   p_atomic_set(&registry_entry(key)->is_closing, true);
}

/** False without memory. */
bool texaddr_layer_register(const void *key, void *value);

/** The key's object may be freed by now, and another registered at its address. */
void texaddr_layer_unregister(const void *key, const void *value);

#endif /* TEXADDR_LAYER_REGISTRY_H */
