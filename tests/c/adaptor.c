/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* The view adaptor, on format descriptions laid out as Gallium's are. */

#include <string.h>

#include "check.h"
#include "texaddr_gallium.h"
#include "util/format/u_format.h"

enum { X, Y, Z, W, ZERO, ONE, NONE };

#define U(bits) {bits, UTIL_FORMAT_TYPE_UNSIGNED, false}
#define I(bits) {bits, UTIL_FORMAT_TYPE_UNSIGNED, true}

static const struct {
   const char *name;
   struct util_format_description desc;
} formats[] = {
   {"bgra8_srgb",
    {.colorspace = UTIL_FORMAT_COLORSPACE_SRGB, .swizzle = {Z, Y, X, W},
     .channel = {U(8), U(8), U(8), U(8)}}},
   {"argb8_unorm", {.swizzle = {Y, Z, W, X}, .channel = {U(8), U(8), U(8), U(8)}}},
   {"b5g6r5_unorm", {.swizzle = {Z, Y, X, ONE}, .channel = {U(5), U(6), U(5)}}},
   {"la16_uint", {.swizzle = {X, X, X, Y}, .channel = {I(16), I(16)}}},
   {"a8_unorm", {.swizzle = {ZERO, ZERO, ZERO, X}, .channel = {U(8)}}},
   {"i8_unorm", {.swizzle = {X, X, X, X}, .channel = {U(8)}}},
   {"z24_unorm",
    {.colorspace = UTIL_FORMAT_COLORSPACE_ZS, .swizzle = {Y, X, NONE, NONE},
     .channel = {I(8), U(24)}}},
   {"s8_uint",
    {.colorspace = UTIL_FORMAT_COLORSPACE_ZS, .swizzle = {NONE, X, NONE, NONE},
     .channel = {I(8)}}},
   {"bc5_unorm", {.layout = UTIL_FORMAT_LAYOUT_RGTC, .swizzle = {X, Y, ZERO, ONE}}},
   {"eac_r11_unorm",
    {.layout = UTIL_FORMAT_LAYOUT_ETC, .swizzle = {X, ZERO, ZERO, ONE}}},
};

static size_t current;

const struct util_format_description *
util_format_description(enum pipe_format format)
{
   (void)format;
   return &formats[current].desc;
}

bool
util_format_is_snorm(enum pipe_format format)
{
   (void)format;
   return strstr(formats[current].name, "snorm");
}

int
main(void)
{
   struct pipe_resource resource = {20, 6, 1};
   struct pipe_sampler_view pipe = {
      .target = PIPE_TEXTURE_2D_ARRAY,
      .swizzle_r = PIPE_SWIZZLE_1,
      .texture = &resource,
      .u.tex = {.first_layer = 2, .last_layer = 4, .first_level = 2,
                .last_level = 3},
   };
   struct texaddr_format expected;
   struct texaddr_view view;

   for (current = 0; current < sizeof(formats) / sizeof(formats[0]); current++) {
      OK(texaddr_view_from_pipe(&pipe, &view));
      OK(texaddr_format_from_name(formats[current].name, &expected));
      CHECK(!memcmp(&view.format, &expected, sizeof(expected)));
   }
   CHECK(view.size[0] == 5 && view.size[1] == 1 && view.size[2] == 3);
   CHECK(view.levels == 2 && view.swizzle[0] == TEXADDR_SWIZZLE_1);

   pipe.target = PIPE_BUFFER;
   CHECK(texaddr_view_from_pipe(&pipe, &view) == TEXADDR_ERROR_UNSUPPORTED);
   return 0;
}
