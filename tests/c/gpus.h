/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Every built-in GPU: those that texaddr_gpu_at() lists, and then the variants.
 */

#ifndef GPUS_H
#define GPUS_H

#include "check.h"

static inline const struct texaddr_gpu *
gpu_named(const char *name)
{
   const struct texaddr_gpu *gpu;

   OK(texaddr_gpu_named(name, &gpu));
   return gpu;
}

/** NULL past the last. */
static inline const struct texaddr_gpu *
built_in_gpu(size_t index)
{
   static const char *const variants[] = {
      "amd-r400",        "amd-cayman",      "intel-ironlake",   "intel-haswell",
      "intel-broadwell", "intel-dg2",       "nvidia-tesla",     "nvidia-gt200",
      "nvidia-gt215",    "nvidia-kepler",   "mali-midgard-v4",  "mali-t760",
      "mali-g71",        "mali-bifrost-v7", "mali-valhall-v10", "vivante-gc400",
      "amd-tahiti",      "adreno-a610",
   };
   const struct texaddr_gpu *gpu;
   size_t listed = 0;

   for (; texaddr_gpu_at(listed, &gpu) == TEXADDR_OK; listed++) {
      if (listed == index)
         return gpu;
   }
   return index - listed < LENGTH_OF(variants) ? gpu_named(variants[index - listed])
                                               : NULL;
}

static inline size_t
built_in_count(void)
{
   size_t count = 0;

   while (built_in_gpu(count))
      count++;
   return count;
}

#endif /* GPUS_H */
