/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#include <stdlib.h>

#include "util/simple_mtx.h"

#include "registry.h"

struct registry_entry texaddr_layer_registry[1 << REGISTRY_HASH_BITS];

static simple_mtx_t writers_lock = SIMPLE_MTX_INITIALIZER;

/* The key's own entry, or else a free one. */
static struct registry_entry *
entry_for(const void *key)
{
   struct registry_entry *entry =
      &texaddr_layer_registry[hash_pointer(key, REGISTRY_HASH_BITS)];
   struct registry_entry *unused = NULL;

   for (;; entry = entry->next) {
      if (entry->key == key)
         return entry;
      if (!entry->key && !unused)
         unused = entry;
      if (!entry->next)
         break;
   }
   if (!unused) {
      unused = calloc(1, sizeof(*unused));
      p_atomic_set(&entry->next, unused);
   }
   return unused;
}

bool
texaddr_layer_register(const void *key, void *value)
{
   simple_mtx_lock(&writers_lock);

   struct registry_entry *entry = entry_for(key);

   if (entry) {
      entry->value = value;
      p_atomic_set(&entry->is_closing, false);
      p_atomic_set(&entry->key, key);
   }
   simple_mtx_unlock(&writers_lock);
   return entry != NULL;
}

void
texaddr_layer_unregister(const void *key, const void *value)
{
   simple_mtx_lock(&writers_lock);

   struct registry_entry *entry = entry_for(key);

   if (entry && entry->value == value)
      p_atomic_set(&entry->key, NULL);
   simple_mtx_unlock(&writers_lock);
}
