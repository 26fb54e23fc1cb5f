/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Sampler state, formats and textures.
 */

#ifndef TEXADDR_STATE_H
#define TEXADDR_STATE_H

#include "status.h"

#ifdef __cplusplus
extern "C" {
#endif

#define TEXADDR_MAX_WORDS 24
#define TEXADDR_MAX_ENTRY_WORDS 32
#define TEXADDR_MAX_LEVELS 17
#define TEXADDR_MAX_ARGS 12
/** No slot, no argument, no code, or the GPU's own datapath. */
#define TEXADDR_NONE 0xffffffff

/* The wrap modes, filters, functions and swizzles have Gallium's numbers. */
enum texaddr_wrap {
   TEXADDR_WRAP_REPEAT,
   TEXADDR_WRAP_CLAMP,
   TEXADDR_WRAP_CLAMP_TO_EDGE,
   TEXADDR_WRAP_CLAMP_TO_BORDER,
   TEXADDR_WRAP_MIRRORED_REPEAT,
   TEXADDR_WRAP_MIRROR_CLAMP,
   TEXADDR_WRAP_MIRROR_CLAMP_TO_EDGE,
   TEXADDR_WRAP_MIRROR_CLAMP_TO_BORDER
};

enum texaddr_filter { TEXADDR_FILTER_NEAREST, TEXADDR_FILTER_LINEAR };

enum texaddr_mip { TEXADDR_MIP_NEAREST, TEXADDR_MIP_LINEAR, TEXADDR_MIP_NONE };

enum texaddr_func {
   TEXADDR_FUNC_NEVER,
   TEXADDR_FUNC_LESS,
   TEXADDR_FUNC_EQUAL,
   TEXADDR_FUNC_LEQUAL,
   TEXADDR_FUNC_GREATER,
   TEXADDR_FUNC_NOTEQUAL,
   TEXADDR_FUNC_GEQUAL,
   TEXADDR_FUNC_ALWAYS
};

enum texaddr_reduction {
   TEXADDR_REDUCTION_WEIGHTED_AVERAGE,
   TEXADDR_REDUCTION_MIN,
   TEXADDR_REDUCTION_MAX
};

enum texaddr_state_flag {
   TEXADDR_STATE_COMPARE = 1 << 0,
   TEXADDR_STATE_UNNORMALIZED_COORDS = 1 << 1,
   TEXADDR_STATE_SEAMLESS_CUBE_MAP = 1 << 2,
   TEXADDR_STATE_BORDER_COLOR_IS_INTEGER = 1 << 3
};

enum texaddr_option {
   /** The mirror-clamp modes show the border at zero, as ATI's text has it. */
   TEXADDR_OPTION_ATI_SEAM = 1 << 0,
   /** clamp means clamp_to_edge. */
   TEXADDR_OPTION_CLAMP_AS_EDGE = 1 << 1,
   /** Lower only the wrap modes and the border. Native modes then get key 0. */
   TEXADDR_OPTION_WRAPPING_ONLY = 1 << 2,
   /** Much cheaper code, which is approximate at the image's edge and beyond. */
   TEXADDR_OPTION_FAST = 1 << 3
};

/** RGBA. The texture's format says which member counts. */
union texaddr_color {
   float f[4];
   int32_t i[4];
   uint32_t ui[4];
};

struct texaddr_sampler_state {
   uint32_t wrap[3];        /**< enum texaddr_wrap, for S, T and R */
   uint32_t min_img_filter; /**< enum texaddr_filter */
   uint32_t mag_img_filter; /**< enum texaddr_filter */
   uint32_t min_mip_filter; /**< enum texaddr_mip */
   uint32_t compare;        /**< enum texaddr_func, if the flag is set */
   uint32_t flags;          /**< enum texaddr_state_flag */
   uint32_t options;        /**< enum texaddr_option */
   uint32_t max_anisotropy; /**< 0 and 1 mean off */
   float lod_bias;
   float min_lod;
   float max_lod;
   union texaddr_color border_color; /**< as the application gave it */
   uint32_t reduction_mode;          /**< enum texaddr_reduction */
   uint32_t reserved[2];
};

enum texaddr_base {
   TEXADDR_BASE_R,
   TEXADDR_BASE_RG,
   TEXADDR_BASE_RGB,
   TEXADDR_BASE_RGBA,
   TEXADDR_BASE_A,  /**< alpha */
   TEXADDR_BASE_L,  /**< luminance */
   TEXADDR_BASE_LA, /**< luminance-alpha */
   TEXADDR_BASE_I,  /**< intensity */
   TEXADDR_BASE_Z,  /**< depth */
   TEXADDR_BASE_S   /**< stencil */
};

enum texaddr_numeric {
   TEXADDR_NUMERIC_UNORM,
   TEXADDR_NUMERIC_SNORM,
   TEXADDR_NUMERIC_FLOAT,
   TEXADDR_NUMERIC_UINT,
   TEXADDR_NUMERIC_SINT,
   TEXADDR_NUMERIC_SRGB
};

enum texaddr_order {
   TEXADDR_ORDER_RGBA,
   TEXADDR_ORDER_BGRA,
   TEXADDR_ORDER_ARGB,
   TEXADDR_ORDER_ABGR
};

/** It decides the border colour's form. Texels are always given decoded. */
enum texaddr_compression {
   TEXADDR_COMPRESSION_NONE,
   TEXADDR_COMPRESSION_S3TC,
   TEXADDR_COMPRESSION_RGTC,
   TEXADDR_COMPRESSION_BPTC,
   TEXADDR_COMPRESSION_ETC,
   TEXADDR_COMPRESSION_EAC,
   TEXADDR_COMPRESSION_ASTC,
   TEXADDR_COMPRESSION_SHARED_EXPONENT
};

/**
 * Channels are packed from the lowest bit of a little-endian texel, between
 * any padding. The texel is whole bytes, and 24-bit depth takes four. A view of
 * a combined depth and stencil format has the other aspect as its padding.
 */
struct texaddr_format {
   uint8_t base;        /**< enum texaddr_base */
   uint8_t numeric;     /**< enum texaddr_numeric */
   uint8_t order;       /**< enum texaddr_order */
   uint8_t compression; /**< enum texaddr_compression */
   uint8_t widths[4];   /**< of the base's channels in RGBA order, then 0 */
   uint8_t padding[2];  /**< unread bits below and above the channels */
   uint16_t reserved[1];
};

enum texaddr_target {
   TEXADDR_TARGET_1D,
   TEXADDR_TARGET_2D,
   TEXADDR_TARGET_3D,
   TEXADDR_TARGET_RECT,
   TEXADDR_TARGET_CUBE,
   TEXADDR_TARGET_1D_ARRAY,
   TEXADDR_TARGET_2D_ARRAY,
   TEXADDR_TARGET_CUBE_ARRAY
};

enum texaddr_swizzle {
   TEXADDR_SWIZZLE_R,
   TEXADDR_SWIZZLE_G,
   TEXADDR_SWIZZLE_B,
   TEXADDR_SWIZZLE_A,
   TEXADDR_SWIZZLE_0,
   TEXADDR_SWIZZLE_1
};

/** A texture without its texels. Level 0 is the view's base level. */
struct texaddr_view {
   uint32_t target; /**< enum texaddr_target */
   struct texaddr_format format;
   /** Without the border. Layers, and six faces a cube, follow the axes. */
   uint32_t size[3];
   uint32_t levels;
   uint32_t border;     /**< the width of the image border, up to 4 */
   uint32_t swizzle[4]; /**< enum texaddr_swizzle */
   uint32_t reserved[3];
};

/** The memory of one level, image border included. A pitch of 0 is tight. */
struct texaddr_level {
   const void *data;
   size_t size;
   size_t row_pitch;
   size_t slice_pitch;
   size_t reserved[2];
};

struct texaddr_texture {
   struct texaddr_view view;
   struct texaddr_level levels[TEXADDR_MAX_LEVELS];
   uint32_t reserved[4];
};

/** Repeat, nearest, no mipmaps, LOD 0 to 1000, and all else zero. */
texaddr_status texaddr_sampler_state_init(struct texaddr_sampler_state *state);

/** The mode that a GL enum names, or TEXADDR_ERROR_ENUM. */
texaddr_status texaddr_wrap_from_gl(uint32_t gl_enum, uint32_t *wrap);

/** Parses "rgba8_unorm" or any API's name, or gives TEXADDR_ERROR_NAME. */
texaddr_status texaddr_format_from_name(const char *name,
                                        struct texaddr_format *format);

/** A view of one level, in a named format, with no border or swizzle. */
texaddr_status texaddr_view_init(uint32_t target, const char *format,
                                 uint32_t width, uint32_t height,
                                 uint32_t depth, struct texaddr_view *view);

#ifdef __cplusplus
}
#endif

#endif /* TEXADDR_STATE_H */
