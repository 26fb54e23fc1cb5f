/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Format descriptions laid out as Gallium's are. Format FIRST_FORMAT + i is
 * formats[i].
 */

#ifndef FORMATS_H
#define FORMATS_H

#include <stddef.h>

#include "util/format/u_format.h"

enum { FIRST_FORMAT = 100, FORMAT_RGBA8 = FIRST_FORMAT, FORMAT_Z16, FORMAT_YUYV };

struct named_format {
   const char *name;
   struct util_format_description desc;
};

extern const struct named_format formats[];
extern const size_t format_count;

#endif /* FORMATS_H */
