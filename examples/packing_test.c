/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* A driver's unit test of its own sampler packing. With an argument, the
 * packing gets a fault, to show what a failure looks like.
 */

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <texaddr.h>

static bool swaps_mirrors;

static uint32_t
fixed(float value, float low, float high)
{
   return (int32_t)(fminf(fmaxf(value, low), high) * 256);
}

static uint32_t
wrap_code(uint32_t wrap)
{
   switch (wrap) {
   case TEXADDR_WRAP_CLAMP_TO_EDGE:
      return 1;
   case TEXADDR_WRAP_MIRRORED_REPEAT:
      return swaps_mirrors ? 4 : 2;
   case TEXADDR_WRAP_CLAMP_TO_BORDER:
      return 3;
   case TEXADDR_WRAP_MIRROR_CLAMP_TO_EDGE:
      return swaps_mirrors ? 2 : 4;
   default:
      return 0;
   }
}

/* The code under test: the two words of an Adreno 4xx. */
static void
my_pack_sampler(const struct texaddr_sampler_state *s, uint32_t words[2])
{
   const uint32_t aniso = log2f(fmaxf(s->max_anisotropy, 1));
   const uint32_t linear = aniso ? 2 : 1;
   /* The chip always mipmaps, so the limits must keep it to level 0. */
   const float top =
      s->min_mip_filter == TEXADDR_MIP_NONE ? 0.125f : 4095 / 256.0f;

   words[0] = (s->min_mip_filter == TEXADDR_MIP_LINEAR) |
              s->mag_img_filter * linear << 1 | s->min_img_filter * linear << 3 |
              wrap_code(s->wrap[0]) << 5 | wrap_code(s->wrap[1]) << 8 |
              wrap_code(s->wrap[2]) << 11 | aniso << 14 |
              fixed(s->lod_bias, -16, 4095 / 256.0f) << 19;
   words[1] = (s->flags & TEXADDR_STATE_COMPARE ? s->compare : 0) << 1 |
              !(s->flags & TEXADDR_STATE_SEAMLESS_CUBE_MAP) << 4 |
              !!(s->flags & TEXADDR_STATE_UNNORMALIZED_COORDS) << 5 |
              fixed(s->max_lod, 0, top) << 8 | fixed(s->min_lod, 0, top) << 20;
}

static bool
packing_is_right(const struct texaddr_gpu *gpu)
{
   for (uint32_t number = 0; number < 10000; number++) {
      struct texaddr_sampler_state state;
      struct texaddr_words expected;
      uint32_t found[TEXADDR_MAX_WORDS];
      char differences[4096];
      size_t length;

      if (texaddr_example_state(gpu, number, &state) ||
          texaddr_encode(gpu, &state, NULL, &expected))
         return false;

      my_pack_sampler(&state, found);

      if (texaddr_compare_words(gpu, expected.words, found, expected.count,
                                differences, sizeof(differences), &length))
         return false;
      if (differences[0]) {
         printf("state %u:\n%s", number, differences);
         return false;
      }
   }
   return true;
}

int
main(int argc, char **argv)
{
   const struct texaddr_gpu *gpu;

   (void)argv;
   swaps_mirrors = argc > 1;
   return texaddr_gpu_named("adreno-a4xx", &gpu) || !packing_is_right(gpu);
}
