/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Contexts on several threads that share a program and a texture. */

#include <pthread.h>

#include "scenes.h"

#define THREADS 3
#define ROUNDS 4

struct shared {
   struct texture texture;
   GLuint program;
   unsigned mode;
};

static void *
draw_in_own_context(void *data)
{
   const struct shared *shared = data;
   const struct context context = create_context(&scene_context);
   struct texture texture = shared->texture;

   make_current(shared->program);
   GL(BindTexture, GL_TEXTURE_2D, texture.name);
   for (unsigned round = 0; round < ROUNDS; round++) {
      const unsigned mode = other_mode(shared->mode, round);

      for (unsigned axis = 0; axis < 3; axis++)
         texture.state.wrap[axis] = mode;
      GL(BindSampler, 0, make_sampler(&texture, mode));
      draw(&wide);
      expect_texture(&wide, &texture);
   }
   destroy_context(context);
   eglReleaseThread();
   return NULL;
}

/* The variants outlive the contexts that made them, and a third context deletes them. */
static void
shared_contexts(unsigned mode)
{
   struct shared shared = {
      .texture = make_texture(mode, .side = 4),
      .program = use_program(.fragment = plain_lookup),
      .mode = mode,
   };
   pthread_t threads[THREADS];

   GL(Finish);
   for (unsigned i = 0; i < THREADS; i++)
      CHECK(!pthread_create(&threads[i], NULL, draw_in_own_context, &shared));
   for (unsigned i = 0; i < THREADS; i++)
      CHECK(!pthread_join(threads[i], NULL));

   draw(&wide);
   expect_texture(&wide, &shared.texture);
   make_current(0);
   GL(DeleteProgram, shared.program);
}

const struct scene sharing_scenes[] = {
   {"shared-contexts", .run = shared_contexts, .version = 20,
    .extension = "GL_ARB_sampler_objects"},
   {0},
};
