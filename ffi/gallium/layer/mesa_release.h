/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * All that differs between the releases of Mesa that the layer runs on.
 *
 * Mesa has no numeric version macro. The probe tells 26.2 from 24.3, and a release
 * between them may need some of each half.
 */

#ifndef TEXADDR_LAYER_MESA_RELEASE_H
#define TEXADDR_LAYER_MESA_RELEASE_H

#include <stdlib.h>

#include "compiler/shader_enums.h"
#include "pipe/p_context.h"
#include "pipe/p_screen.h"
#include "pipe/p_state.h"
#include "util/u_upload_mgr.h"

#ifdef MESA_SHADER_MESH_STAGES /* 26.2 */

#define LAYER_STAGES MESA_SHADER_MESH_STAGES
#define IF_MESH_SHADERS(...) __VA_ARGS__

/* A bind's take_ownership, as a parameter or an argument, with its comma. */
#define OWNERSHIP(...)

#define SCREEN_CAP(screen, name, NAME) ((screen)->caps.name)
#define SCREEN_CAPF(screen, name, NAME) ((screen)->caps.name)
#define SHADER_CAP(screen, stage, name, NAME) ((screen)->shader_caps[stage].name)

/* Defines raise_wrap_caps(). */
#define DEFINE_RAISE_WRAP_CAPS(driver_of)                        \
   static void raise_wrap_caps(struct pipe_screen *screen)       \
   {                                                             \
      struct pipe_caps *caps = (struct pipe_caps *)&screen->caps; \
                                                                 \
      caps->gl_clamp = true;                                     \
      caps->texture_mirror_clamp = true;                         \
      caps->texture_mirror_clamp_to_edge = true;                 \
   }

/* The caller gets a reference to the buffer. */
#define upload_with_reference u_upload_data_ref

/* False if the driver refuses the shader. */
static inline bool
driver_finalize_nir(struct pipe_screen *screen, struct nir_shader *nir)
{
   screen->finalize_nir(screen, nir, true);
   return true;
}

/* Asks the driver to refuse a shader that it would otherwise drop draws for. */
static inline void *
create_checked(void *(*create)(struct pipe_context *, const struct pipe_shader_state *),
               struct pipe_context *pipe, struct pipe_shader_state *state)
{
   state->report_compile_error = true;

   void *handle = create(pipe, state);

   free(state->error_message);
   return handle;
}

#else /* 24.3 */

typedef enum pipe_shader_type mesa_shader_stage;

/* Only Vulkan has mesh shaders, but any front end may unbind their stages. */
#define LAYER_STAGES PIPE_SHADER_MESH_TYPES
#define IF_MESH_SHADERS(...)

#define OWNERSHIP(...) __VA_ARGS__,

#define SCREEN_CAP(screen, name, NAME) (screen)->get_param(screen, PIPE_CAP_##NAME)
#define SCREEN_CAPF(screen, name, NAME) (screen)->get_paramf(screen, PIPE_CAPF_##NAME)
#define SHADER_CAP(screen, stage, name, NAME) \
   (screen)->get_shader_param(screen, stage, PIPE_SHADER_CAP_##NAME)

/* \p driver_of gives a screen's functions as they were before the layer. */
#define DEFINE_RAISE_WRAP_CAPS(driver_of)                                        \
   static int get_raised_param(struct pipe_screen *screen, enum pipe_cap cap)    \
   {                                                                             \
      if (cap == PIPE_CAP_GL_CLAMP || cap == PIPE_CAP_TEXTURE_MIRROR_CLAMP ||    \
          cap == PIPE_CAP_TEXTURE_MIRROR_CLAMP_TO_EDGE)                          \
         return 1;                                                               \
      return driver_of(screen)->get_param(screen, cap);                          \
   }                                                                             \
                                                                                 \
   static void raise_wrap_caps(struct pipe_screen *screen)                       \
   {                                                                             \
      screen->get_param = get_raised_param;                                      \
   }

#define upload_with_reference u_upload_data

static inline bool
driver_finalize_nir(struct pipe_screen *screen, struct nir_shader *nir)
{
   char *error = screen->finalize_nir(screen, nir);
   const bool is_accepted = !error;

   free(error);
   return is_accepted;
}

static inline void *
create_checked(void *(*create)(struct pipe_context *, const struct pipe_shader_state *),
               struct pipe_context *pipe, struct pipe_shader_state *state)
{
   return create(pipe, state);
}

#endif

#define FOR_GRAPHICS_STAGES(X)                                                  \
   X(vs, VERTEX) X(tcs, TESS_CTRL) X(tes, TESS_EVAL) X(gs, GEOMETRY) X(fs, FRAGMENT) \
   IF_MESH_SHADERS(X(ts, TASK) X(ms, MESH))
#define FOR_ALL_STAGES(X) FOR_GRAPHICS_STAGES(X) X(compute, COMPUTE)

#endif /* TEXADDR_LAYER_MESA_RELEASE_H */
