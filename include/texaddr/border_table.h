/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * The slots of a table of border colours.
 */

#ifndef TEXADDR_BORDER_TABLE_H
#define TEXADDR_BORDER_TABLE_H

#include "gpu.h"

#ifdef __cplusplus
extern "C" {
#endif

/* These give TEXADDR_ERROR_UNSUPPORTED unless the storage is TEXADDR_STORAGE_TABLE.
 * texaddr_border_entry() also serves TEXADDR_STORAGE_PER_SAMPLER.
 */

struct texaddr_border_table;

/**
 * Manages \p memory, whose start the GPU knows as \p first_slot. The memory
 * must outlive the table. It is written when a slot is taken, under the
 * table's own lock, and never read.
 */
texaddr_status texaddr_border_table_create(const struct texaddr_gpu *gpu,
                                           void *memory, size_t size,
                                           uint32_t first_slot,
                                           struct texaddr_border_table **table);

/** Frees the table, and leaves its memory to the caller. */
void texaddr_border_table_destroy(struct texaddr_border_table *table);

/** Takes the slot that holds a colour, or gives TEXADDR_ERROR_TABLE_FULL. */
texaddr_status texaddr_border_table_acquire(struct texaddr_border_table *table,
                                            const struct texaddr_gpu *gpu,
                                            const union texaddr_color *color,
                                            const struct texaddr_view *view,
                                            uint32_t *slot);

/**
 * Drops one user of a slot, once the GPU has finished with it. It ignores
 * TEXADDR_NONE. TEXADDR_ERROR_ARGUMENT if the slot is free.
 */
texaddr_status texaddr_border_table_release(struct texaddr_border_table *table,
                                            uint32_t slot);

/** How many slots are in use, and how many there are. */
texaddr_status texaddr_border_table_count(struct texaddr_border_table *table,
                                          uint32_t *used, uint32_t *capacity);

/** The entry for a colour, for a driver that keeps its own table. */
texaddr_status texaddr_border_entry(const struct texaddr_gpu *gpu,
                                    const union texaddr_color *color,
                                    const struct texaddr_view *view,
                                    uint32_t *entry, size_t capacity);

/** Points words at a slot. TEXADDR_ERROR_ARGUMENT if they cannot name it. */
texaddr_status texaddr_set_border_slot(const struct texaddr_gpu *gpu,
                                       uint32_t slot,
                                       struct texaddr_words *words);

#ifdef __cplusplus
}
#endif

#endif /* TEXADDR_BORDER_TABLE_H */
