/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * A front end that is not GL's: it gives a software driver TGSI shaders.
 */

#ifndef RIG_H
#define RIG_H

#include "check.h"
#include "spy.h"
#include "texaddr_layer.h"

#define RIG_SAMPLERS 3

struct rig {
   struct pipe_screen *screen;
   struct pipe_context *pipe;
   struct pipe_resource *results;
   /** That of samplers and views. It starts as the compute stage. */
   mesa_shader_stage stage;
   /* Counts of the layer's messages. */
   unsigned compiled, approximated, failed;
};

/** The allocation of the layer's own that fails, counted from 0 when this is set. */
void fail_allocation(unsigned number);
/** Returns whether that one has come. */
bool stop_failing(void);

/** With the spy, and without the layer. */
struct pipe_screen *create_screen(unsigned modes);

/** It takes the screen. False if there is no context. */
bool start_rig(struct rig *rig, struct pipe_screen *screen);
/** Checks that the driver has no object left. */
void stop_rig(struct rig *rig);

/** It adds constant \p addend to the lookups of \p samplers at constant 0. */
void *create_shader(struct rig *rig, unsigned samplers, unsigned addend);

/** It has one lookup, and is not bound. */
void *create_fragment_shader(struct rig *rig);

/** Bilinear, with a border of 1. */
struct pipe_sampler_state sampler_state(unsigned wrap_s, unsigned wrap_t);
void bind_samplers(struct rig *rig, unsigned count, void **handles);

/** Binds a view in each slot, whose texels are all 0. The driver then owns it. */
void bind_black_view(struct rig *rig, enum pipe_format format, unsigned side, unsigned levels);

void set_constants(struct rig *rig, unsigned buffer, const float (*vectors)[4],
                   unsigned count);

/** The first channel of what the bound shader gives. */
float run(struct rig *rig);

#endif /* RIG_H */
