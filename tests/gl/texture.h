/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * A texture of noise, which both the driver and the reference have.
 */

#ifndef TEXTURE_H
#define TEXTURE_H

#include "context.h"

#define MODES 8

struct texture {
   GLuint name;
   GLenum target;
   struct texaddr_texture image;
   struct texaddr_sampler_state state;
};

/** A member of 0 takes the default beside it. */
struct texture_spec {
   GLenum target;     /**< GL_TEXTURE_2D */
   GLenum format;     /**< GL_RGBA8 */
   unsigned side;     /**< 4 */
   GLenum min_filter; /**< GL_LINEAR. With a mip filter the texture has every level. */
   GLenum mag_filter; /**< GL_LINEAR */
   unsigned unit;     /**< where it is left bound */
   GLuint name;       /**< a new one */
   bool is_immutable;
};

/** The options of the reference, as enum texaddr_option. */
extern uint32_t reference_options;
/** Added to each mode that the driver is given, to show that the scenes notice. */
extern unsigned planted_mode_error;

extern const char *const mode_names[MODES];
bool driver_has_mode(unsigned mode);
/** The \p steps-th after \p mode among those that the driver has. */
unsigned other_mode(unsigned mode, unsigned steps);
GLenum gl_mode(unsigned mode);

#define make_texture(mode, ...) create_texture(mode, (struct texture_spec){__VA_ARGS__})
struct texture create_texture(unsigned mode, struct texture_spec spec);

/** Of the texture that is bound on the active unit. */
void set_mode(struct texture *texture, unsigned mode);
void set_border(struct texture *texture, const float color[4]);
/** The reference then gives the result in all four channels. */
void set_comparison(struct texture *texture);

/** A sampler object with the modes and the border of a texture, and linear filters. */
GLuint make_sampler(const struct texture *like, unsigned mode);

/** Frees the reference's texels of every texture so far. */
void free_texels(void);

#endif /* TEXTURE_H */
