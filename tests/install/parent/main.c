/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#include <stdbool.h>
#include <texaddr.h>

bool other_catches_its_panic(void);

int
main(void)
{
   const struct texaddr_gpu *gpu;

   return texaddr_gpu_named("skylake", &gpu) || !other_catches_its_panic();
}
