/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#include <string.h>

#include "texture.h"

uint32_t reference_options;
unsigned planted_mode_error;

const char *const mode_names[MODES] = {
   "repeat",          "clamp",        "clamp_to_edge",        "clamp_to_border",
   "mirrored_repeat", "mirror_clamp", "mirror_clamp_to_edge", "mirror_clamp_to_border",
};

static const GLenum gl_modes[MODES] = {
   GL_REPEAT,          GL_CLAMP,            GL_CLAMP_TO_EDGE,        GL_CLAMP_TO_BORDER,
   GL_MIRRORED_REPEAT, GL_MIRROR_CLAMP_EXT, GL_MIRROR_CLAMP_TO_EDGE, GL_MIRROR_CLAMP_TO_BORDER_EXT,
};

static const GLenum gl_axes[3] = {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R};

static const struct format {
   GLenum internal, layout, type;
   unsigned bytes;
   const char *name;
} formats[] = {
   {GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, 4, "GL_RGBA8"},
   {GL_RGB8, GL_RGB, GL_UNSIGNED_BYTE, 3, "GL_RGB8"},
   {GL_ALPHA8, GL_ALPHA, GL_UNSIGNED_BYTE, 1, "GL_ALPHA8"},
   {GL_LUMINANCE8, GL_LUMINANCE, GL_UNSIGNED_BYTE, 1, "GL_LUMINANCE8"},
   {GL_LUMINANCE8_ALPHA8, GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, 2, "GL_LUMINANCE8_ALPHA8"},
   {GL_INTENSITY8, GL_LUMINANCE, GL_UNSIGNED_BYTE, 1, "GL_INTENSITY8"},
   {GL_RGBA8UI, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE, 4, "GL_RGBA8UI"},
   {GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, 2, "GL_DEPTH_COMPONENT16"},
   /* The reference reads the stencil, which is the low byte. */
   {GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 4, "GL_STENCIL_INDEX8"},
};

static struct texels {
   struct texels *next;
   uint8_t bytes[];
} *all_texels;

/* It starts again for each run of a scene, so that one can be run alone. */
static uint32_t noise;

static const uint8_t *
new_texels(size_t size)
{
   struct texels *texels = malloc(sizeof(*texels) + size);

   CHECK(texels);
   texels->next = all_texels;
   all_texels = texels;
   for (size_t i = 0; i < size; i++) {
      noise = noise * 1664525 + 1013904223;
      texels->bytes[i] = noise >> 24;
   }
   return texels->bytes;
}

void
free_texels(void)
{
   while (all_texels) {
      struct texels *texels = all_texels;

      all_texels = texels->next;
      free(texels);
   }
   noise = 0;
}

bool
driver_has_mode(unsigned mode)
{
   return mode < TEXADDR_WRAP_MIRROR_CLAMP || driver_has(0, "GL_EXT_texture_mirror_clamp") ||
          (mode == TEXADDR_WRAP_MIRROR_CLAMP_TO_EDGE &&
           driver_has(0, "GL_ARB_texture_mirror_clamp_to_edge"));
}

unsigned
other_mode(unsigned mode, unsigned steps)
{
   while (steps) {
      mode = (mode + 1) % MODES;
      steps -= driver_has_mode(mode);
   }
   return mode;
}

GLenum
gl_mode(unsigned mode)
{
   return gl_modes[other_mode(mode, planted_mode_error)];
}

void
set_mode(struct texture *texture, unsigned mode)
{
   for (unsigned axis = 0; axis < 3; axis++) {
      texture->state.wrap[axis] = mode;
      GL(TexParameteri, texture->target, gl_axes[axis], gl_mode(mode));
   }
}

void
set_border(struct texture *texture, const float color[4])
{
   const unsigned numeric = texture->image.view.format.numeric;
   union texaddr_color *border = &texture->state.border_color;

   if (numeric == TEXADDR_NUMERIC_UINT) {
      for (unsigned c = 0; c < 4; c++)
         border->ui[c] = 255 * color[c];
      texture->state.flags |= TEXADDR_STATE_BORDER_COLOR_IS_INTEGER;
      GL(TexParameterIuiv, texture->target, GL_TEXTURE_BORDER_COLOR, border->ui);
   } else {
      memcpy(border->f, color, sizeof(border->f));
      GL(TexParameterfv, texture->target, GL_TEXTURE_BORDER_COLOR, color);
   }
}

void
set_comparison(struct texture *texture)
{
   texture->state.flags |= TEXADDR_STATE_COMPARE;
   texture->state.compare = TEXADDR_FUNC_LEQUAL;
   for (unsigned c = 0; c < 4; c++)
      texture->image.view.swizzle[c] = TEXADDR_SWIZZLE_R;
   GL(TexParameteri, texture->target, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
   GL(TexParameteri, texture->target, GL_TEXTURE_COMPARE_FUNC, GL_LEQUAL);
}

GLuint
make_sampler(const struct texture *like, unsigned mode)
{
   const GLuint sampler = GENERATE(Samplers);

   for (unsigned axis = 0; axis < 3; axis++)
      GL(SamplerParameteri, sampler, gl_axes[axis], gl_mode(mode));
   GL(SamplerParameteri, sampler, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
   GL(SamplerParameterfv, sampler, GL_TEXTURE_BORDER_COLOR, like->state.border_color.f);
   return sampler;
}

static void
set_filters(struct texture *texture, GLenum min, GLenum mag)
{
   struct texaddr_sampler_state *state = &texture->state;

   /* In GL's enums bit 0 is the filter, and bit 1 the mip filter. */
   state->min_img_filter = min & 1;
   state->mag_img_filter = mag & 1;
   state->min_mip_filter = min < GL_NEAREST_MIPMAP_NEAREST ? TEXADDR_MIP_NONE : min >> 1 & 1;
   GL(TexParameteri, texture->target, GL_TEXTURE_MIN_FILTER, min);
   GL(TexParameteri, texture->target, GL_TEXTURE_MAG_FILTER, mag);
}

static struct texaddr_view
view_of(const struct texture_spec *spec, const struct format *format)
{
   const unsigned side = spec->side;
   struct texaddr_view view;

   switch (spec->target) {
   case GL_TEXTURE_1D:
      OK(texaddr_view_init(TEXADDR_TARGET_1D, format->name, side, 1, 1, &view));
      break;
   case GL_TEXTURE_3D:
      OK(texaddr_view_init(TEXADDR_TARGET_3D, format->name, side, side, side, &view));
      break;
   case GL_TEXTURE_RECTANGLE:
      OK(texaddr_view_init(TEXADDR_TARGET_RECT, format->name, side, side, 1, &view));
      break;
   case GL_TEXTURE_CUBE_MAP:
      OK(texaddr_view_init(TEXADDR_TARGET_CUBE, format->name, side, side, 6, &view));
      break;
   default:
      OK(texaddr_view_init(TEXADDR_TARGET_2D, format->name, side, side, 1, &view));
   }
   if (format->internal == GL_DEPTH24_STENCIL8)
      view.format.padding[1] = 24;
   while (spec->min_filter >= GL_NEAREST_MIPMAP_NEAREST && side >> view.levels)
      view.levels++;
   return view;
}

static void
upload_level(struct texture *texture, const struct texture_spec *spec,
             const struct format *format, unsigned level)
{
   const unsigned side = spec->side >> level;
   const size_t face = (size_t)side * side * format->bytes;
   const size_t size = face * texture->image.view.size[2];
   const uint8_t *data = new_texels(size);
   const GLenum target = spec->target, layout = format->layout, type = format->type;

   texture->image.levels[level] = (struct texaddr_level){.data = data, .size = size};
   if (spec->is_immutable) {
      GL(TexSubImage2D, target, level, 0, 0, side, side, layout, type, data);
   } else if (target == GL_TEXTURE_1D) {
      GL(TexImage1D, target, level, spec->format, side, 0, layout, type, data);
   } else if (target == GL_TEXTURE_3D) {
      GL(TexImage3D, target, level, spec->format, side, side, side, 0, layout, type, data);
   } else if (target == GL_TEXTURE_CUBE_MAP) {
      for (unsigned i = 0; i < 6; i++)
         GL(TexImage2D, GL_TEXTURE_CUBE_MAP_POSITIVE_X + i, level, spec->format, side, side,
            0, layout, type, data + i * face);
   } else {
      GL(TexImage2D, target, level, spec->format, side, side, 0, layout, type, data);
   }
}

#define DEFAULT(member, value) ((member) = (member) ? (member) : (value))

struct texture
create_texture(unsigned mode, struct texture_spec spec)
{
   /* It is no preset, and differs in every channel. */
   static const float border[4] = {0.9, 0.1, 0.6, 0.3};
   const struct format *format = formats;

   DEFAULT(spec.target, GL_TEXTURE_2D);
   DEFAULT(spec.format, GL_RGBA8);
   DEFAULT(spec.side, 4);
   DEFAULT(spec.min_filter, GL_LINEAR);
   DEFAULT(spec.mag_filter, GL_LINEAR);
   DEFAULT(spec.name, GENERATE(Textures));
   while (format->internal != spec.format)
      format++;

   struct texture texture = {
      .name = spec.name, .target = spec.target, .image.view = view_of(&spec, format)};
   const unsigned levels = texture.image.view.levels;

   GL(ActiveTexture, GL_TEXTURE0 + spec.unit);
   GL(BindTexture, spec.target, spec.name);
   if (spec.is_immutable)
      GL(TexStorage2D, spec.target, levels, spec.format, spec.side, spec.side);
   for (unsigned level = 0; level < levels; level++)
      upload_level(&texture, &spec, format, level);

   OK(texaddr_sampler_state_init(&texture.state));
   texture.state.options = reference_options;
   set_filters(&texture, spec.min_filter, spec.mag_filter);
   set_mode(&texture, mode);
   set_border(&texture, border);
   return texture;
}
