/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* State that changes between draws, and the driver's own draws between them. */

#include <string.h>

#include "scenes.h"

#define BANDS 8

/* Each band of rows crosses the edges of both axes. */
static struct mapping
band(unsigned index)
{
   static const struct mapping slanted = {
      .origin = {-1.5, -1.2, 0, 1}, .across = {4, 3}, .up = {0, 0.5}};

   return rows_of(&slanted, index * SIDE / BANDS, SIDE / BANDS);
}

/* What each band should show. It is judged last, since reading back is a blit too. */
struct bands {
   struct texture textures[BANDS];
   unsigned count;
};

static void
draw_band(struct bands *bands, const struct texture *texture)
{
   const struct mapping rows = band(bands->count);

   draw(&rows);
   bands->textures[bands->count++] = *texture;
}

static void
expect_bands(const struct bands *bands)
{
   for (unsigned i = 0; i < bands->count; i++) {
      const struct mapping rows = band(i);

      expect_texture(&rows, &bands->textures[i]);
   }
}

static void
toggled_mode(unsigned mode)
{
   struct texture texture = make_texture(mode, .side = 4);
   struct bands bands = {0};

   use_program(.fragment = plain_lookup);
   for (unsigned i = 0; i < BANDS; i++) {
      set_mode(&texture, other_mode(mode, i % 2 ? i : 0));
      draw_band(&bands, &texture);
   }
   expect_bands(&bands);
}

static void
changed_border(unsigned mode)
{
   struct texture texture = make_texture(mode, .side = 4);
   struct bands bands = {0};

   use_program(.fragment = plain_lookup);
   for (unsigned i = 0; i < BANDS; i++) {
      set_border(&texture, (const float[4]){i % 2, i / 2 % 2, i / 7.0f, 1});
      draw_band(&bands, &texture);
   }
   expect_bands(&bands);
}

/* The texture and the sampler stay bound, and the programs take turns. */
static void
toggled_program(unsigned mode)
{
   const struct texture texture = make_texture(mode, .side = 4);
   const GLuint programs[] = {
      use_program(.fragment = plain_lookup),
      use_program(.fragment = "uniform vec4 unused[5];\n"
                              "uniform sampler2D tex;\n"
                              "void main() {\n"
                              "   gl_FragColor = texture2D(tex, gl_TexCoord[0].st) + unused[4];\n"
                              "}"),
      0,
   };
   struct bands bands = {0};

   GL(Enable, GL_TEXTURE_2D);
   for (unsigned i = 0; i < BANDS; i++) {
      make_current(programs[i % LENGTH_OF(programs)]);
      draw_band(&bands, &texture);
   }
   expect_bands(&bands);
}

static void
one_sampler(unsigned mode)
{
   struct texture textures[2] = {
      make_texture(mode, .side = 4),
      make_texture(mode, .side = 7, .format = GL_LUMINANCE8_ALPHA8, .unit = 1),
   };
   const GLuint sampler = make_sampler(&textures[0], mode);

   use_program(.fragment = "uniform sampler2D first, second;\n"
                           "void main() {\n"
                           "   vec2 at = gl_TexCoord[0].st;\n"
                           "   gl_FragColor = (texture2D(first, at) + texture2D(second, at)) / 2.0;\n"
                           "}");
   set_unit("second", 1);
   GL(BindSampler, 0, sampler);
   GL(BindSampler, 1, sampler);
   draw(&wide);
   expect_mean(&wide, textures, 2, .factor = 1);
}

static void
specified_again(unsigned mode)
{
   const GLuint name = GENERATE(Textures);
   struct bands bands = {0};

   use_program(.fragment = plain_lookup);
   for (unsigned i = 0; i < BANDS; i++) {
      const struct texture texture = make_texture(mode, .name = name, .side = 1 + i,
                                                  .format = i % 2 ? GL_RGB8 : GL_RGBA8);

      draw_band(&bands, &texture);
   }
   expect_bands(&bands);
}

static struct texture
from_level(struct texture texture, unsigned level)
{
   struct texaddr_texture *image = &texture.image;

   image->view.size[0] >>= level;
   image->view.size[1] >>= level;
   image->view.levels -= level;
   memmove(image->levels, image->levels + level, image->view.levels * sizeof(image->levels[0]));
   return texture;
}

static void
base_level(unsigned mode)
{
   const struct texture texture =
      make_texture(mode, .side = 32, .min_filter = GL_LINEAR_MIPMAP_LINEAR);

   use_program(.fragment = plain_lookup);
   for (unsigned level = 0; level < 5; level++) {
      const struct texture seen = from_level(texture, level);

      GL(TexParameteri, GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, level);
      draw(&minified);
      expect_texture(&minified, &seen);
   }
}

static void
lod_limits(unsigned mode)
{
   static const float limits[][2] = {{2, 1000}, {0, 1}, {1.75, 3}, {0, 0.5}};
   struct texture texture =
      make_texture(mode, .side = 32, .min_filter = GL_LINEAR_MIPMAP_LINEAR);

   use_program(.fragment = plain_lookup);
   for (unsigned i = 0; i < LENGTH_OF(limits); i++) {
      texture.state.min_lod = limits[i][0];
      texture.state.max_lod = limits[i][1];
      GL(TexParameterf, GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, limits[i][0]);
      GL(TexParameterf, GL_TEXTURE_2D, GL_TEXTURE_MAX_LOD, limits[i][1]);
      draw(&minified);
      expect_texture(&minified, &texture);
   }
}

static void
texture_view(unsigned mode)
{
   const struct texture whole = make_texture(
      mode, .side = 16, .min_filter = GL_LINEAR_MIPMAP_LINEAR, .is_immutable = true);
   struct texture view = from_level(whole, 2);

   use_program(.fragment = plain_lookup);
   draw(&wide);

   view.name = GENERATE(Textures);
   GL(TextureView, view.name, GL_TEXTURE_2D, whole.name, GL_RGBA8, 2, 3, 0, 1);
   GL(BindTexture, GL_TEXTURE_2D, view.name);
   GL(TexParameteri, GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
   set_mode(&view, mode);
   set_border(&view, whole.state.border_color.f);
   draw(&wide);
   expect_texture(&wide, &view);
}

/* New objects get the addresses of the old, and other contents. */
static void
freed_objects(unsigned mode)
{
   struct bands bands = {0};

   for (unsigned i = 0; i < BANDS; i++) {
      const struct texture texture = make_texture(other_mode(mode, i / 2), .side = 2 + i % 3);
      const GLuint program = use_program(.fragment = plain_lookup);

      draw_band(&bands, &texture);
      make_current(0);
      GL(DeleteProgram, program);
      GL(DeleteTextures, 1, &texture.name);
      GL(Finish);
   }
   expect_bands(&bands);
}

/* A live shader cache gives both programs one shader, which must outlive the first. */
static void
twin_programs(unsigned mode)
{
   const struct texture texture = make_texture(mode, .side = 4);
   const GLuint twins[2] = {use_program(.fragment = plain_lookup),
                            use_program(.fragment = plain_lookup)};
   struct bands bands = {0};

   for (unsigned i = 0; i < 2; i++) {
      make_current(twins[i]);
      draw_band(&bands, &texture);
      make_current(0);
      draw(&(struct mapping){.first_row = SIDE - 1, .rows = 1});
      GL(DeleteProgram, twins[i]);
   }
   expect_bands(&bands);
}

/* A scaled and flipped blit, which a driver cannot do as a copy. It is judged too. */
static void
blit(void)
{
   struct texture source = make_texture(TEXADDR_WRAP_CLAMP_TO_EDGE, .unit = 1);
   const struct mapping flipped = {.origin = {1, 0, 0, 1}, .across = {-1}, .up = {0, 1}};
   const struct texture target = make_texture(TEXADDR_WRAP_REPEAT, .side = SIDE, .unit = 1);
   const GLuint framebuffers[2] = {GENERATE(Framebuffers), GENERATE(Framebuffers)};

   GL(BindFramebuffer, GL_READ_FRAMEBUFFER, framebuffers[0]);
   GL(FramebufferTexture2D, GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D,
      source.name, 0);
   GL(BindFramebuffer, GL_DRAW_FRAMEBUFFER, framebuffers[1]);
   GL(FramebufferTexture2D, GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D,
      target.name, 0);
   GL(Enable, GL_SCISSOR_TEST);
   GL(Scissor, 0, 0, SIDE, SIDE - 1);
   GL(BlitFramebuffer, 0, 0, 4, 4, SIDE, 0, 0, SIDE, GL_COLOR_BUFFER_BIT, GL_LINEAR);
   GL(Disable, GL_SCISSOR_TEST);

   const struct mapping blitted = rows_of(&flipped, 0, SIDE - 1);

   GL(BindFramebuffer, GL_READ_FRAMEBUFFER, framebuffers[1]);
   expect_texture(&blitted, &source);
   GL(BindFramebuffer, GL_FRAMEBUFFER, scene_context.framebuffer);
}

static void
generate_mipmaps(void)
{
   make_texture(TEXADDR_WRAP_CLAMP, .side = 16, .format = GL_LUMINANCE8_ALPHA8, .unit = 1);
   GL(GenerateMipmap, GL_TEXTURE_2D);
}

/* These go where the last band will cover them. */
static void
bitmap(void)
{
   static const GLubyte bits[4] = {0xf0, 0x0f, 0xaa, 0x55};

   GL(WindowPos2i, 8, SIDE - 4);
   GL(Bitmap, 8, 4, 0, 0, 0, 0, bits);
}

static void
draw_pixels(void)
{
   static const GLubyte texels[2 * 2 * 4] = {255, 0, 0, 255};

   GL(WindowPos2i, 24, SIDE - 4);
   GL(DrawPixels, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, texels);
}

/* Under a query, the front end pauses it around the quad that it draws for this. */
static void
masked_clear(void)
{
   GL(BeginQuery, GL_SAMPLES_PASSED, GENERATE(Queries));
   GL(Enable, GL_SCISSOR_TEST);
   GL(Scissor, 40, SIDE - 4, 4, 4);
   GL(ColorMask, GL_TRUE, GL_FALSE, GL_TRUE, GL_FALSE);
   GL(Clear, GL_COLOR_BUFFER_BIT);
   GL(ColorMask, GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
   GL(Disable, GL_SCISSOR_TEST);
   GL(EndQuery, GL_SAMPLES_PASSED);
}

/* zink swaps the fragment shader for an empty one while it counts discarded primitives. */
static void
discarded_draw(void)
{
   if (!driver_has(30, NULL))
      return;
   GL(BeginQuery, GL_PRIMITIVES_GENERATED, GENERATE(Queries));
   GL(Enable, GL_RASTERIZER_DISCARD);
   draw(&wide);
   GL(Disable, GL_RASTERIZER_DISCARD);
   GL(EndQuery, GL_PRIMITIVES_GENERATED);
}

static void
draws_between(unsigned mode)
{
   static void (*const between[BANDS - 1])(void) = {
      blit, generate_mipmaps, bitmap, draw_pixels, masked_clear, discarded_draw, blit,
   };
   const struct texture texture = make_texture(mode, .side = 4);
   struct bands bands = {0};

   use_program(.fragment = plain_lookup);
   draw_band(&bands, &texture);
   for (unsigned i = 0; i < LENGTH_OF(between); i++) {
      between[i]();
      draw_band(&bands, &texture);
   }
   expect_bands(&bands);
}

const struct scene state_scenes[] = {
   {"toggled-mode", .run = toggled_mode, .version = 20},
   {"changed-border", .run = changed_border, .version = 20},
   {"toggled-program", .run = toggled_program, .version = 20},
   {"one-sampler", .run = one_sampler, .version = 20, .extension = "GL_ARB_sampler_objects"},
   {"specified-again", .run = specified_again, .version = 20},
   {"base-level", .run = base_level, .version = 20},
   {"lod-limits", .run = lod_limits, .version = 20},
   {"texture-view", .run = texture_view, .version = 20, .extension = "GL_ARB_texture_view"},
   {"freed-objects", .run = freed_objects, .version = 20},
   {"twin-programs", .run = twin_programs, .version = 20},
   {"draws-between", .run = draws_between, .version = 20},
   {0},
};
