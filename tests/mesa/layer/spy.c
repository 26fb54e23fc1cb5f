/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#include <string.h>

#include "util/set.h"
#include "util/simple_mtx.h"

#include "check.h"
#include "spy.h"

struct spy spy;

/* Every screen and context of one driver has the same functions. */
static struct pipe_screen driver_screen;
static struct pipe_context driver;

/* The driver also deletes objects that it made before the spy came. */
static struct set *made;
static simple_mtx_t lock = SIMPLE_MTX_INITIALIZER;

static void *
count_in(int *count, void *object)
{
   simple_mtx_lock(&lock);
   if (!made)
      made = _mesa_pointer_set_create(NULL);
   _mesa_set_add(made, object);
   ++*count;
   simple_mtx_unlock(&lock);
   return object;
}

static void
count_out(int *count, void *object)
{
   simple_mtx_lock(&lock);
   if (made && _mesa_set_search(made, object)) {
      _mesa_set_remove_key(made, object);
      --*count;
      /* The library may be unloaded, and a leak checker would then see the set. */
      if (!made->entries) {
         _mesa_set_destroy(made, NULL);
         made = NULL;
      }
   }
   simple_mtx_unlock(&lock);
}

static void *
spy_create_sampler_state(struct pipe_context *pipe, const struct pipe_sampler_state *state)
{
   CHECK(spy.modes >> state->wrap_s & spy.modes >> state->wrap_t &
         spy.modes >> state->wrap_r & 1);
   if (spy.refuses_samplers)
      return NULL;
   spy.samplers_made++;
   return count_in(&spy.samplers, driver.create_sampler_state(pipe, state));
}

static void
spy_delete_sampler_state(struct pipe_context *pipe, void *handle)
{
   count_out(&spy.samplers, handle);
   driver.delete_sampler_state(pipe, handle);
}

static void *
spy_create_compute_state(struct pipe_context *pipe, const struct pipe_compute_state *state)
{
   void *handle = driver.create_compute_state(pipe, state);

   /* That has taken the NIR, as a driver must even when it refuses. */
   if (spy.refuses_shaders) {
      driver.delete_compute_state(pipe, handle);
      return NULL;
   }
   return count_in(&spy.compute_shaders, handle);
}

static _Thread_local void *bound_compute_shader;

static void
spy_bind_compute_state(struct pipe_context *pipe, void *handle)
{
   bound_compute_shader = handle;
   driver.bind_compute_state(pipe, handle);
}

static void
spy_delete_compute_state(struct pipe_context *pipe, void *handle)
{
   /* Most drivers allow that, but softpipe does not. */
   if (handle == bound_compute_shader)
      spy_bind_compute_state(pipe, NULL);
   count_out(&spy.compute_shaders, handle);
   driver.delete_compute_state(pipe, handle);
}

static struct pipe_sampler_view *
spy_create_sampler_view(struct pipe_context *pipe, struct pipe_resource *texture,
                        const struct pipe_sampler_view *template)
{
   if (spy.refuses_views)
      return NULL;
   return count_in(&spy.views, driver.create_sampler_view(pipe, texture, template));
}

static void
spy_sampler_view_destroy(struct pipe_context *pipe, struct pipe_sampler_view *view)
{
   count_out(&spy.views, view);
   driver.sampler_view_destroy(pipe, view);
}

void
spy_bind_fs_state(struct pipe_context *pipe, void *handle)
{
   spy.fragment_shader = handle;
   driver.bind_fs_state(pipe, handle);
}

static void
spy_draw_vbo(struct pipe_context *pipe, const struct pipe_draw_info *info, unsigned id,
             const struct pipe_draw_indirect_info *indirect,
             const struct pipe_draw_start_count_bias *draws, unsigned count)
{
   if (!spy.skips_draws)
      driver.draw_vbo(pipe, info, id, indirect, draws, count);
}

static struct pipe_context *
spy_context_create(struct pipe_screen *screen, void *priv, unsigned flags)
{
   struct pipe_context *pipe = driver_screen.context_create(screen, priv, flags);

   CHECK(pipe);
   if (!driver.destroy)
      driver = *pipe;
   pipe->create_sampler_state = spy_create_sampler_state;
   pipe->delete_sampler_state = spy_delete_sampler_state;
   pipe->create_compute_state = spy_create_compute_state;
   pipe->bind_compute_state = spy_bind_compute_state;
   pipe->delete_compute_state = spy_delete_compute_state;
   pipe->bind_fs_state = spy_bind_fs_state;
   pipe->draw_vbo = spy_draw_vbo;
   pipe->create_sampler_view = spy_create_sampler_view;
   pipe->sampler_view_destroy = spy_sampler_view_destroy;
   return pipe;
}

void
spy_on(struct pipe_screen *screen)
{
   memcpy(&driver_screen, screen, sizeof(*screen));
   screen->context_create = spy_context_create;
}

#ifdef MESA_SHADER_MESH_STAGES /* 26.2 */

void
set_border_quirk(struct pipe_screen *screen, unsigned quirk)
{
   ((struct pipe_caps *)&screen->caps)->texture_border_color_quirk = quirk;
}

#else

static unsigned border_quirk;

static int
get_param_with_quirk(struct pipe_screen *screen, enum pipe_cap cap)
{
   return cap == PIPE_CAP_TEXTURE_BORDER_COLOR_QUIRK ? (int)border_quirk
                                                     : driver_screen.get_param(screen, cap);
}

void
set_border_quirk(struct pipe_screen *screen, unsigned quirk)
{
   border_quirk = quirk;
   screen->get_param = get_param_with_quirk;
}

#endif
