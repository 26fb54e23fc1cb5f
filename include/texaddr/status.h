/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Status codes, and the contract that every function keeps.
 *
 * The contract of every function, unless its own comment adds to it:
 *
 * Ownership. The caller owns every struct and buffer, and no pointer is kept
 * after the call. Only the _create functions give memory away; pass it to the
 * matching _destroy, which ignores NULL. A result that is one struct may lie
 * over an input. An output buffer must not.
 *
 * Errors. A function returns a texaddr_status. On any status but TEXADDR_OK
 * it has written and changed nothing. Every function checks its pointers
 * (TEXADDR_ERROR_POINTER), enums and flags (TEXADDR_ERROR_ENUM), lengths
 * (TEXADDR_ERROR_LENGTH), reserved members (TEXADDR_ERROR_RESERVED), formats
 * (TEXADDR_ERROR_FORMAT) and views (TEXADDR_ERROR_VIEW). A pointer may be NULL
 * only where its comment says so, or where its count is 0.
 *
 * Memory. The calls that a driver makes never abort. They give
 * TEXADDR_ERROR_MEMORY, if they allocate at all: _gpu_named, _gpu_at,
 * _gpu_get_info, _gpu_get_device, _gpu_get_native_wrap, and those in
 * border_table.h, plan.h, refit.h and program.h, but for _program_glsl and
 * _program_spirv. Any other call can abort when memory runs out, as Rust's
 * standard library does.
 *
 * Counted buffers. \p needed gets the size of the result, with a string's
 * terminator. With a \p capacity of 0 that is all; any other that is too small
 * gives TEXADDR_ERROR_LENGTH.
 *
 * Threads. Any function may be called from any thread at any time. Handles
 * may be shared, as long as none is destroyed while it is in use.
 *
 * Growth. Zero a struct before filling it: reserved members must be 0, and
 * will keep today's behaviour at 0. Enums and flags only gain values.
 */

#ifndef TEXADDR_STATUS_H
#define TEXADDR_STATUS_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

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
   TEXADDR_ERROR_MEMORY = 14,
   /* These equal the GL errors. */
   TEXADDR_ERROR_GL_INVALID_ENUM = 0x0500,
   TEXADDR_ERROR_GL_INVALID_VALUE = 0x0501,
   TEXADDR_ERROR_GL_INVALID_OPERATION = 0x0502
};

/** A sentence for any status. The string is static. */
const char *texaddr_status_message(texaddr_status status);

/** The linked release, for the key of a shader cache. The string is static. */
const char *texaddr_version(void);

#ifdef __cplusplus
}
#endif

#endif /* TEXADDR_STATUS_H */
