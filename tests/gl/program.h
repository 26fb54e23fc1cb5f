/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * GLSL programs. Where a stage is left out, fixed function stands in.
 */

#ifndef PROGRAM_H
#define PROGRAM_H

#include "context.h"

/** GL_EXT_mesh_shader is newer than some systems' headers. */
#define MESH_SHADER 0x9559

struct sources {
   const char *vertex, *tess_control, *tess_eval, *geometry, *fragment, *compute, *mesh;
   const char *captured; /**< the output for transform feedback */
   bool is_separable;
};

GLuint link_program(struct sources sources);

/** Links it and makes it current. */
#define use_program(...) make_current(link_program((struct sources){__VA_ARGS__}))
GLuint make_current(GLuint program);

/** Points a sampler of the current program at a unit. */
void set_unit(const char *name, unsigned unit);

/** A fragment shader of one lookup on unit 0, with no other uniform. */
extern const char plain_lookup[];

#endif /* PROGRAM_H */
