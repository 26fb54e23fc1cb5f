/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * As pipe/p_state.h beside it, for formats. The test defines the functions.
 */

#ifndef MINI_U_FORMAT_H
#define MINI_U_FORMAT_H

#include "pipe/p_state.h"

enum {
   UTIL_FORMAT_LAYOUT_PLAIN,
   UTIL_FORMAT_LAYOUT_SUBSAMPLED,
   UTIL_FORMAT_LAYOUT_S3TC,
   UTIL_FORMAT_LAYOUT_RGTC,
   UTIL_FORMAT_LAYOUT_ETC,
   UTIL_FORMAT_LAYOUT_BPTC,
   UTIL_FORMAT_LAYOUT_ASTC,
   UTIL_FORMAT_LAYOUT_OTHER,
};

enum {
   UTIL_FORMAT_COLORSPACE_RGB,
   UTIL_FORMAT_COLORSPACE_SRGB,
   UTIL_FORMAT_COLORSPACE_ZS,
};

enum {
   UTIL_FORMAT_TYPE_UNSIGNED,
   UTIL_FORMAT_TYPE_SIGNED,
   UTIL_FORMAT_TYPE_FLOAT,
};

struct util_format_channel_description {
   unsigned size, type;
   bool pure_integer;
};

struct util_format_description {
   enum pipe_format format;
   unsigned layout, colorspace, nr_channels;
   unsigned char swizzle[4];
   struct util_format_channel_description channel[4];
   const char *name;
};

const struct util_format_description *
util_format_description(enum pipe_format format);

bool util_format_is_snorm(enum pipe_format format);

#endif /* MINI_U_FORMAT_H */
