/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * GL's texture and sampler objects, for a front end of your own.
 */

#ifndef TEXADDR_GL_H
#define TEXADDR_GL_H

#include "state.h"

#ifdef __cplusplus
extern "C" {
#endif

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
   TEXADDR_GL_OES_TEXTURE_FLOAT_LINEAR = 1 << 18,
   TEXADDR_GL_OES_TEXTURE_HALF_FLOAT_LINEAR = 1 << 19,
   TEXADDR_GL_ARB_TEXTURE_NON_POWER_OF_TWO = 1 << 20,
   TEXADDR_GL_EXT_TEXTURE_SWIZZLE = 1 << 21,
   TEXADDR_GL_ARB_STENCIL_TEXTURING = 1 << 22,
   TEXADDR_GL_EXT_TEXTURE_STORAGE = 1 << 23,
   TEXADDR_GL_EXT_TEXTURE_FILTER_MINMAX = 1 << 24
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
   uint32_t has_stencil; /**< 1 for the depth of a combined format */
   uint32_t reserved[2];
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

/**
 * glTexStorage. From then on texaddr_gl_complete() ignores its list of images.
 */
texaddr_status texaddr_gl_tex_storage(struct texaddr_gl_object *texture,
                                      int32_t levels,
                                      const struct texaddr_gl_image *base);

/** Checks glTexSubImage. An offset of -1 reaches the border. */
texaddr_status
texaddr_gl_tex_sub_image(const struct texaddr_gl_context *context,
                         uint32_t target, const struct texaddr_gl_image *image,
                         const int32_t offset[3], const int32_t size[3]);

#ifdef __cplusplus
}
#endif

#endif /* TEXADDR_GL_H */
