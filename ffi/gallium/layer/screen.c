/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Installs the layer on a screen. */

#include "layer.h"

static struct layer_screen *
layer_screen(const struct pipe_screen *pscreen)
{
   return registry_find(pscreen);
}

#define DRIVER_OF(pscreen) (&layer_screen(pscreen)->driver)
DEFINE_RAISE_WRAP_CAPS(DRIVER_OF)

static void
free_screen(struct layer_screen *screen)
{
   _mesa_hash_table_destroy(screen->shaders, NULL);
   simple_mtx_destroy(&screen->lock);
   texaddr_gpu_destroy(screen->own_gpu);
   free(screen);
}

/* The driver goes first, since it may still have contexts of its own. */
static void
layer_destroy(struct pipe_screen *pscreen)
{
   struct layer_screen *screen = layer_screen(pscreen);

   screen->driver.destroy(pscreen);
   texaddr_layer_unregister(pscreen, screen);
   free_screen(screen);
}

static void
read_limits(struct layer_screen *screen, struct pipe_screen *pscreen, mesa_shader_stage type)
{
   screen->limits[type].max_const_buffers =
      SHADER_CAP(pscreen, type, max_const_buffers, MAX_CONST_BUFFERS);
   screen->limits[type].max_const_buffer0_size =
      SHADER_CAP(pscreen, type, max_const_buffer0_size, MAX_CONST_BUFFER0_SIZE);
}

static void
read_caps(struct layer_screen *screen, struct pipe_screen *pscreen)
{
   screen->has_texrect = SCREEN_CAP(pscreen, texrect, TEXRECT);
   screen->swizzles_border =
      SCREEN_CAP(pscreen, texture_border_color_quirk, TEXTURE_BORDER_COLOR_QUIRK) &
      (PIPE_QUIRK_TEXTURE_BORDER_COLOR_SWIZZLE_NV50 |
       PIPE_QUIRK_TEXTURE_BORDER_COLOR_SWIZZLE_R600);
   screen->packed_uniforms = SCREEN_CAP(pscreen, packed_uniforms, PACKED_UNIFORMS);
   screen->wants_real_buffer0 = SCREEN_CAP(pscreen, prefer_real_buffer_in_constbuf0,
                                           PREFER_REAL_BUFFER_IN_CONSTBUF0);
   screen->buffer_alignment = SCREEN_CAP(pscreen, constant_buffer_offset_alignment,
                                         CONSTANT_BUFFER_OFFSET_ALIGNMENT);

#define READ_LIMITS(name, STAGE) read_limits(screen, pscreen, (unsigned)MESA_SHADER_##STAGE);
   FOR_ALL_STAGES(READ_LIMITS)
}

static texaddr_status
without_memory(void)
{
   mesa_loge("texaddr: there is no memory to install the layer");
   return TEXADDR_ERROR_MEMORY;
}

static texaddr_status
init_screen(struct layer_screen *screen, struct pipe_screen *pscreen,
            const struct texaddr_layer_config *config)
{
   memcpy(&screen->driver, pscreen, sizeof(*pscreen));
   simple_mtx_init(&screen->lock, mtx_plain);
   screen->logs = debug_get_bool_option("TEXADDR_DEBUG", false);
   screen->options = config->options;
   if (!config->whole_state)
      screen->options |= TEXADDR_OPTION_WRAPPING_ONLY;
   read_caps(screen, pscreen);

   const texaddr_status status = texaddr_layer_choose_gpu(screen, pscreen, config);

   if (status != TEXADDR_OK)
      return status;

   const struct texaddr_sampler_state state = {.options = screen->options};
   struct texaddr_native_wrap native;

   if (texaddr_gpu_get_native_wrap(screen->gpu, &state, &native) != TEXADDR_OK) {
      mesa_loge("texaddr: 0x%x is not a set of enum texaddr_option", config->options);
      return TEXADDR_ERROR_ENUM;
   }

   screen->shaders = _mesa_pointer_hash_table_create(NULL);
   if (!screen->shaders || !texaddr_layer_register(pscreen, screen))
      return without_memory();
   return TEXADDR_OK;
}

texaddr_status
texaddr_screen_install_config(struct pipe_screen *pscreen,
                              const struct texaddr_layer_config *config)
{
   if (!pscreen || !config) {
      mesa_loge("texaddr: the screen or the config is NULL");
      return TEXADDR_ERROR_POINTER;
   }
   if (pscreen->context_create == texaddr_layer_context_create) {
      mesa_loge("texaddr: the screen already has the layer");
      return TEXADDR_ERROR_ARGUMENT;
   }

   struct layer_screen *screen = calloc(1, sizeof(*screen));

   if (!screen)
      return without_memory();

   const texaddr_status status = init_screen(screen, pscreen, config);

   if (status != TEXADDR_OK) {
      free_screen(screen);
      return status;
   }
   raise_wrap_caps(pscreen);
   pscreen->context_create = texaddr_layer_context_create;
   pscreen->destroy = layer_destroy;
   return TEXADDR_OK;
}
