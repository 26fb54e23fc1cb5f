/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* What games drew before shaders. */

#include <string.h>

#include "scenes.h"

/* Leaves the texture as the whole colour. */
static struct texture
enabled(struct texture texture)
{
   GL(Enable, texture.target);
   GL(TexEnvi, GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
   return texture;
}

static void
check(const struct mapping *mapping, struct texture texture)
{
   enabled(texture);
   draw(mapping);
   expect_texture(mapping, &texture);
}

static void
bilinear(unsigned mode)
{
   check(&wide, make_texture(mode, .side = 4));
   check(&wide, make_texture(mode, .side = 5));
}

static void
nearest(unsigned mode)
{
   check(&wide, make_texture(mode, .min_filter = GL_NEAREST, .mag_filter = GL_NEAREST));
}

static void
trilinear(unsigned mode)
{
   check(&minified, make_texture(mode, .side = 32, .min_filter = GL_LINEAR_MIPMAP_LINEAR));
   check(&wide, make_texture(mode, .min_filter = GL_LINEAR_MIPMAP_LINEAR));
}

static void
default_filters(unsigned mode)
{
   check(&minified, make_texture(mode, .side = 32, .min_filter = GL_NEAREST_MIPMAP_LINEAR));
   check(&wide, make_texture(mode, .min_filter = GL_NEAREST_MIPMAP_LINEAR));
}

static void
preset_borders(unsigned mode)
{
   static const float presets[][4] = {{0, 0, 0, 0}, {0, 0, 0, 1}, {1, 1, 1, 1}};

   for (unsigned i = 0; i < LENGTH_OF(presets); i++) {
      struct texture texture = make_texture(mode, .format = GL_RGBA8);

      set_border(&texture, presets[i]);
      check(&wide, texture);
   }
}

static const float fog_color[4] = {0.2, 0.4, 0.8, 1};
static const float fog_share = 0.25, least_alpha = 0.2;

static void
shade_light_map(const void *data, const struct pixel *pixel, float rgba[4])
{
   const struct texture *textures = data;
   float light[4];

   sample(&textures[0], pixel, (struct texaddr_lookup){0}, rgba);
   sample(&textures[1], pixel, (struct texaddr_lookup){0}, light);
   for (unsigned c = 0; c < 3; c++)
      rgba[c] = rgba[c] * light[c] * (1 - fog_share) + fog_color[c] * fog_share;
   if (rgba[3] <= least_alpha)
      memset(rgba, 0, 4 * sizeof(float));
}

/* Fog and the alpha test give the front end variants and uniforms of its own. */
static void
light_map(unsigned mode)
{
   const struct texture textures[2] = {
      enabled(make_texture(TEXADDR_WRAP_REPEAT, .min_filter = GL_NEAREST,
                           .mag_filter = GL_NEAREST)),
      enabled(make_texture(mode, .format = GL_RGB8, .unit = 1)),
   };

   GL(TexEnvi, GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_MODULATE);
   GL(Enable, GL_ALPHA_TEST);
   GL(AlphaFunc, GL_GREATER, least_alpha);
   GL(Enable, GL_FOG);
   GL(Fogfv, GL_FOG_COLOR, fog_color);
   GL(Fogi, GL_FOG_MODE, GL_LINEAR);
   GL(Fogi, GL_FOG_COORD_SRC, GL_FOG_COORD);
   GL(FogCoordf, fog_share);
   draw(&wide);
   expect(&wide, shade_light_map, textures);
}

static void
projection(unsigned mode)
{
   const struct mapping spotlight = {
      .origin = {-1.5, -1.5, 0, 1}, .across = {6, 0, 0, 1}, .up = {0, 5}};

   check(&spotlight, make_texture(mode, .side = 4));
}

/* Each format shows other components of the border. GL_REPLACE keeps the rest white. */
static void
shade_replaced(const void *data, const struct pixel *pixel, float rgba[4])
{
   const struct texture *texture = data;

   sample(texture, pixel, (struct texaddr_lookup){0}, rgba);
   if (texture->image.view.format.base == TEXADDR_BASE_A)
      rgba[0] = rgba[1] = rgba[2] = 1;
}

static void
legacy_formats(unsigned mode)
{
   static const GLenum formats[] = {GL_ALPHA8, GL_LUMINANCE8, GL_LUMINANCE8_ALPHA8,
                                    GL_INTENSITY8, GL_RGB8};

   for (unsigned i = 0; i < LENGTH_OF(formats); i++) {
      const struct texture texture = enabled(make_texture(mode, .format = formats[i]));

      draw(&wide);
      expect(&wide, shade_replaced, &texture);
   }
}

struct shadow {
   struct texture texture;
   GLenum depth_mode;
};

static void
shade_shadow(const void *data, const struct pixel *pixel, float rgba[4])
{
   const struct shadow *shadow = data;
   float lit[4];

   sample(&shadow->texture, pixel, (struct texaddr_lookup){.flags = TEXADDR_LOOKUP_COMPARE},
          lit);
   rgba[0] = rgba[1] = rgba[2] = shadow->depth_mode == GL_ALPHA ? 1 : lit[0];
   rgba[3] = shadow->depth_mode == GL_LUMINANCE ? 1 : lit[0];
}

static void
shadows(unsigned mode)
{
   static const GLenum depth_modes[] = {GL_LUMINANCE, GL_INTENSITY, GL_ALPHA};

   for (unsigned i = 0; i < LENGTH_OF(depth_modes); i++) {
      struct shadow shadow = {enabled(make_texture(mode, .format = GL_DEPTH_COMPONENT16)),
                              depth_modes[i]};

      set_comparison(&shadow.texture);
      GL(TexParameteri, GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, shadow.depth_mode);
      draw(&wide);
      expect(&wide, shade_shadow, &shadow);
   }
}

static void
one_dimension(unsigned mode)
{
   check(&wide, make_texture(mode, .target = GL_TEXTURE_1D));
}

static bool
has_volumes(unsigned mode)
{
   (void)mode;
   return limit(GL_MAX_3D_TEXTURE_SIZE) >= 4;
}

static void
volume(unsigned mode)
{
   const struct mapping slanted = {
      .origin = {-1.5, -1.5, -1.1, 1}, .across = {4, 0, 2}, .up = {0, 4, 1}};

   check(&slanted, make_texture(mode, .target = GL_TEXTURE_3D));
}

static bool
suits_rectangles(unsigned mode)
{
   return mode >= TEXADDR_WRAP_CLAMP && mode <= TEXADDR_WRAP_CLAMP_TO_BORDER;
}

static void
rectangle(unsigned mode)
{
   const struct mapping texels = {.origin = {-6, -6, 0, 1}, .across = {16}, .up = {0, 16}};

   check(&texels, make_texture(mode, .target = GL_TEXTURE_RECTANGLE, .side = 5));
}

/* Five faces show, and no pixel lies on a seam. */
static void
cube(unsigned mode)
{
   const struct mapping directions = {
      .origin = {-1.5, -1.49, 1, 1}, .across = {3}, .up = {0, 3}};

   check(&directions, make_texture(mode, .target = GL_TEXTURE_CUBE_MAP));
}

static void
display_list(unsigned mode)
{
   const struct texture texture = enabled(make_texture(mode, .side = 4));
   const GLuint list = GL(GenLists, 1);

   GL(NewList, list, GL_COMPILE);
   draw(&wide);
   GL(EndList);
   GL(CallList, list);
   expect_texture(&wide, &texture);
}

static bool
has_large_points(unsigned mode)
{
   GLfloat range[2];

   (void)mode;
   GL(GetFloatv, GL_ALIASED_POINT_SIZE_RANGE, range);
   return range[1] >= SIDE;
}

static void
point_sprite(unsigned mode)
{
   const struct mapping sprite = {.origin = {0, 1, 0, 1}, .across = {1}, .up = {0, -1}};
   const struct texture texture = enabled(make_texture(mode, .side = 4));

   GL(Enable, GL_POINT_SPRITE);
   GL(TexEnvi, GL_POINT_SPRITE, GL_COORD_REPLACE, GL_TRUE);
   GL(PointSize, SIDE);
   GL(Begin, GL_POINTS);
   GL(Vertex2f, 0, 0);
   GL(End);
   expect_texture(&sprite, &texture);
}

/* Software drivers add a sampler and a shader of their own for this. */
static void
stipple(unsigned mode)
{
   GLubyte solid[32 * 4];

   memset(solid, 0xff, sizeof(solid));
   GL(PolygonStipple, solid);
   GL(Enable, GL_POLYGON_STIPPLE);
   check(&wide, make_texture(mode, .side = 4));
}

static void
shade_white(const void *data, const struct pixel *pixel, float rgba[4])
{
   (void)data, (void)pixel;
   rgba[0] = rgba[1] = rgba[2] = rgba[3] = 1;
}

/* An incomplete texture turns its unit off, until it is complete again. */
static void
incomplete(unsigned mode)
{
   const struct texture texture = enabled(make_texture(mode, .side = 4));

   draw(&wide);
   GL(TexParameteri, GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
   draw(&wide);
   expect(&wide, shade_white, NULL);
   GL(TexParameteri, GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
   check(&wide, texture);
}

const struct scene fixed_function_scenes[] = {
   {"bilinear", .run = bilinear},
   {"nearest", .run = nearest},
   {"trilinear", .run = trilinear},
   {"default-filters", .run = default_filters},
   {"preset-borders", .run = preset_borders},
   {"light-map", .run = light_map},
   {"projection", .run = projection},
   {"legacy-formats", .run = legacy_formats},
   {"shadows", .run = shadows},
   {"1d", .run = one_dimension},
   {"3d", .run = volume, .can_run = has_volumes},
   {"rectangle", .run = rectangle, .extension = "GL_ARB_texture_rectangle",
    .can_run = suits_rectangles},
   {"cube", .run = cube},
   {"display-list", .run = display_list},
   {"point-sprite", .run = point_sprite, .can_run = has_large_points},
   {"stipple", .run = stipple},
   {"incomplete", .run = incomplete},
   {0},
};
