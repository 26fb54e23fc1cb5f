/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/**
 * \file
 * What the scenes share: a textured draw on the example driver, and a probe of
 * its result.
 */

#ifndef HARNESS_H
#define HARNESS_H

#include "ex_driver.h"

#define ARRAY_SIZE(array) (sizeof(array) / sizeof((array)[0]))

enum result { RESULT_PASS, RESULT_FAIL, RESULT_SKIP };

/** A context with one float texture bound to every slot. */
struct scene {
   struct ex_context *ctx;
   struct ex_resource *resource;
   struct ex_sampler_view *view;
   struct ex_shader *shader;
   bool failed;

   /* The state of the next probe. It starts linear, with a white border, T
    * clamped to the edge and no mipmaps.
    */
   struct pipe_sampler_state state;
   struct texaddr_lookup lookup;
};

/** Binds an r32_float texture. \p texels has its levels one after another. */
void scene_texture(struct scene *scene, uint32_t target, uint32_t width,
                   uint32_t height, uint32_t levels, uint32_t border,
                   const float *texels);

/** Binds a shader for the kind of lookup that scene->lookup is. */
void scene_shader(struct scene *scene, uint32_t target);

/** Draws one pixel, and fails the scene unless its channels are as expected. */
void scene_probe(struct scene *scene, const float *expected, unsigned channels);

/** The same for the red channel, under a mode of S at a place along it. */
void scene_probe_s(struct scene *scene, unsigned wrap_s, float s, float red);

/** Fails the scene unless the condition holds. */
void scene_expect(struct scene *scene, bool condition, const char *what);

struct scene_test {
   const char *name;
   void (*run)(struct scene *scene);
};

extern const struct scene_test scene_tests[];
extern const size_t scene_test_count;

/**
 * Runs one test. A test in which the driver reports an approximate plan is a
 * skip, whatever it drew.
 */
enum result scene_run(const struct texaddr_gpu *gpu,
                      const struct scene_test *test);

/** Runs every test on a named GPU, and gives the number that fail. */
int scene_count_failures(const char *gpu_name);

#endif /* HARNESS_H */
