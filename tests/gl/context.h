/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * A compatibility context on any EGL driver, and what the driver says through it.
 */

#ifndef CONTEXT_H
#define CONTEXT_H

#include <stdbool.h>

#define EGL_NO_X11
#define GL_GLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <GL/gl.h>
#include <GL/glext.h>

#include "check.h"

/** The side of the render target. */
#define SIDE 64

/** Calls through EGL, so that no GL library has to match the driver. */
#define GL(name, ...)                                                  \
   __extension__({                                                     \
      static _Thread_local __typeof__(gl##name) *function;             \
                                                                       \
      if (!function)                                                   \
         function = (__typeof__(function))eglGetProcAddress("gl" #name); \
      function(__VA_ARGS__);                                           \
   })

#define GENERATE(kind)               \
   __extension__({                   \
      GLuint generated;              \
                                     \
      GL(Gen##kind, 1, &generated);  \
      generated;                     \
   })

struct context {
   EGLContext egl;
   GLuint framebuffer, target;
};

/** Counts of the layer's debug messages, from every context. */
struct messages {
   _Atomic unsigned variants, bindless_approximations;
};
extern struct messages messages;

void open_display(void);
void close_display(void);

/** Makes it current on this thread, with a render target bound. \p shared may be NULL. */
struct context create_context(const struct context *shared);
void destroy_context(struct context context);

/** \p version is 10 times the major version, plus the minor. \p extension may be NULL. */
bool driver_has(unsigned version, const char *extension);

int limit(GLenum name);

/** Marks the running scene as failed, from any thread. The first reason is kept. */
void fail(const char *format, ...) __attribute__((format(printf, 1, 2)));

/** The reason, or NULL. It lasts until the next failure. */
const char *take_failure(void);

#endif /* CONTEXT_H */
