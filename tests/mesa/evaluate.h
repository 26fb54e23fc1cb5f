/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Runs a NIR shader on one quad, with texaddr's model as its texture unit. */

#ifndef EVALUATE_H
#define EVALUATE_H

#include "texaddr_nir.h"

#define LANES    4
#define SAMPLERS 3
#define SIDE     8
#define LEVELS   4
/* What the texture unit says of every sparse lookup. */
#define RESIDENT 7

struct machine {
   /** Input 0 of each pixel. Input 1 is the index of a sampler. */
   float coords[LANES][4];
   unsigned index;
   const struct texaddr_uniforms *uniforms;
   struct texaddr_place place; /**< of those. No other constant may be read. */
   bool reads_by_handle;       /**< the pass does not declare that block */
   struct texaddr_unit *units[SAMPLERS];
};

/** Section 8.14.1 of OpenGL 4.6, on a texture of SIDE texels each way. */
float lod_from(const float ddx[3], const float ddy[3]);

/** Gives what the first pixel stores, as 32-bit words. */
void evaluate(nir_shader *nir, const struct machine *machine, uint32_t out[5]);

#endif /* EVALUATE_H */
