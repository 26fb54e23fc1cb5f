/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Chooses the GPU that plans are made for, from the config and the driver's caps. */

#include "layer.h"

static uint32_t
shader_ops_of(struct pipe_screen *pscreen)
{
   uint32_t ops = TEXADDR_OP_BIAS;

   if (SCREEN_CAP(pscreen, fragment_shader_texture_lod, FRAGMENT_SHADER_TEXTURE_LOD))
      ops |= TEXADDR_OP_EXPLICIT_LOD | TEXADDR_OP_GRADIENTS;
   if (SCREEN_CAP(pscreen, fragment_shader_derivatives, FRAGMENT_SHADER_DERIVATIVES))
      ops |= TEXADDR_OP_DERIVATIVES;
   if (SCREEN_CAP(pscreen, glsl_feature_level, GLSL_FEATURE_LEVEL) >= 130)
      ops |= TEXADDR_OP_OFFSET;
   if (SCREEN_CAP(pscreen, max_texture_gather_components, MAX_TEXTURE_GATHER_COMPONENTS))
      ops |= TEXADDR_OP_GATHER;
   return ops;
}

/* A target assumes the least of its devices. The driver keeps whatever it has
 * promised the front end, since it already makes that work without us.
 */
static uint32_t
promised_by(struct pipe_screen *pscreen)
{
   uint32_t promised = TEXADDR_DEVICE_BORDER_COLOR_SWIZZLE |
                       TEXADDR_DEVICE_INTEGER_SAMPLING | TEXADDR_DEVICE_DEPTH_FILTERING;

   if (SCREEN_CAP(pscreen, texture_float_linear, TEXTURE_FLOAT_LINEAR))
      promised |= TEXADDR_DEVICE_FLOAT_FILTERING;
   if (SCREEN_CAP(pscreen, texture_half_float_linear, TEXTURE_HALF_FLOAT_LINEAR))
      promised |= TEXADDR_DEVICE_HALF_FLOAT_FILTERING;
   if (SCREEN_CAP(pscreen, sampler_reduction_minmax, SAMPLER_REDUCTION_MINMAX) ||
       SCREEN_CAP(pscreen, sampler_reduction_minmax_arb, SAMPLER_REDUCTION_MINMAX_ARB))
      promised |= TEXADDR_DEVICE_REDUCTION;
   if (SCREEN_CAP(pscreen, seamless_cube_map_per_texture, SEAMLESS_CUBE_MAP_PER_TEXTURE))
      promised |= TEXADDR_DEVICE_NON_SEAMLESS_CUBE_MAP;
   if (SCREEN_CAP(pscreen, texture_query_lod, TEXTURE_QUERY_LOD))
      promised |= TEXADDR_DEVICE_QUERY_LOD;
   return promised;
}

static texaddr_status
use_device(struct layer_screen *screen, const struct texaddr_device *device)
{
   struct texaddr_gpu *gpu;
   const texaddr_status status = texaddr_gpu_create_for_device(screen->gpu, device, &gpu);

   if (status == TEXADDR_OK) {
      texaddr_gpu_destroy(screen->own_gpu);
      screen->gpu = screen->own_gpu = gpu;
   }
   return status;
}

static texaddr_status
fit_to_driver(struct layer_screen *screen, struct pipe_screen *pscreen,
              const struct texaddr_layer_config *config)
{
   struct texaddr_gpu_info info;
   struct texaddr_device device;

   texaddr_gpu_get_info(screen->gpu, &info);
   texaddr_gpu_get_device(screen->gpu, &device);

   if (config->preset_borders)
      device.capabilities &= ~TEXADDR_DEVICE_CUSTOM_BORDER_COLORS;
   /* A chip has this mode whether or not its driver has offered it. */
   if (info.abilities.quirks & TEXADDR_QUIRK_VULKAN_RULES &&
       !SCREEN_CAP(pscreen, texture_mirror_clamp_to_edge, TEXTURE_MIRROR_CLAMP_TO_EDGE))
      device.capabilities &= ~TEXADDR_DEVICE_MIRROR_CLAMP_TO_EDGE;
   device.max_lod_bias = MAX2(
      device.max_lod_bias, SCREEN_CAPF(pscreen, max_texture_lod_bias, MAX_TEXTURE_LOD_BIAS));

   texaddr_status status = use_device(screen, &device);

   /* One at a time, since a target refuses those that its words cannot express. */
   u_foreach_bit(capability, promised_by(pscreen) & ~device.capabilities) {
      if (status != TEXADDR_OK && status != TEXADDR_ERROR_UNSUPPORTED)
         break;
      texaddr_gpu_get_device(screen->gpu, &device);
      device.capabilities |= BITFIELD_BIT(capability);
      status = use_device(screen, &device);
   }
   if (status == TEXADDR_OK || status == TEXADDR_ERROR_UNSUPPORTED)
      return TEXADDR_OK;

   mesa_loge("texaddr: %s cannot be fitted to the driver's caps: %s", info.name,
             texaddr_status_message(status));
   return status;
}

static texaddr_status
use_name(struct layer_screen *screen, const char *name)
{
   const texaddr_status status = texaddr_gpu_named(name, &screen->gpu);
   char why[1024];
   size_t needed;

   if (status == TEXADDR_OK)
      return status;
   if (texaddr_gpu_explain_name(name, why, sizeof(why), &needed) == TEXADDR_OK)
      mesa_loge("texaddr: %s", why);
   else
      mesa_loge("texaddr: \"%s\" names no one GPU", name);
   return status;
}

static texaddr_status
use_modes(struct layer_screen *screen, struct pipe_screen *pscreen, unsigned modes)
{
   const texaddr_status status =
      texaddr_gpu_create_for_modes(modes, shader_ops_of(pscreen), &screen->own_gpu);

   screen->gpu = screen->own_gpu;
   if (status != TEXADDR_OK)
      mesa_loge("texaddr: the modes 0x%x must be a set of 1 << PIPE_TEX_WRAP_*, with "
                "CLAMP_TO_EDGE among them: %s", modes, texaddr_status_message(status));
   return status;
}

texaddr_status
texaddr_layer_choose_gpu(struct layer_screen *screen, struct pipe_screen *pscreen,
                         const struct texaddr_layer_config *config)
{
   if (!!config->gpu + !!config->modes + !!config->target != 1) {
      mesa_loge("texaddr: give exactly one of gpu, modes and target");
      return TEXADDR_ERROR_ARGUMENT;
   }
   if (config->target && config->preset_borders) {
      mesa_loge("texaddr: a target is taken as it is, so it cannot have preset_borders");
      return TEXADDR_ERROR_ARGUMENT;
   }
   if (config->target) {
      screen->gpu = config->target;
      return TEXADDR_OK;
   }

   const texaddr_status status = config->gpu ? use_name(screen, config->gpu)
                                             : use_modes(screen, pscreen, config->modes);

   return status == TEXADDR_OK ? fit_to_driver(screen, pscreen, config) : status;
}
