/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Stands between the layer and a software driver, as hardware with fewer modes would.
 */

#ifndef SPY_H
#define SPY_H

#include "layer/mesa_release.h"

struct spy {
   /** Any other mode aborts. */
   unsigned modes;
   bool refuses_shaders, refuses_samplers, refuses_views;
   /** The driver's objects that exist, in all contexts. */
   int compute_shaders, samplers, views;
   _Atomic unsigned samplers_made;
   bool skips_draws;
   void *_Atomic fragment_shader;
};
extern struct spy spy;

/** Binds as u_blitter does, through a pointer that is older than the layer. */
void spy_bind_fs_state(struct pipe_context *pipe, void *handle);

/** Call it before the layer is installed. */
void spy_on(struct pipe_screen *screen);

/** Call it after spy_on(), and before the layer is installed. */
void set_border_quirk(struct pipe_screen *screen, unsigned quirk);

#endif /* SPY_H */
