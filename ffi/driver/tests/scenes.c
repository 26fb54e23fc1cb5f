/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* What piglit's texwrap cannot see, since it probes only texel centres with
 * one filter. The texture starts as 0.2 0.4 0.6 0.8 with a white border, and
 * the expected values are worked from the specifications.
 */

#include "harness.h"

static void
sub_texel(struct scene *scene)
{
   static const float places[] = {-1.0625f, -0.3125f, 0.0625f, 0.9375f, 1.0625f};
   static const float reds[8][5] = {
      [PIPE_TEX_WRAP_REPEAT] = {0.65f, 0.65f, 0.35f, 0.65f, 0.35f},
      [PIPE_TEX_WRAP_CLAMP] = {0.6f, 0.6f, 0.4f, 0.85f, 0.9f},
      [PIPE_TEX_WRAP_CLAMP_TO_EDGE] = {0.2f, 0.2f, 0.2f, 0.8f, 0.8f},
      [PIPE_TEX_WRAP_CLAMP_TO_BORDER] = {1, 1, 0.4f, 0.85f, 0.95f},
      [PIPE_TEX_WRAP_MIRROR_REPEAT] = {0.8f, 0.35f, 0.2f, 0.8f, 0.8f},
      [PIPE_TEX_WRAP_MIRROR_CLAMP] = {0.9f, 0.35f, 0.2f, 0.85f, 0.9f},
      [PIPE_TEX_WRAP_MIRROR_CLAMP_TO_EDGE] = {0.8f, 0.35f, 0.2f, 0.8f, 0.8f},
      [PIPE_TEX_WRAP_MIRROR_CLAMP_TO_BORDER] = {0.95f, 0.35f, 0.2f, 0.85f, 0.95f},
   };

   for (unsigned mode = 0; mode < 8; mode++) {
      for (unsigned i = 0; i < ARRAY_SIZE(places); i++)
         scene_probe_s(scene, mode, places[i], reds[mode][i]);
   }
}

static void
mirror_seam(struct scene *scene)
{
   for (unsigned mode = PIPE_TEX_WRAP_MIRROR_REPEAT; mode < 8; mode++) {
      scene_probe_s(scene, mode, 0, 0.2f);
      scene_probe_s(scene, mode, -0.0625f, 0.2f);
   }
}

static void
mixed_filters(struct scene *scene)
{
   scene->state.min_img_filter = PIPE_TEX_FILTER_NEAREST;

   scene->lookup.ddx[0] = 1.0f / 16;
   scene_probe_s(scene, PIPE_TEX_WRAP_CLAMP, 1.5f, 0.9f);
   scene_probe_s(scene, PIPE_TEX_WRAP_MIRROR_CLAMP, -1.5f, 0.9f);

   scene->lookup.ddx[0] = 1;
   scene_probe_s(scene, PIPE_TEX_WRAP_CLAMP, 1.5f, 0.8f);
   scene_probe_s(scene, PIPE_TEX_WRAP_MIRROR_CLAMP, -1.5f, 0.8f);
}

static void
mipmaps(struct scene *scene)
{
   static const float levels[] = {0, 0, 0, 0, 0.5f, 0.5f, 0.75f};

   scene_texture(scene, TEXADDR_TARGET_2D, 4, 1, 3, 0, levels);
   scene->state.min_mip_filter = PIPE_TEX_MIPFILTER_LINEAR;

   /* LOD 1/2. At this place level 0 is 3/4 border, and level 1 is 5/8. */
   scene->lookup.ddx[0] = 0.35355339f;
   scene_probe_s(scene, PIPE_TEX_WRAP_CLAMP_TO_BORDER, 1.0625f, 0.78125f);
   scene_probe_s(scene, PIPE_TEX_WRAP_MIRROR_CLAMP_TO_BORDER, -1.0625f, 0.78125f);

   /* The quad straddles the fold, and then lies in the clamped region. */
   scene->lookup.ddx[0] = 0.5f;
   scene_probe_s(scene, PIPE_TEX_WRAP_MIRROR_CLAMP_TO_EDGE, -0.25f, 0.5f);
   scene_probe_s(scene, PIPE_TEX_WRAP_CLAMP, 3, 0.75f);
}

static void
cubes(struct scene *scene)
{
   static const float faces[] = {0.1f, 0.2f, 0.3f, 0.4f, 0.5f, 0.6f};
   float texels[24];

   for (unsigned i = 0; i < ARRAY_SIZE(texels); i++)
      texels[i] = faces[i / 4];
   scene_texture(scene, TEXADDR_TARGET_CUBE, 2, 2, 1, 0, texels);
   scene_shader(scene, TEXADDR_TARGET_CUBE);

   /* The modes apply on the face, never to the direction. */
   scene->lookup.coord[1] = 0.25f;
   scene->lookup.coord[2] = 0.125f;
   scene_probe_s(scene, PIPE_TEX_WRAP_CLAMP, -1, 0.2f);

   /* A quarter of a texel past the last centre of -X, toward +Z. */
   scene->lookup.coord[2] = 0.75f;
   scene_probe_s(scene, PIPE_TEX_WRAP_CLAMP, -1, 0.4f);
   scene->state.seamless_cube_map = true;
   scene_probe_s(scene, PIPE_TEX_WRAP_CLAMP, -1, 0.275f);
}

static void
gather(struct scene *scene)
{
   scene->state.min_img_filter = PIPE_TEX_FILTER_NEAREST;
   scene->state.mag_img_filter = PIPE_TEX_FILTER_NEAREST;
   scene->lookup.flags = TEXADDR_LOOKUP_GATHER;
   scene_shader(scene, TEXADDR_TARGET_2D);

   scene->state.wrap_s = PIPE_TEX_WRAP_CLAMP;
   scene->lookup.coord[0] = 1;
   scene_probe(scene, (const float[]){0.8f, 1, 1, 0.8f}, 4);

   scene->lookup.coord[0] = -0.5f;
   for (unsigned mode = PIPE_TEX_WRAP_MIRROR_REPEAT; mode < 8; mode++) {
      scene->state.wrap_s = mode;
      scene_probe(scene, (const float[]){0.6f, 0.4f, 0.4f, 0.6f}, 4);
   }
}

static void
offsets(struct scene *scene)
{
   scene->lookup.offset[0] = 1;
   scene_shader(scene, TEXADDR_TARGET_2D);
   scene_probe_s(scene, PIPE_TEX_WRAP_MIRROR_REPEAT, 1.125f, 0.6f);
   scene_probe_s(scene, PIPE_TEX_WRAP_MIRROR_CLAMP, -0.625f, 0.4f);
   scene_probe_s(scene, PIPE_TEX_WRAP_CLAMP, 0.875f, 0.9f);
}

static void
image_border(struct scene *scene)
{
   static const float row[] = {0, 0.2f, 0.4f, 0.6f, 0.8f, 0.4f};
   float texels[18];

   for (unsigned i = 0; i < ARRAY_SIZE(texels); i++)
      texels[i] = row[i % 6];
   scene_texture(scene, TEXADDR_TARGET_2D, 4, 1, 1, 1, texels);
   scene_probe_s(scene, PIPE_TEX_WRAP_CLAMP, 0, 0.1f);
   scene_probe_s(scene, PIPE_TEX_WRAP_CLAMP, 1, 0.6f);
   scene_probe_s(scene, PIPE_TEX_WRAP_REPEAT, 0, 0.5f);
}

static void
rebinding(struct scene *scene)
{
   static const float wider[] = {0, 0, 0, 0, 0, 0, 0, 0.5f};

   scene_probe_s(scene, PIPE_TEX_WRAP_REPEAT, 1.375f, 0.4f);
   scene_probe_s(scene, PIPE_TEX_WRAP_MIRROR_CLAMP, 1.375f, 0.9f);
   scene_probe_s(scene, PIPE_TEX_WRAP_REPEAT, 1.375f, 0.4f);
   const unsigned compiled = ex_get_stats(scene->ctx).variants_compiled;

   scene->state.border_color.f[0] = 0.4f;
   scene_probe_s(scene, PIPE_TEX_WRAP_MIRROR_CLAMP, 1.375f, 0.6f);
   scene_texture(scene, TEXADDR_TARGET_2D, 8, 1, 1, 0, wider);
   scene_probe_s(scene, PIPE_TEX_WRAP_MIRROR_CLAMP, 0.96875f, 0.475f);
   scene_expect(scene, ex_get_stats(scene->ctx).variants_compiled == compiled,
                "no new variant for a new colour or size");
}

/* Three other slots hold colours first, which is more than the table has. */
static void
full_border_table(struct scene *scene)
{
   const struct texaddr_lookup_kind kind = {.target = TEXADDR_TARGET_2D};
   void *samplers[EX_MAX_SAMPLERS];
   union texaddr_color color;

   scene->state.wrap_s = PIPE_TEX_WRAP_CLAMP_TO_BORDER;
   for (unsigned slot = 1; slot < EX_MAX_SAMPLERS; slot++) {
      struct ex_shader *shader = ex_create_shader(slot, &kind);

      scene->state.border_color.f[0] = 0.1f * slot;
      samplers[slot] = ex_create_sampler_state(scene->ctx, &scene->state);
      ex_bind_sampler_state(scene->ctx, slot, samplers[slot]);
      ex_bind_shader(scene->ctx, shader);
      scene_expect(scene, !ex_draw(scene->ctx, &scene->lookup, 1, &color),
                   "a draw to succeed");
      ex_delete_shader(scene->ctx, shader);
   }

   ex_bind_shader(scene->ctx, scene->shader);
   scene->state.border_color.f[0] = 0.7f;
   scene_probe_s(scene, PIPE_TEX_WRAP_CLAMP_TO_BORDER, 2, 0.7f);

   for (unsigned slot = 1; slot < EX_MAX_SAMPLERS; slot++)
      ex_delete_sampler_state(scene->ctx, samplers[slot]);
}

const struct scene_test scene_tests[] = {
   {"sub-texel", sub_texel},
   {"mirror-seam", mirror_seam},
   {"mixed-filters", mixed_filters},
   {"mipmaps", mipmaps},
   {"cubes", cubes},
   {"gather", gather},
   {"offsets", offsets},
   {"image-border", image_border},
   {"rebinding", rebinding},
   {"full-border-table", full_border_table},
};

const size_t scene_test_count = ARRAY_SIZE(scene_tests);
