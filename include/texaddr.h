/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * All eight OpenGL wrap modes on every GPU. This includes every part of the
 * interface, and each part also compiles alone. texaddr/status.h has the
 * contract that every function keeps.
 */

#ifndef TEXADDR_H
#define TEXADDR_H

/* What a driver needs. */
#include "texaddr/border_table.h"
#include "texaddr/gpu.h"
#include "texaddr/plan.h"
#include "texaddr/program.h"
#include "texaddr/refit.h"
#include "texaddr/state.h"
#include "texaddr/status.h"

/* For tests and tools. */
#include "texaddr/describe.h"
#include "texaddr/model.h"
#include "texaddr/words.h"

/* For a GL front end. */
#include "texaddr/gl.h"
#include "texaddr/tile.h"

#endif /* TEXADDR_H */
