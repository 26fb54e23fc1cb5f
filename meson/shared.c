/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* The shared library is the archive, linked whole. meson needs one C file to do that. */
#include "texaddr.h"
