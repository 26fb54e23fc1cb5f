/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Encoding, decoding and comparing register words.
 */

#ifndef TEXADDR_WORDS_H
#define TEXADDR_WORDS_H

#include "gpu.h"

#ifdef __cplusplus
extern "C" {
#endif

/**
 * The words for a state that is already in the hardware's terms.
 * TEXADDR_ERROR_UNSUPPORTED if a mode has no code. \p view may be NULL.
 */
texaddr_status texaddr_encode(const struct texaddr_gpu *gpu,
                              const struct texaddr_sampler_state *state,
                              const struct texaddr_view *view,
                              struct texaddr_words *words);

struct texaddr_decoded {
   struct texaddr_sampler_state state;
   uint32_t border_slot; /**< unless TEXADDR_NONE, it holds the colour */
   uint32_t field_count;
   uint32_t reserved_code_count;    /**< fields with an unknown value */
   struct texaddr_words stray_bits; /**< set, but owned by no field */
   uint32_t reserved[5];
};

struct texaddr_field_value {
   char name[32];
   char meaning[32];
   uint32_t word;
   uint32_t low_bit;
   uint32_t width;
   uint32_t value;
   uint32_t is_reserved_code;
   uint32_t reserved[3];
};

/**
 * Turns words back into state. \p view may be NULL. TEXADDR_ERROR_LENGTH
 * unless \p count is the GPU's.
 */
texaddr_status texaddr_decode(const struct texaddr_gpu *gpu,
                              const uint32_t *words, size_t count,
                              const struct texaddr_view *view,
                              struct texaddr_decoded *decoded);

/** One field of the words. Past the last, TEXADDR_ERROR_ARGUMENT. */
texaddr_status texaddr_decode_field(const struct texaddr_gpu *gpu,
                                    const uint32_t *words, size_t count,
                                    size_t index,
                                    struct texaddr_field_value *field);

/** State \p number of an endless series that needs no shader on this GPU. */
texaddr_status texaddr_example_state(const struct texaddr_gpu *gpu,
                                     uint32_t number,
                                     struct texaddr_sampler_state *state);

/**
 * A line of text for each field in which two descriptors differ, and so an empty
 * string if they agree. The view's bits, table indices, options that change no
 * result and an unused border colour do not count. The buffer is counted.
 */
texaddr_status texaddr_compare_words(const struct texaddr_gpu *gpu,
                                     const uint32_t *expected,
                                     const uint32_t *found, size_t count,
                                     char *text, size_t capacity,
                                     size_t *needed);

#ifdef __cplusplus
}
#endif

#endif /* TEXADDR_WORDS_H */
