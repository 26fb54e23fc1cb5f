/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#include <stdio.h>
#include <texaddr.h>

int main(void)
{
   const struct texaddr_gpu *gpu;
   struct texaddr_sampler_state state = {.wrap = {TEXADDR_WRAP_MIRROR_CLAMP_TO_BORDER}, .max_lod = 1000};
   struct texaddr_sampler sampler;
   if (texaddr_gpu_named("intel-gen9", &gpu) || texaddr_sampler_init(gpu, &state, &sampler))
      return 1;
   printf("word 3: %08x, shader code: %s\n", sampler.words.words[3], sampler.key ? "needed" : "none");
   return 0;
}
