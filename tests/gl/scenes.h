/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * Scenes like real applications'. Each is run under every mode, in one context.
 */

#ifndef SCENES_H
#define SCENES_H

#include "picture.h"
#include "program.h"

struct scene {
   const char *name;
   void (*run)(unsigned mode);
   /* What it needs, as for driver_has(). */
   unsigned version;
   const char *extension;
   /** Says whether the driver can run it under a mode, where more is needed. */
   bool (*can_run)(unsigned mode);
};

/** Each list ends with a scene that has no name. */
extern const struct scene fixed_function_scenes[], assembly_scenes[], glsl_scenes[],
   stage_scenes[], state_scenes[], sharing_scenes[];

/** That of the running scene. */
extern struct context scene_context;

#endif /* SCENES_H */
