/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * All eight OpenGL wrap modes on every GPU.
 *
 * The contract of every function, unless its own comment adds to it:
 *
 * Ownership. The caller owns every struct and buffer, and no pointer is kept
 * after the call. Only the _create functions give memory away; pass it to the
 * matching _destroy, which ignores NULL. Outputs must not overlap inputs.
 *
 * Errors. A function returns a texaddr_status. On any status but TEXADDR_OK
 * it has written and changed nothing. Every function checks its pointers
 * (TEXADDR_ERROR_POINTER), enums and flags (TEXADDR_ERROR_ENUM), lengths
 * (TEXADDR_ERROR_LENGTH), reserved members (TEXADDR_ERROR_RESERVED), formats
 * (TEXADDR_ERROR_FORMAT) and views (TEXADDR_ERROR_VIEW). A pointer may be NULL
 * only where its comment says so, or where its count is 0.
 *
 * Threads. Any function may be called from any thread at any time. Handles
 * may be shared, as long as none is destroyed while it is in use.
 *
 * Growth. Zero a struct before filling it: reserved members must be 0, and
 * will keep today's behaviour at 0. Enums and flags only gain values.
 */

#ifndef TEXADDR_H
#define TEXADDR_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Status ------------------------------------------------------------ */

typedef uint32_t texaddr_status;

enum texaddr_status_code {
   TEXADDR_OK = 0,
   TEXADDR_ERROR_POINTER = 1,
   TEXADDR_ERROR_ENUM = 2,
   TEXADDR_ERROR_LENGTH = 3,
   TEXADDR_ERROR_RESERVED = 4,
   TEXADDR_ERROR_FORMAT = 5,
   TEXADDR_ERROR_VIEW = 6,
   TEXADDR_ERROR_NAME = 7,
   TEXADDR_ERROR_ARGUMENT = 8,
   TEXADDR_ERROR_UNSUPPORTED = 9,
   TEXADDR_ERROR_DESCRIPTION = 10,
   TEXADDR_ERROR_TABLE_FULL = 11,
   TEXADDR_ERROR_CALLBACK = 12,
   TEXADDR_ERROR_INTERNAL = 13,
   /* These equal the GL errors. */
   TEXADDR_ERROR_GL_INVALID_ENUM = 0x0500,
   TEXADDR_ERROR_GL_INVALID_VALUE = 0x0501,
   TEXADDR_ERROR_GL_INVALID_OPERATION = 0x0502
};

/** A sentence for any status. The string is static. */
const char *texaddr_status_message(texaddr_status status);

/** The linked release, for the key of a shader cache. The string is static. */
const char *texaddr_version(void);

/* ---- State ------------------------------------------------------------- */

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
   TEXADDR_OPTION_CLAMP_AS_EDGE = 1 << 1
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
   uint32_t reserved[3];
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
 * Channels are packed from the lowest bit of a little-endian texel, which is
 * padded to whole bytes. 24-bit depth takes four bytes.
 */
struct texaddr_format {
   uint8_t base;        /**< enum texaddr_base */
   uint8_t numeric;     /**< enum texaddr_numeric */
   uint8_t order;       /**< enum texaddr_order */
   uint8_t compression; /**< enum texaddr_compression */
   uint8_t widths[4];   /**< of the base's channels in RGBA order, then 0 */
   uint32_t reserved[1];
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

/** Parses a name such as "rgba8_unorm", or gives TEXADDR_ERROR_NAME. */
texaddr_status texaddr_format_from_name(const char *name,
                                        struct texaddr_format *format);

/** A view of one level, in a named format, with no border or swizzle. */
texaddr_status texaddr_view_init(uint32_t target, const char *format,
                                 uint32_t width, uint32_t height,
                                 uint32_t depth, struct texaddr_view *view);

/* ---- GPUs -------------------------------------------------------------- */

struct texaddr_gpu;

enum texaddr_shader_op {
   TEXADDR_OP_BIAS = 1 << 0,
   TEXADDR_OP_EXPLICIT_LOD = 1 << 1,
   TEXADDR_OP_GRADIENTS = 1 << 2,
   TEXADDR_OP_DERIVATIVES = 1 << 3,
   TEXADDR_OP_OFFSET = 1 << 4,
   TEXADDR_OP_GATHER = 1 << 5
};

enum texaddr_feature {
   TEXADDR_FEATURE_COMPARE = 1 << 0,
   TEXADDR_FEATURE_LOD_BIAS = 1 << 1,
   TEXADDR_FEATURE_LOD_LIMITS = 1 << 2,
   TEXADDR_FEATURE_TEXEL_COORDS = 1 << 3,
   TEXADDR_FEATURE_SEAMLESS_CUBES = 1 << 4,
   TEXADDR_FEATURE_SEPARATE_CUBE_FACES = 1 << 5,
   TEXADDR_FEATURE_VOLUMES = 1 << 6,
   TEXADDR_FEATURE_ARRAYS = 1 << 7,
   TEXADDR_FEATURE_CUBE_ARRAYS = 1 << 8,
   TEXADDR_FEATURE_FLOAT_FILTERING = 1 << 9,
   TEXADDR_FEATURE_NPOT_MIPMAPS = 1 << 10,
   TEXADDR_FEATURE_PRECISE_SHADERS = 1 << 11
};

enum texaddr_storage {
   TEXADDR_STORAGE_NONE,
   TEXADDR_STORAGE_PRESETS,
   TEXADDR_STORAGE_INLINE,
   TEXADDR_STORAGE_TABLE
};

enum texaddr_datapath {
   TEXADDR_DATAPATH_D3D11,
   TEXADDR_DATAPATH_RTX3060,
   TEXADDR_DATAPATH_NV2A,
   TEXADDR_DATAPATH_SGX545,
   TEXADDR_DATAPATH_LLVMPIPE
};

/** A sampler descriptor. */
struct texaddr_words {
   uint32_t words[TEXADDR_MAX_WORDS];
   uint32_t count;
   uint32_t needs_border_slot; /**< the words point into the border table */
   uint32_t reserved[2];
};

/** What a GPU has, built in or described. */
struct texaddr_abilities {
   uint32_t word_count;
   uint32_t wrap_codes[8];      /**< by mode; TEXADDR_NONE if not native */
   uint32_t shader_ops;         /**< enum texaddr_shader_op */
   uint32_t features;           /**< enum texaddr_feature */
   uint32_t border_storage;     /**< enum texaddr_storage */
   uint32_t border_entry_bytes; /**< for a table */
   uint32_t border_slots;       /**< for a table */
   uint32_t datapath;           /**< enum texaddr_datapath */
   uint32_t max_size;
   uint32_t reserved[8];
};

struct texaddr_gpu_info {
   char name[72];
   struct texaddr_abilities abilities;
   /** The bits of the wrap modes and the border, for packing the rest. */
   struct texaddr_words wrap_mask;
   /** The view that texaddr_sampler_init() assumes. */
   struct texaddr_view default_view;
   uint32_t reserved[8];
};

/** A built-in GPU, which lives for ever, or TEXADDR_ERROR_NAME. */
texaddr_status texaddr_gpu_named(const char *name,
                                 const struct texaddr_gpu **gpu);

/** The same by number from 0. Past the last, TEXADDR_ERROR_ARGUMENT. */
texaddr_status texaddr_gpu_at(size_t index, const struct texaddr_gpu **gpu);

/** What a GPU is called and what it has. */
texaddr_status texaddr_gpu_get_info(const struct texaddr_gpu *gpu,
                                    struct texaddr_gpu_info *info);

/** docs/adding-a-gpu.md lists the codes that each field needs. */
enum texaddr_field_role {
   TEXADDR_FIELD_WRAP_S,
   TEXADDR_FIELD_WRAP_T,
   TEXADDR_FIELD_WRAP_R,
   TEXADDR_FIELD_MIN_FILTER,
   TEXADDR_FIELD_MAG_FILTER,
   TEXADDR_FIELD_MIP_FILTER,
   TEXADDR_FIELD_COMPARE,
   TEXADDR_FIELD_COMPARE_ENABLE,
   TEXADDR_FIELD_UNNORMALIZED,
   TEXADDR_FIELD_SEAMLESS,
   TEXADDR_FIELD_ANISOTROPY,
   TEXADDR_FIELD_LOD_BIAS,
   TEXADDR_FIELD_MIN_LOD,
   TEXADDR_FIELD_MAX_LOD,
   TEXADDR_FIELD_BORDER_R,
   TEXADDR_FIELD_BORDER_G,
   TEXADDR_FIELD_BORDER_B,
   TEXADDR_FIELD_BORDER_A,
   TEXADDR_FIELD_BORDER_TYPE,
   TEXADDR_FIELD_BORDER_INDEX,
   TEXADDR_FIELD_CONSTANT
};

enum texaddr_encoding {
   TEXADDR_ENCODING_RAW32,
   TEXADDR_ENCODING_UNORM8,
   TEXADDR_ENCODING_UNORM16,
   TEXADDR_ENCODING_FLOAT16
};

struct texaddr_field_description {
   uint32_t role; /**< enum texaddr_field_role */
   uint32_t word;
   uint32_t low_bit;
   uint32_t width;
   uint32_t code_count;
   uint32_t codes[8];
   uint32_t fraction_bits; /**< of a LOD field */
   uint32_t rounds;        /**< 1 to round a LOD instead of cutting it */
   uint32_t reserved[5];
};

struct texaddr_description {
   const char *name;
   const struct texaddr_field_description *fields;
   size_t field_count;
   struct texaddr_abilities abilities;
   uint32_t border_encoding; /**< enum texaddr_encoding */
   /* Sets of modes, as 1 << enum texaddr_wrap. */
   uint32_t linear_only_modes; /**< wrong when either filter is nearest */
   uint32_t npot_modes;        /**< right at any size */
   uint32_t cube_modes;        /**< right on cube faces */
   uint32_t reserved[8];
};

/** The defaults of a description: no name, modes, fields or border. */
texaddr_status
texaddr_description_init(struct texaddr_description *description);

/**
 * A GPU of your own. On TEXADDR_ERROR_DESCRIPTION, and only then, \p message
 * gets as much as fits of a sentence that names the key at fault.
 */
texaddr_status texaddr_gpu_create(const struct texaddr_description *description,
                                  char *message, size_t message_size,
                                  struct texaddr_gpu **gpu);

/** Frees a created GPU, after the units on it. It ignores built-in ones. */
void texaddr_gpu_destroy(struct texaddr_gpu *gpu);

/**
 * The words for a state that is already in the hardware's terms.
 * TEXADDR_ERROR_UNSUPPORTED if a mode has no code. \p view may be NULL.
 */
texaddr_status texaddr_encode(const struct texaddr_gpu *gpu,
                              const struct texaddr_sampler_state *state,
                              const struct texaddr_view *view,
                              struct texaddr_words *words);

struct texaddr_decoded {
   struct texaddr_sampler_state state;
   uint32_t border_slot; /**< unless TEXADDR_NONE, it holds the colour */
   uint32_t field_count;
   uint32_t reserved_code_count;    /**< fields with an unknown value */
   struct texaddr_words stray_bits; /**< set, but owned by no field */
   uint32_t reserved[5];
};

struct texaddr_field_value {
   char name[32];
   char meaning[32];
   uint32_t word;
   uint32_t low_bit;
   uint32_t width;
   uint32_t value;
   uint32_t is_reserved_code;
   uint32_t reserved[3];
};

/**
 * Turns a dump back into state. \p view may be NULL. TEXADDR_ERROR_LENGTH
 * unless \p count is the GPU's.
 */
texaddr_status texaddr_decode(const struct texaddr_gpu *gpu,
                              const uint32_t *words, size_t count,
                              const struct texaddr_view *view,
                              struct texaddr_decoded *decoded);

/** One field of a dump. Past the last, TEXADDR_ERROR_ARGUMENT. */
texaddr_status texaddr_decode_field(const struct texaddr_gpu *gpu,
                                    const uint32_t *words, size_t count,
                                    size_t index,
                                    struct texaddr_field_value *field);

/* ---- Border tables ----------------------------------------------------- */

/* On a GPU without a table these give TEXADDR_ERROR_UNSUPPORTED. */

struct texaddr_border_table;

/**
 * Manages \p memory, whose start the GPU knows as \p first_slot. The memory
 * must outlive the table. It is written when a slot is taken, under the
 * table's own lock, and never read.
 */
texaddr_status texaddr_border_table_create(const struct texaddr_gpu *gpu,
                                           void *memory, size_t size,
                                           uint32_t first_slot,
                                           struct texaddr_border_table **table);

/** Frees the table, and leaves its memory to the caller. */
void texaddr_border_table_destroy(struct texaddr_border_table *table);

/** Takes the slot that holds a colour, or gives TEXADDR_ERROR_TABLE_FULL. */
texaddr_status texaddr_border_table_acquire(struct texaddr_border_table *table,
                                            const struct texaddr_gpu *gpu,
                                            const union texaddr_color *color,
                                            const struct texaddr_view *view,
                                            uint32_t *slot);

/**
 * Drops one user of a slot, once the GPU has finished with it. It ignores
 * TEXADDR_NONE. TEXADDR_ERROR_ARGUMENT if the slot is free.
 */
texaddr_status texaddr_border_table_release(struct texaddr_border_table *table,
                                            uint32_t slot);

/** How many slots are in use, and how many there are. */
texaddr_status texaddr_border_table_count(struct texaddr_border_table *table,
                                          uint32_t *used, uint32_t *capacity);

/** The entry for a colour, for a driver that keeps its own table. */
texaddr_status texaddr_border_entry(const struct texaddr_gpu *gpu,
                                    const union texaddr_color *color,
                                    const struct texaddr_view *view,
                                    uint32_t *entry, size_t capacity);

/** Points words at a slot. TEXADDR_ERROR_ARGUMENT if they cannot name it. */
texaddr_status texaddr_set_border_slot(const struct texaddr_gpu *gpu,
                                       uint32_t slot,
                                       struct texaddr_words *words);

/* ---- Planning ---------------------------------------------------------- */

/** The kinds of lookup that a shader makes through one sampler. */
enum texaddr_usage {
   TEXADDR_USAGE_IMPLICIT_LOD = 1 << 0,
   TEXADDR_USAGE_BIAS = 1 << 1,
   TEXADDR_USAGE_EXPLICIT_LOD = 1 << 2,
   TEXADDR_USAGE_GRADIENTS = 1 << 3,
   TEXADDR_USAGE_OFFSET = 1 << 4,
   TEXADDR_USAGE_GATHER = 1 << 5,
   TEXADDR_USAGE_COMPARE = 1 << 6
};

enum texaddr_route {
   TEXADDR_ROUTE_UNUSED,
   TEXADDR_ROUTE_NATIVE,
   TEXADDR_ROUTE_EQUIVALENT,
   TEXADDR_ROUTE_FOLD,
   TEXADDR_ROUTE_BLEND_BORDER,
   TEXADDR_ROUTE_SHADER_FILTER
};

enum texaddr_approximation {
   TEXADDR_APPROXIMATION_ANISOTROPY,
   TEXADDR_APPROXIMATION_NO_EXPLICIT_LOD,
   TEXADDR_APPROXIMATION_NO_DERIVATIVES,
   TEXADDR_APPROXIMATION_NO_NPOT_MIPMAPS
};

/** A state, with its words and key for ordinary lookups in the default view. */
struct texaddr_sampler {
   struct texaddr_sampler_state state;
   struct texaddr_words words;
   uint64_t key;
   uint32_t reserved[6];
};

/** What lowered code reads: four vec4s, as std140 lays them out. */
struct texaddr_uniforms {
   float size[4];
   float lod[4];
   union texaddr_color border;
   float storage[4];
};

struct texaddr_plan {
   struct texaddr_words words;
   /** Of the shader code; 0 for none. It holds for this release only. */
   uint64_t key;
   struct texaddr_uniforms uniforms;
   /** What the words encode, for a driver that packs its own. */
   struct texaddr_sampler_state hardware_state;
   /** The view to bind: it can differ in levels, swizzle and target. */
   struct texaddr_view hardware_view;
   uint32_t routes[3];     /**< enum texaddr_route */
   uint32_t missing;       /**< enum texaddr_feature */
   uint32_t approximation; /**< why not exact, or TEXADDR_NONE */
   uint32_t border_slot;   /**< to release later, or TEXADDR_NONE */
   uint32_t reserved[24];
};

/** The work of creating a sampler. It does not allocate. */
texaddr_status texaddr_sampler_init(const struct texaddr_gpu *gpu,
                                    const struct texaddr_sampler_state *state,
                                    struct texaddr_sampler *sampler);

/**
 * Adds what the view and the shader's \p usage decide, without allocating.
 *
 * With a \p table, a colour that needs a slot takes one; when none is free the
 * shader supplies it. With NULL, the caller sees to needs_border_slot.
 * TEXADDR_ERROR_UNSUPPORTED if the GPU lacks the target.
 * TEXADDR_ERROR_ARGUMENT if the usage has no lookup, or compares when the
 * state does not.
 */
texaddr_status texaddr_sampler_bind(const struct texaddr_gpu *gpu,
                                    const struct texaddr_sampler *sampler,
                                    const struct texaddr_view *view,
                                    uint32_t usage,
                                    struct texaddr_border_table *table,
                                    struct texaddr_plan *plan);

/** The reason in words. See texaddr_program_glsl() for the buffer. */
texaddr_status texaddr_approximation_reason(uint32_t approximation, char *text,
                                            size_t capacity, size_t *needed);

/* ---- Programs ---------------------------------------------------------- */

struct texaddr_program;

enum texaddr_lod_source {
   TEXADDR_LOD_IMPLICIT,
   TEXADDR_LOD_BIAS,
   TEXADDR_LOD_EXPLICIT,
   TEXADDR_LOD_GRADIENTS
};

enum texaddr_result {
   TEXADDR_RESULT_FLOAT,
   TEXADDR_RESULT_UINT,
   TEXADDR_RESULT_SINT
};

enum texaddr_lookup_flag {
   TEXADDR_LOOKUP_GATHER = 1 << 0,
   TEXADDR_LOOKUP_COMPARE = 1 << 1,
   TEXADDR_LOOKUP_PROJECTIVE = 1 << 2,
   /* The last two are for struct texaddr_lookup_kind only. */
   TEXADDR_LOOKUP_VARIABLE_OFFSET = 1 << 3,
   /** In any stage without derivatives. */
   TEXADDR_LOOKUP_VERTEX_STAGE = 1 << 4
};

/** The shape of one texture instruction. */
struct texaddr_lookup_kind {
   uint32_t target;     /**< enum texaddr_target */
   uint32_t result;     /**< enum texaddr_result */
   uint32_t lod_source; /**< enum texaddr_lod_source */
   uint32_t flags;      /**< enum texaddr_lookup_flag */
   uint32_t gather;     /**< the channel */
   int32_t offset[3];   /**< built into the program */
   uint32_t reserved[4];
};

/** The operands of one lookup. */
struct texaddr_lookup {
   float coord[4];      /**< the layer comes last */
   uint32_t lod_source; /**< enum texaddr_lod_source */
   uint32_t flags;      /**< enum texaddr_lookup_flag */
   uint32_t gather;     /**< the channel */
   int32_t offset[3];   /**< from -32 to 31 */
   float lod;           /**< or the bias */
   float ddx[3];        /**< after projection; given, or across the quad */
   float ddy[3];
   float reference;
   float projector;
   uint32_t reserved[5];
};

enum texaddr_type { TEXADDR_TYPE_FLOAT, TEXADDR_TYPE_BOOL, TEXADDR_TYPE_TEXEL };

/** a, b and c are the first arguments, and n is the immediate. */
enum texaddr_opcode {
   TEXADDR_OPCODE_CONSTANT,       /**< the float whose bits are n */
   TEXADDR_OPCODE_COORD,          /**< coordinate n, before projection */
   TEXADDR_OPCODE_PROJECTOR,
   TEXADDR_OPCODE_REFERENCE,      /**< before projection */
   TEXADDR_OPCODE_LOD,            /**< the LOD or bias operand */
   TEXADDR_OPCODE_GRADIENT_X,     /**< component n */
   TEXADDR_OPCODE_GRADIENT_Y,     /**< component n */
   TEXADDR_OPCODE_OFFSET,         /**< component n, as a float */
   TEXADDR_OPCODE_UNIFORM,        /**< float n of struct texaddr_uniforms */
   TEXADDR_OPCODE_BORDER_COLOR,   /**< its border, as a texel */
   TEXADDR_OPCODE_CONSTANT_TEXEL, /**< 1 where n has a bit, else 0 */
   TEXADDR_OPCODE_NEGATE,
   TEXADDR_OPCODE_ABS,
   TEXADDR_OPCODE_FLOOR,
   TEXADDR_OPCODE_FRACT,
   TEXADDR_OPCODE_SATURATE,
   TEXADDR_OPCODE_EXP2,
   TEXADDR_OPCODE_LOG2,
   TEXADDR_OPCODE_DDX,
   TEXADDR_OPCODE_DDY,
   TEXADDR_OPCODE_ADD,
   TEXADDR_OPCODE_SUBTRACT,
   TEXADDR_OPCODE_MULTIPLY,
   TEXADDR_OPCODE_DIVIDE,
   TEXADDR_OPCODE_MIN,
   TEXADDR_OPCODE_MAX,
   TEXADDR_OPCODE_LESS,
   TEXADDR_OPCODE_LESS_EQUAL,
   TEXADDR_OPCODE_EQUAL,
   TEXADDR_OPCODE_SELECT,  /**< a ? b : c */
   TEXADDR_OPCODE_MIX,     /**< a * (1 - c) + b * c; c is a float */
   TEXADDR_OPCODE_RED,     /**< the first channel of a texel */
   TEXADDR_OPCODE_VECTOR,  /**< a texel of four floats */
   TEXADDR_OPCODE_COLLECT, /**< channel n of each of four texels */
   /*
    * Taps. The coordinates are arguments 0 on, and the rest lie at the places
    * of enum texaddr_arg. When n is 1 the tap takes the lookup's own offset.
    */
   TEXADDR_OPCODE_TAP,
   TEXADDR_OPCODE_TAP_BIAS,
   TEXADDR_OPCODE_TAP_LOD,
   TEXADDR_OPCODE_TAP_GRADIENTS,
   TEXADDR_OPCODE_TAP_GATHER
};

enum texaddr_arg {
   TEXADDR_ARG_REFERENCE = 4,
   TEXADDR_ARG_LOD = 5,
   TEXADDR_ARG_DDX = 6,
   TEXADDR_ARG_DDY = 9
};

struct texaddr_instruction {
   uint32_t opcode; /**< enum texaddr_opcode */
   uint32_t result; /**< enum texaddr_type */
   uint32_t immediate;
   uint32_t args[TEXADDR_MAX_ARGS]; /**< earlier indices, or TEXADDR_NONE */
   uint32_t reserved[5];
};

struct texaddr_program_info {
   uint32_t instruction_count;
   uint32_t taps;
   uint32_t alu_ops;
   uint32_t tap_target; /**< 2D for a rectangle that is scaled */
   uint32_t shader_ops; /**< enum texaddr_shader_op */
   uint32_t reserved[7];
};

enum texaddr_dialect {
   TEXADDR_DIALECT_GLSL_ES_100,
   TEXADDR_DIALECT_GLSL_ES_300,
   TEXADDR_DIALECT_GLSL_330,
   TEXADDR_DIALECT_GLSL_450
};

/** What to add to a sampler's usage for this instruction. */
texaddr_status texaddr_lookup_kind_usage(const struct texaddr_lookup_kind *kind,
                                         uint32_t *usage);

/**
 * The code that stands in for one texture instruction. TEXADDR_ERROR_ARGUMENT
 * if no plan gave \p key for such a lookup.
 */
texaddr_status texaddr_program_create(const struct texaddr_gpu *gpu,
                                      uint64_t key,
                                      const struct texaddr_lookup_kind *kind,
                                      struct texaddr_program **program);

/** Frees a program. */
void texaddr_program_destroy(struct texaddr_program *program);

/** The size and the needs of a program. */
texaddr_status texaddr_program_get_info(const struct texaddr_program *program,
                                        struct texaddr_program_info *info);

/**
 * Builds one instruction in the driver's IR, and returns its value. \p args
 * has the values returned earlier, with NULL in the places that are not used.
 * Returning NULL ends the replay with TEXADDR_ERROR_CALLBACK.
 */
typedef void *(*texaddr_emit_fn)(void *user,
                                 const struct texaddr_instruction *instruction,
                                 void *const *args);

/**
 * Calls \p emit for each instruction, on this thread, and gives the last
 * value. \p user may be NULL.
 */
texaddr_status texaddr_program_replay(const struct texaddr_program *program,
                                      texaddr_emit_fn emit, void *user,
                                      void **result);

/**
 * The GLSL function <prefix>_sample and its uniforms, with no #version line.
 *
 * \p needed gets the size, terminator included. With a \p capacity of 0 that
 * is all; any other that is too small gives TEXADDR_ERROR_LENGTH.
 * TEXADDR_ERROR_UNSUPPORTED if the dialect cannot say it, and
 * TEXADDR_ERROR_ARGUMENT if \p prefix is no GLSL name.
 */
texaddr_status texaddr_program_glsl(const struct texaddr_program *program,
                                    uint32_t dialect, const char *prefix,
                                    char *text, size_t capacity,
                                    size_t *needed);

/** A SPIR-V module, likewise, counted in words. docs/lowering.md has its layout. */
texaddr_status texaddr_program_spirv(const struct texaddr_program *program,
                                     uint32_t *words, size_t capacity,
                                     size_t *needed);

/* ---- The model and the reference --------------------------------------- */

struct texaddr_unit;

enum texaddr_tap_kind {
   TEXADDR_TAP_TEXEL,
   TEXADDR_TAP_BORDER,
   TEXADDR_TAP_CUBE_CORNER
};

struct texaddr_axis_trace {
   int64_t fixed; /**< in texels; less one half under a linear filter */
   uint32_t fraction_bits;
   uint32_t fraction; /**< the weight of the second tap */
   int32_t taps[2];
   uint32_t reserved[2];
};

struct texaddr_tap_trace {
   int32_t position[3];
   uint32_t kind; /**< enum texaddr_tap_kind */
   uint64_t weight;
   int64_t value[4]; /**< codes if normalised, or else 32-bit patterns */
   uint32_t reserved[2];
};

struct texaddr_level_trace {
   uint32_t level;
   uint32_t share; /**< out of 256 */
   uint32_t axis_count;
   uint32_t tap_count;
   struct texaddr_axis_trace axes[3];
   struct texaddr_tap_trace taps[8];
   uint32_t reserved[4];
};

struct texaddr_trace {
   int32_t lod; /**< after the bias and the limits, in 1/256 */
   uint32_t minifies;
   uint32_t weight_bits;
   uint32_t level_count;
   struct texaddr_level_trace levels[2];
   double sums[4];
   union texaddr_color result;
   uint32_t reserved[8];
};

/**
 * A texture unit that reads \p words and the border table from slot 0.
 *
 * The GPU and the texels must outlive the unit and stay unchanged; the rest is
 * copied. \p datapath may be TEXADDR_NONE. TEXADDR_ERROR_ARGUMENT for a
 * reserved code; TEXADDR_ERROR_UNSUPPORTED for a view that the GPU lacks.
 */
texaddr_status texaddr_unit_create(const struct texaddr_gpu *gpu,
                                   const uint32_t *words, size_t count,
                                   const void *border_memory,
                                   size_t border_size,
                                   const struct texaddr_texture *texture,
                                   uint32_t datapath,
                                   struct texaddr_unit **unit);

/** Frees a unit. */
void texaddr_unit_destroy(struct texaddr_unit *unit);

/** One instruction. TEXADDR_ERROR_UNSUPPORTED if the GPU lacks it. */
texaddr_status texaddr_unit_sample(const struct texaddr_unit *unit,
                                   const struct texaddr_lookup *lookup,
                                   union texaddr_color *result);

/** The same, with every stage on the way. */
texaddr_status texaddr_unit_trace(const struct texaddr_unit *unit,
                                  const struct texaddr_lookup *lookup,
                                  struct texaddr_trace *trace);

/**
 * Many lookups on the vector path. \p lods may be NULL for 0.
 * TEXADDR_ERROR_ARGUMENT unless the texture is 2D.
 */
texaddr_status texaddr_unit_sample_batch(const struct texaddr_unit *unit,
                                         const float *s, const float *t,
                                         const float *lods, size_t count,
                                         union texaddr_color *results);

/**
 * Interprets a program, with \p unit serving its taps and giving its errors.
 * The result of a comparison is in all four channels, not yet swizzled.
 */
texaddr_status texaddr_program_run(const struct texaddr_program *program,
                                   const struct texaddr_uniforms *uniforms,
                                   const struct texaddr_unit *unit,
                                   const struct texaddr_lookup *lookup,
                                   union texaddr_color *result);

/**
 * The whole road: plan, words, program and model, with their errors.
 * \p approximation gets a reason, or TEXADDR_NONE if every plan is exact.
 */
texaddr_status texaddr_sample(const struct texaddr_gpu *gpu,
                              const struct texaddr_sampler_state *state,
                              const struct texaddr_texture *texture,
                              uint32_t datapath,
                              const struct texaddr_lookup *lookups,
                              size_t count, union texaddr_color *results,
                              uint32_t *approximation);

/** The specified result. TEXADDR_ERROR_ARGUMENT for an impossible lookup. */
texaddr_status
texaddr_reference_sample(const struct texaddr_sampler_state *state,
                         const struct texaddr_texture *texture,
                         const struct texaddr_lookup *lookup,
                         union texaddr_color *result);

/* ---- The GL front end -------------------------------------------------- */

/* These take GL's own enums, and also give the TEXADDR_ERROR_GL_ errors. */

/** A texture or sampler object. Each has its own lock. */
struct texaddr_gl_object;

enum texaddr_api { TEXADDR_API_COMPATIBILITY, TEXADDR_API_CORE, TEXADDR_API_ES };

enum texaddr_extension {
   TEXADDR_GL_EXT_TEXTURE_MIRROR_CLAMP = 1 << 0,
   TEXADDR_GL_ATI_TEXTURE_MIRROR_ONCE = 1 << 1,
   TEXADDR_GL_ARB_TEXTURE_MIRROR_CLAMP_TO_EDGE = 1 << 2,
   TEXADDR_GL_EXT_TEXTURE_MIRROR_CLAMP_TO_EDGE = 1 << 3,
   TEXADDR_GL_ARB_TEXTURE_MIRRORED_REPEAT = 1 << 4,
   TEXADDR_GL_OES_TEXTURE_MIRRORED_REPEAT = 1 << 5,
   TEXADDR_GL_ARB_TEXTURE_BORDER_CLAMP = 1 << 6,
   TEXADDR_GL_NV_TEXTURE_BORDER_CLAMP = 1 << 7,
   TEXADDR_GL_OES_TEXTURE_BORDER_CLAMP = 1 << 8,
   TEXADDR_GL_EXT_TEXTURE_BORDER_CLAMP = 1 << 9,
   TEXADDR_GL_ARB_TEXTURE_RECTANGLE = 1 << 10,
   TEXADDR_GL_OES_EGL_IMAGE_EXTERNAL = 1 << 11,
   TEXADDR_GL_EXT_EGL_IMAGE_EXTERNAL_WRAP_MODES = 1 << 12,
   TEXADDR_GL_OES_TEXTURE_NPOT = 1 << 13,
   TEXADDR_GL_OES_TEXTURE_3D = 1 << 14,
   TEXADDR_GL_ARB_SAMPLER_OBJECTS = 1 << 15,
   TEXADDR_GL_EXT_TEXTURE_FILTER_ANISOTROPIC = 1 << 16,
   TEXADDR_GL_EXT_SHADOW_SAMPLERS = 1 << 17,
   TEXADDR_GL_OES_TEXTURE_FLOAT_LINEAR = 1 << 18
};

/** A version that its API never had gives TEXADDR_ERROR_ARGUMENT. */
struct texaddr_gl_context {
   uint32_t api;        /**< enum texaddr_api */
   uint32_t version;    /**< 46 for 4.6 */
   uint32_t extensions; /**< enum texaddr_extension */
   uint32_t reserved[5];
};

/** The suffix of a parameter call, which gives the type of its values. */
enum texaddr_call {
   TEXADDR_CALL_I = 0,
   TEXADDR_CALL_F = 1,
   TEXADDR_CALL_IV = 2,
   TEXADDR_CALL_FV = 3,
   TEXADDR_CALL_IIV = 4,
   TEXADDR_CALL_IUIV = 5,
   /** Added to one of those for glTextureParameter. */
   TEXADDR_CALL_DIRECT = 1 << 8
};

enum texaddr_incomplete {
   TEXADDR_INCOMPLETE_BASE_LEVEL,
   TEXADDR_INCOMPLETE_MIPMAPS,
   TEXADDR_INCOMPLETE_CUBE,
   TEXADDR_INCOMPLETE_FILTER,
   TEXADDR_INCOMPLETE_WRAP,
   TEXADDR_INCOMPLETE_NPOT
};

/** A level as the application specified it. All zero for a missing one. */
struct texaddr_gl_image {
   struct texaddr_format format;
   uint32_t size[3]; /**< without the border; a cube's depth counts faces */
   uint32_t border;
   uint32_t reserved[3];
};

/** A texture object of a GL target, or with 0 a sampler object. */
texaddr_status texaddr_gl_object_create(const struct texaddr_gl_context *context,
                                        uint32_t target,
                                        struct texaddr_gl_object **object);

/** Frees an object. */
void texaddr_gl_object_destroy(struct texaddr_gl_object *object);

/** glTexParameter or glSamplerParameter, with \p count values. */
texaddr_status texaddr_gl_set(struct texaddr_gl_object *object, uint32_t name,
                              uint32_t call, const void *values, size_t count);

/** glGetTexParameter or glGetSamplerParameter, with room for \p count. */
texaddr_status texaddr_gl_get(const struct texaddr_gl_object *object,
                              uint32_t name, uint32_t call, void *values,
                              size_t count);

/** texaddr_gl_set() for one integer. */
static inline texaddr_status
texaddr_gl_parameteri(struct texaddr_gl_object *object, uint32_t name,
                      int32_t value)
{
   return texaddr_gl_set(object, name, TEXADDR_CALL_I, &value, 1);
}

/** texaddr_gl_set() for one float. */
static inline texaddr_status
texaddr_gl_parameterf(struct texaddr_gl_object *object, uint32_t name,
                      float value)
{
   return texaddr_gl_set(object, name, TEXADDR_CALL_F, &value, 1);
}

/** The state to hand to a driver. */
texaddr_status texaddr_gl_get_state(const struct texaddr_gl_object *object,
                                    struct texaddr_sampler_state *state);

/**
 * Whether a texture is complete with these levels. \p sampler may be NULL.
 * \p incomplete gets the reason, or TEXADDR_NONE; only then is \p view written.
 */
texaddr_status texaddr_gl_complete(const struct texaddr_gl_object *texture,
                                   const struct texaddr_gl_object *sampler,
                                   const struct texaddr_gl_image *images,
                                   size_t count, uint32_t *incomplete,
                                   struct texaddr_view *view);

/** Checks glTexImage, whose sizes include the border. A cube face is a target. */
texaddr_status texaddr_gl_tex_image(const struct texaddr_gl_context *context,
                                    uint32_t target,
                                    const struct texaddr_format *format,
                                    const int32_t size[3], int32_t border,
                                    struct texaddr_gl_image *image);

/** Checks glTexSubImage. An offset of -1 reaches the border. */
texaddr_status
texaddr_gl_tex_sub_image(const struct texaddr_gl_context *context,
                         uint32_t target, const struct texaddr_gl_image *image,
                         const int32_t offset[3], const int32_t size[3]);

/* ---- Image borders and tiling ------------------------------------------ */

/** The ordinary texture to allocate. TEXADDR_ERROR_UNSUPPORTED if too large. */
texaddr_status texaddr_view_storage(const struct texaddr_view *view,
                                    struct texaddr_view *storage);

/**
 * Where a block of a bordered level lies in the storage. The border is at
 * negative offsets. TEXADDR_ERROR_ARGUMENT if the block is not in the level.
 */
texaddr_status texaddr_storage_position(const struct texaddr_view *view,
                                        uint32_t level, const int32_t offset[3],
                                        const uint32_t size[3],
                                        uint32_t position[3]);

/** Copies such a block into the storage's memory, with the same errors. */
texaddr_status texaddr_update_storage(const struct texaddr_view *view,
                                      uint32_t level, const int32_t offset[3],
                                      const uint32_t size[3],
                                      const struct texaddr_level *texels,
                                      void *storage, size_t storage_size,
                                      size_t row_pitch, size_t slice_pitch);

/** How to split an image. TEXADDR_ERROR_ARGUMENT if that cannot be done. */
struct texaddr_tiling {
   uint32_t size[2];
   uint32_t max_size;    /**< across a tile, border included */
   uint32_t levels;      /**< the most that are wanted */
   uint32_t for_storage; /**< 1 if a tile's whole storage must fit max_size */
   uint32_t reserved[3];
};

struct texaddr_tiling_info {
   uint32_t grid[2];
   uint32_t tile_size[2];
   uint32_t levels; /**< how many stay seamless */
   uint32_t reserved[3];
};

struct texaddr_tile {
   uint32_t origin[2];
   uint32_t size[2];   /**< without the border */
   double range[2][2]; /**< of s, and of t */
   float matrix[16];   /**< as glLoadMatrixf takes it */
   uint32_t reserved[4];
};

/** A rectangle of the coordinate plane that shows one tile. */
struct texaddr_region {
   uint32_t tile[2];
   double range[2][2];
   float matrix[16];
   float mask_matrix[16];
   uint32_t reserved[4];
};

struct texaddr_vertex {
   float position[4]; /**< in clip space */
   float coord[2];
   float weights[3]; /**< of the triangle's corners, for other attributes */
   uint32_t reserved[3];
};

/** A convex polygon, to draw as a fan. */
struct texaddr_piece {
   struct texaddr_region region;
   uint32_t vertex_count;
   struct texaddr_vertex vertices[8];
   uint32_t reserved[3];
};

/** The grid of tiles. */
texaddr_status texaddr_tiling_get_info(const struct texaddr_tiling *tiling,
                                       struct texaddr_tiling_info *info);

/** One tile. TEXADDR_ERROR_ARGUMENT outside the grid. */
texaddr_status texaddr_tiling_get_tile(const struct texaddr_tiling *tiling,
                                       uint32_t column, uint32_t row,
                                       struct texaddr_tile *tile);

/**
 * Writes one level of a tile, border included and without gaps, given that
 * level of the image and the whole texture's state.
 */
texaddr_status texaddr_tiling_cut(const struct texaddr_tiling *tiling,
                                  uint32_t column, uint32_t row, uint32_t level,
                                  const struct texaddr_sampler_state *state,
                                  const struct texaddr_format *format,
                                  const struct texaddr_level *image,
                                  void *texels, size_t size);

/** The state to sample tiles with, given that of the whole texture. */
texaddr_status texaddr_tile_state(const struct texaddr_sampler_state *whole,
                                  struct texaddr_sampler_state *state);

/**
 * The regions that {s from, s to, t from, t to} meets, in the order to draw
 * them with the mask. See texaddr_program_glsl() for the buffer.
 */
texaddr_status texaddr_tiling_regions(const struct texaddr_tiling *tiling,
                                      uint32_t wrap_s, uint32_t wrap_t,
                                      const double range[4],
                                      struct texaddr_region *regions,
                                      size_t capacity, size_t *needed);

/** The pieces of a triangle, which cover it once. The buffer is likewise. */
texaddr_status texaddr_tiling_clip(const struct texaddr_tiling *tiling,
                                   uint32_t wrap_s, uint32_t wrap_t,
                                   const struct texaddr_vertex triangle[3],
                                   struct texaddr_piece *pieces,
                                   size_t capacity, size_t *needed);

/**
 * The mask texture and its state. Draw the regions in order, with the alpha
 * test on and a stencil that lets each pixel pass once.
 */
texaddr_status texaddr_mask(uint8_t texels[4], struct texaddr_view *view,
                            struct texaddr_sampler_state *state);

#ifdef __cplusplus
}
#endif

#endif /* TEXADDR_H */
