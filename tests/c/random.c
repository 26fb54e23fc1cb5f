/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#include <math.h>

#include "gpus.h"
#include "random.h"

uint32_t
below(uint32_t end)
{
   static uint64_t seed = 1;

   seed = seed * 6364136223846793005u + 1442695040888963407u;
   return (seed >> 33) % end;
}

bool
one_in(uint32_t count)
{
   return !below(count);
}

/* Each of the lowest \p bits is set one time in \p rarity. */
static uint32_t
any_bits(unsigned bits, unsigned rarity)
{
   uint32_t set = 0;

   for (unsigned bit = 0; bit < bits; bit++)
      set |= (uint32_t)one_in(rarity) << bit;
   return set;
}

float
any_lod(void)
{
   static const float special[] = {0,    -0.0f, 0.01f, 0.1f,  0.25f,    -1,
                                   1000, 1e30f, -1e9f, 255.5f, INFINITY, NAN};

   if (one_in(3))
      return PICK(special);
   return one_in(2) ? below(14) : below(56) / 4.0f;
}

uint32_t
any_usage(void)
{
   return one_in(2) ? TEXADDR_USAGE_IMPLICIT_LOD : any_bits(13, 6);
}

void
any_state(struct texaddr_sampler_state *state)
{
   static const uint32_t channels[] = {0,          0,          1,
                                       0x3f800000, 0x3f800000, 0x3e99999a,
                                       0x80000000, 0xc0200000, 0x7fc00000};

   *state = (struct texaddr_sampler_state){0};
   for (unsigned axis = 0; axis < 3; axis++)
      state->wrap[axis] = axis && one_in(2) ? state->wrap[0] : below(8);
   state->min_img_filter = below(2);
   state->mag_img_filter = one_in(2) ? state->min_img_filter : below(2);
   state->min_mip_filter = below(3);
   state->compare = below(8);
   state->flags = any_bits(4, 5);
   state->options = any_bits(4, 6);
   state->max_anisotropy = one_in(3) ? below(20) : 0;
   state->reduction_mode = one_in(5) ? below(3) : 0;
   state->lod_bias = one_in(3) ? any_lod() - below(2) * 5 : 0;
   state->min_lod = one_in(2) ? any_lod() : 0;
   state->max_lod = one_in(2) ? any_lod() : 1000;
   for (unsigned c = 0; c < 4; c++)
      state->border_color.ui[c] =
         c && one_in(2) ? state->border_color.ui[0] : PICK(channels);
}

void
any_shape(struct texaddr_view *view)
{
   static const uint32_t sides[] = {1,   2,   3,   8,    13,   64,   250,
                                    256, 257, 512, 1000, 2048, 8192, 65536};
   const uint32_t target = view->target;
   const bool is_cube =
      target == TEXADDR_TARGET_CUBE || target == TEXADDR_TARGET_CUBE_ARRAY;
   uint32_t *size = view->size, longest, chain = 1;

   longest = size[0] = PICK(sides);
   size[1] = is_cube ? size[0] : target == TEXADDR_TARGET_1D ? 1 : PICK(sides);
   size[2] = is_cube ? 6 : 1;
   if (target == TEXADDR_TARGET_CUBE_ARRAY)
      size[2] *= 1 + below(3);
   if (target == TEXADDR_TARGET_3D || target == TEXADDR_TARGET_2D_ARRAY)
      size[2] = PICK(sides);

   if (target != TEXADDR_TARGET_1D_ARRAY)
      longest |= size[1];
   if (target == TEXADDR_TARGET_3D)
      longest |= size[2];
   while (longest >> chain && target != TEXADDR_TARGET_RECT)
      chain++;
   view->levels = one_in(2) ? chain : 1 + below(chain);
   view->border = one_in(12) && target != TEXADDR_TARGET_RECT ? 1 + below(2) : 0;
}

void
any_view(struct texaddr_view *view)
{
   static const char *const names[] = {
      "rgba8_unorm",  "rgba8_unorm",  "rgba8_unorm",    "bgra8_srgb",
      "b5g6r5_unorm", "r8_unorm",     "rg8_snorm",      "a8_unorm",
      "l8_unorm",     "la8_unorm",    "i8_unorm",       "r8g8b8x8_unorm",
      "rgba16_unorm", "rgba16_float", "rgba32_float",   "r32_float",
      "rgba8_uint",   "rg32_sint",    "la16_uint",      "s8_uint",
      "z16_unorm",    "z24_unorm",    "z32_float",      "s8_uint_z24_unorm",
      "bc1_unorm",    "bc5_snorm",    "eac_r11_unorm",  "rgb9e5_float",
   };
   static struct texaddr_format parsed[LENGTH_OF(names)];
   const unsigned format = below(LENGTH_OF(names));
   const bool is_swizzled = one_in(3);

   if (!parsed[format].widths[0])
      OK(texaddr_format_from_name(names[format], &parsed[format]));
   *view = (struct texaddr_view){.format = parsed[format]};
   view->target = one_in(2) ? TEXADDR_TARGET_2D : below(8);
   for (unsigned c = 0; c < 4; c++)
      view->swizzle[c] = is_swizzled && one_in(2) ? below(6) : c;
   any_shape(view);
}

static texaddr_status
create_on_any_device(struct texaddr_gpu **gpu)
{
   const struct texaddr_gpu *base = built_in_gpu(below(built_in_count()));
   struct texaddr_device device;

   OK(texaddr_gpu_get_device(base, &device));
   if (one_in(4)) {
      device.capabilities ^= any_bits(11, 6);
      device.max_lod_bias = 2 + below(3);
      device.max_anisotropy = 1 + below(16);
   }
   return texaddr_gpu_create_for_device(base, &device, gpu);
}

/* A description can have quirks together that no built-in GPU has. */
static texaddr_status
create_described(struct texaddr_gpu **gpu)
{
   static const struct texaddr_field_description fields[] = {
      {.role = TEXADDR_FIELD_WRAP_S, .width = 3},
      {.role = TEXADDR_FIELD_WRAP_T, .low_bit = 3, .width = 3},
      {.role = TEXADDR_FIELD_WRAP_R, .low_bit = 6, .width = 3},
      {.role = TEXADDR_FIELD_MIN_MIP_FILTER, .low_bit = 9, .width = 3,
       .code_count = 6, .codes = {0, 1, 2, 3, 4, 5}},
      {.role = TEXADDR_FIELD_MAG_FILTER, .low_bit = 12, .width = 1,
       .code_count = 2, .codes = {0, 1}},
      {.role = TEXADDR_FIELD_LOD_BIAS, .low_bit = 16, .width = 12, .fraction_bits = 6},
      {.role = TEXADDR_FIELD_MIN_LOD, .word = 1, .width = 12, .fraction_bits = 8},
      {.role = TEXADDR_FIELD_MAX_LOD, .word = 1, .low_bit = 12, .width = 12,
       .fraction_bits = 8},
   };
   struct texaddr_description description;
   struct texaddr_details details;

   OK(texaddr_description_init(&description));
   description.name = "random";
   description.fields = fields;
   description.field_count = LENGTH_OF(fields) - below(2) * 2;
   description.abilities.word_count = 2;
   description.abilities.shader_ops = any_bits(6, 2);
   description.abilities.features &= any_bits(17, 2);
   description.abilities.quirks = any_bits(27, 4);
   description.abilities.wrap_codes[TEXADDR_WRAP_CLAMP_TO_EDGE] = 2;
   for (uint32_t mode = 0; mode < 8; mode += 2) {
      if (one_in(2))
         description.abilities.wrap_codes[mode] = mode;
   }
   description.npot_modes = any_bits(8, 2) | 1 << TEXADDR_WRAP_CLAMP_TO_EDGE;

   OK(texaddr_details_init(&details));
   details.unmipped_span = one_in(3) ? 0 : -1;
   details.within_levels = one_in(3);
   details.least_max_lod = one_in(3) ? 0.125f : 0;
   return texaddr_gpu_create_with_details(&description, &details, NULL, 0, gpu);
}

struct texaddr_gpu *
any_gpu(void)
{
   const bool is_described = one_in(4);
   struct texaddr_gpu *gpu;

   for (unsigned tries = 0;; tries++) {
      CHECK(tries < 1000);
      if ((is_described ? create_described : create_on_any_device)(&gpu) == TEXADDR_OK)
         return gpu;
   }
}
