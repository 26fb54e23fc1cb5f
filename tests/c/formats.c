/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#include "formats.h"

enum { X, Y, Z, W, ZERO, ONE, NONE };

#define U(bits) {bits, UTIL_FORMAT_TYPE_UNSIGNED, false}
#define I(bits) {bits, UTIL_FORMAT_TYPE_UNSIGNED, true}
#define F(bits) {bits, UTIL_FORMAT_TYPE_FLOAT, false}
#define BYTES   .nr_channels = 4, .channel = {U(8), U(8), U(8), U(8)}
#define ASTC    .layout = UTIL_FORMAT_LAYOUT_ASTC, .swizzle = {X, Y, Z, W}
#define ZS      .colorspace = UTIL_FORMAT_COLORSPACE_ZS

const struct named_format formats[] = {
   {"rgba8_unorm", {.swizzle = {X, Y, Z, W}, BYTES}},
   {"z16_unorm", {ZS, .swizzle = {X, NONE, NONE, NONE}, .channel = {U(16)}}},
   {"rgb8_unorm",
    {.layout = UTIL_FORMAT_LAYOUT_SUBSAMPLED, .swizzle = {X, Y, Z, ONE}}},
   {"bgra8_srgb",
    {.colorspace = UTIL_FORMAT_COLORSPACE_SRGB, .swizzle = {Z, Y, X, W}, BYTES}},
   {"argb8_unorm", {.swizzle = {Y, Z, W, X}, BYTES}},
   {"x8r8g8b8_unorm", {.swizzle = {Y, Z, W, ONE}, BYTES}},
   {"b8g8r8x8_unorm", {.swizzle = {Z, Y, X, ONE}, BYTES}},
   {"b5g6r5_unorm", {.swizzle = {Z, Y, X, ONE}, .channel = {U(5), U(6), U(5)}}},
   {"la16_uint", {.swizzle = {X, X, X, Y}, .channel = {I(16), I(16)}}},
   {"a8_unorm", {.swizzle = {ZERO, ZERO, ZERO, X}, .channel = {U(8)}}},
   {"i8_unorm", {.swizzle = {X, X, X, X}, .channel = {U(8)}}},
   {"s8_uint_z24_unorm",
    {ZS, .nr_channels = 2, .swizzle = {Y, X, NONE, NONE},
     .channel = {I(8), U(24)}}},
   {"x24s8_uint",
    {ZS, .nr_channels = 2, .swizzle = {NONE, Y, NONE, NONE},
     .channel = {U(24), I(8)}}},
   {"s8_uint", {ZS, .swizzle = {NONE, X, NONE, NONE}, .channel = {I(8)}}},
   {"bc5_unorm", {.layout = UTIL_FORMAT_LAYOUT_RGTC, .swizzle = {X, Y, ZERO, ONE}}},
   {"eac_r11_unorm",
    {.layout = UTIL_FORMAT_LAYOUT_ETC, .swizzle = {X, ZERO, ZERO, ONE}}},
   {"r8g8b8x8_unorm", {.swizzle = {X, Y, Z, ONE}, BYTES}},
   {"r8_unorm", {.swizzle = {X, ZERO, ZERO, ONE}, .channel = {U(8)}}},
   {"rgba16_float",
    {.swizzle = {X, Y, Z, W}, .channel = {F(16), F(16), F(16), F(16)}}},
   {"r32_float", {.swizzle = {X, ZERO, ZERO, ONE}, .channel = {F(32)}}},
   {"PIPE_FORMAT_Z24X8_UNORM",
    {ZS, .swizzle = {X, NONE, NONE, NONE}, .channel = {U(24)}}},
   {"bc1_rgb_unorm", {.layout = UTIL_FORMAT_LAYOUT_S3TC, .swizzle = {X, Y, Z, ONE}}},
   {"bc3_unorm", {.layout = UTIL_FORMAT_LAYOUT_S3TC, .swizzle = {X, Y, Z, W}}},
   {"astc_unorm", {ASTC, .name = "PIPE_FORMAT_ASTC_4x4"}},
   {"astc_float", {ASTC, .name = "PIPE_FORMAT_ASTC_4x4_FLOAT"}},
};

const size_t format_count = sizeof(formats) / sizeof(formats[0]);

const struct util_format_description *
util_format_description(enum pipe_format format)
{
   return &formats[format - FIRST_FORMAT].desc;
}

/* The adaptor asks only about compressed formats, and none here is signed. */
bool
util_format_is_snorm(enum pipe_format format)
{
   (void)format;
   return false;
}
