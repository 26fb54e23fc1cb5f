/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Gives a Gallium driver all eight wrap modes in one call.
 *
 * The layer hooks the driver's own screen and contexts. The driver then sees only
 * samplers with modes that it has, and shader variants that supply the rest.
 * docs/adopting.md shows its use.
 */

#ifndef TEXADDR_LAYER_H
#define TEXADDR_LAYER_H

#include <stdbool.h>

#include "texaddr.h"

#ifdef __cplusplus
extern "C" {
#endif

struct pipe_context;
struct pipe_screen;

/* Sets of modes for texaddr_layer_config, as 1 << PIPE_TEX_WRAP_*. */
#define TEXADDR_MODES_ES \
   (1 << TEXADDR_WRAP_REPEAT | 1 << TEXADDR_WRAP_CLAMP_TO_EDGE | \
    1 << TEXADDR_WRAP_MIRRORED_REPEAT)
#define TEXADDR_MODES_D3D \
   (TEXADDR_MODES_ES | 1 << TEXADDR_WRAP_CLAMP_TO_BORDER | \
    1 << TEXADDR_WRAP_MIRROR_CLAMP_TO_EDGE)

/** Start it zeroed, as an initialiser does. It may gain members at its end. */
struct texaddr_layer_config {
   /* Give exactly one of these three. */
   const char *gpu; /**< a name for texaddr_gpu_named() */
   unsigned modes;  /**< those that the driver gets right on every view */
   /** Taken as it is, whatever the caps say. It must outlive the screen. */
   const struct texaddr_gpu *target;

   /** The device has only transparent black, opaque black and opaque white. */
   bool preset_borders;
   /** Turns TEXADDR_OPTION_WRAPPING_ONLY off. */
   bool whole_state;
   uint32_t options; /**< enum texaddr_option */
};

#ifndef TEXADDR_LAYER_DISABLED

/**
 * Call it when the screen's caps and functions are final, before any context that
 * an application will use exists. The layer goes when the screen is destroyed.
 *
 * After an error, which it logs, the screen is as it was.
 */
texaddr_status texaddr_screen_install_config(struct pipe_screen *screen,
                                             const struct texaddr_layer_config *config);

/**
 * For a driver that replaces draw_vbo, draw_vertex_state, draw_mesh_tasks or
 * launch_grid while a context lives: call this each time that it has.
 */
void texaddr_context_rehook(struct pipe_context *pipe);

#else /* The library could not be built, so the driver stays as it was. */

static inline texaddr_status
texaddr_screen_install_config(struct pipe_screen *screen,
                              const struct texaddr_layer_config *config)
{
   (void)screen;
   (void)config;
   return TEXADDR_ERROR_UNSUPPORTED;
}

static inline void
texaddr_context_rehook(struct pipe_context *pipe)
{
   (void)pipe;
}

#endif /* TEXADDR_LAYER_DISABLED */

/** Takes the members of a config: texaddr_screen_install(screen, .gpu = "vc4"). */
#ifdef __cplusplus
#define texaddr_screen_install(screen, ...)                             \
   ([&] {                                                               \
      const struct texaddr_layer_config texaddr_config = {__VA_ARGS__}; \
      return texaddr_screen_install_config(screen, &texaddr_config);    \
   }())
#else
#define texaddr_screen_install(screen, ...) \
   texaddr_screen_install_config(screen, &(struct texaddr_layer_config){__VA_ARGS__})
#endif

#ifdef __cplusplus
}
#endif

#endif /* TEXADDR_LAYER_H */
