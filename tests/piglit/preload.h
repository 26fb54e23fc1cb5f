/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * A library that is preloaded into piglit's texwrap, and takes over its
 * texturing. The host GL keeps the context, decodes texels and holds the
 * framebuffer. It is never told a sampler parameter, and never has a texture
 * enabled or a program in use, so it cannot wrap or filter anything.
 */

#ifndef PRELOAD_H
#define PRELOAD_H

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>

#include "ex_driver.h"

/** One of the host's functions. */
void (*host_proc(const char *name))(void);
#define HOST(name) ((__typeof__(&name))host_proc(#name))

/** Ends the test as a failure unless the status is TEXADDR_OK. */
void require(texaddr_status status, const char *doing);

/** Level 0 of the host's bound texture, as a resource of the driver. */
struct ex_resource *copy_host_texture(GLenum target, GLenum internal_format,
                                      struct texaddr_view *shape);

struct vertex {
   float position[2];
   float coord[4];
};

/**
 * Draws an upright rectangle with the bound state. Each colour is multiplied by
 * \p scale if the texture holds integers.
 */
void draw_polygon(struct ex_context *ctx, const struct vertex *vertices,
                  unsigned count, const struct texaddr_lookup_kind *kind,
                  const float scale[4]);

#endif /* PRELOAD_H */
