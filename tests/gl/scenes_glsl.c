/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Fragment shaders, with every way to hold uniforms and to name a sampler. */

#include <string.h>

#include "scenes.h"

#define MAX_SAMPLERS 32

static void
no_uniforms(unsigned mode)
{
   const struct texture texture = make_texture(mode, .side = 4);

   use_program(.fragment = plain_lookup);
   draw(&wide);
   expect_texture(&wide, &texture);
}

/* Only the uniform changes between the draws. */
static void
check_factors(GLuint program, const struct texture *texture)
{
   const GLint location = GL(GetUniformLocation, program, "factor");
   const struct mapping halves[2] = {rows_of(&wide, 0, 32), rows_of(&wide, 32, 32)};
   const float factors[2] = {0.5, 0.875};

   for (unsigned i = 0; i < 2; i++) {
      GL(Uniform1f, location, factors[i]);
      draw(&halves[i]);
   }
   for (unsigned i = 0; i < 2; i++)
      expect_mean(&halves[i], texture, 1, .factor = factors[i]);
}

static const char scaled_lookup[] =
   "uniform sampler2D tex;\n"
   "uniform float factor;\n"
   "void main() { gl_FragColor = factor * texture2D(tex, gl_TexCoord[0].st); }";

static void
one_uniform(unsigned mode)
{
   const struct texture texture = make_texture(mode, .side = 4);

   check_factors(use_program(.fragment = scaled_lookup), &texture);
}

/* Block i holds i + 1, and the colour is right only if each is read. */
static GLuint
use_blocks(unsigned count)
{
   char source[4096] = "#version 120\n"
                       "#extension GL_ARB_uniform_buffer_object : require\n"
                       "uniform sampler2D tex;\n"
                       "uniform float factor;\n";

#define APPEND(...) sprintf(source + strlen(source), __VA_ARGS__)
   for (unsigned i = 0; i < count; i++)
      APPEND("layout(std140) uniform block%u { float value%u; };\n", i, i);
   APPEND("void main() {\nfloat error = 0.0;\n");
   for (unsigned i = 0; i < count; i++)
      APPEND("error += abs(value%u - %u.0);\n", i, i + 1);
   APPEND("gl_FragColor = factor * texture2D(tex, gl_TexCoord[0].st) + error;\n}");

   const GLuint program = use_program(.fragment = source);

   for (unsigned i = 0; i < count; i++) {
      const float value[4] = {i + 1};
      char name[16];

      sprintf(name, "block%u", i);
      GL(UniformBlockBinding, program, GL(GetUniformBlockIndex, program, name), i);
      GL(BindBufferBase, GL_UNIFORM_BUFFER, i, GENERATE(Buffers));
      GL(BufferData, GL_UNIFORM_BUFFER, sizeof(value), value, GL_STATIC_DRAW);
   }
   return program;
}

static void
some_blocks(unsigned mode)
{
   const struct texture texture = make_texture(mode, .side = 4);

   check_factors(use_blocks(2), &texture);
}

/* It comes between draws that leave a block spare. */
static void
every_block(unsigned mode)
{
   const struct texture texture = make_texture(mode, .side = 4);
   const GLuint without_blocks = use_program(.fragment = scaled_lookup);
   const unsigned most = limit(GL_MAX_FRAGMENT_UNIFORM_BLOCKS);

   check_factors(without_blocks, &texture);
   check_factors(use_blocks(most < 32 ? most : 32), &texture);
   check_factors(make_current(without_blocks), &texture);
}

/* Each texture is shown alone, since a mean of so many would hide one. */
static void
every_sampler(unsigned mode)
{
   const unsigned units = limit(GL_MAX_TEXTURE_IMAGE_UNITS);
   const unsigned count = units < MAX_SAMPLERS ? units : MAX_SAMPLERS;
   const unsigned rows = SIDE / count;
   struct texture textures[MAX_SAMPLERS];
   char source[8192] = "#version 120\n";

   APPEND("uniform sampler2D tex[%u];\nvoid main() {\nvec4 sum = vec4(0);\n", count);
   APPEND("float band = floor(gl_FragCoord.y / %u.0);\n", rows);
   for (unsigned i = 0; i < count; i++)
      APPEND("sum += float(band == %u.0) * texture2D(tex[%u], gl_TexCoord[0].st);\n", i, i);
   APPEND("gl_FragColor = sum;\n}");
   use_program(.fragment = source);

   for (unsigned i = 0; i < count; i++) {
      char name[16];

      textures[i] = make_texture(other_mode(mode, i), .unit = i);
      sprintf(name, "tex[%u]", i);
      set_unit(name, i);
   }

   const struct mapping slanted = {
      .origin = {-1.5, -0.3, 0, 1}, .across = {4, 1.5}, .up = {0, 0.2}};

   draw(&slanted);
   for (unsigned i = 0; i < count; i++) {
      const struct mapping band = rows_of(&slanted, i * rows, rows);

      expect_texture(&band, &textures[i]);
   }
}

static void
structs_and_arguments(unsigned mode)
{
   const struct texture textures[] = {
      make_texture(mode, .unit = 2),
      make_texture(TEXADDR_WRAP_REPEAT, .unit = 0),
      make_texture(other_mode(mode, 2), .unit = 1),
   };

   use_program(.fragment =
      "#version 120\n"
      "struct material { sampler2D color; sampler2D layers[2]; };\n"
      "uniform material m;\n"
      "vec4 read(sampler2D tex) { return texture2D(tex, gl_TexCoord[0].st); }\n"
      "void main() {\n"
      "   gl_FragColor = (read(m.color) + read(m.layers[0]) + read(m.layers[1])) / 3.0;\n"
      "}");
   set_unit("m.color", 2);
   set_unit("m.layers[0]", 0);
   set_unit("m.layers[1]", 1);
   draw(&wide);
   expect_mean(&wide, textures, LENGTH_OF(textures), .factor = 1);
}

static void
dynamic_index(unsigned mode)
{
   const struct texture textures[] = {
      make_texture(mode, .unit = 0),
      make_texture(TEXADDR_WRAP_REPEAT, .unit = 1),
      make_texture(other_mode(mode, 2), .unit = 2),
   };
   const GLuint program = use_program(.fragment =
      "#version 400 compatibility\n"
      "uniform sampler2D tex[3];\n"
      "uniform int index;\n"
      "void main() { gl_FragColor = texture(tex[index], gl_TexCoord[0].st); }");

   set_unit("tex[1]", 1);
   set_unit("tex[2]", 2);
   for (unsigned i = 0; i < LENGTH_OF(textures); i++) {
      GL(Uniform1i, GL(GetUniformLocation, program, "index"), i);
      draw(&wide);
      expect_texture(&wide, &textures[i]);
   }
}

static void
shadow_array(unsigned mode)
{
   struct texture textures[2];

   for (unsigned i = 0; i < 2; i++) {
      textures[i] = make_texture(i ? mode : TEXADDR_WRAP_CLAMP_TO_EDGE,
                                 .format = GL_DEPTH_COMPONENT16, .unit = i);
      set_comparison(&textures[i]);
   }
   use_program(.fragment = "#version 120\n"
                           "uniform sampler2DShadow cascades[2];\n"
                           "void main() {\n"
                           "   vec3 at = gl_TexCoord[0].stp;\n"
                           "   vec4 sum = shadow2D(cascades[0], at) + shadow2D(cascades[1], at);\n"
                           "   gl_FragColor = vec4(sum.r / 2.0);\n"
                           "}");
   set_unit("cascades[1]", 1);
   draw(&wide);
   expect_mean(&wide, textures, 2, .lookup.flags = TEXADDR_LOOKUP_COMPARE);
}

static void
separate_shaders(unsigned mode)
{
   const struct texture texture = make_texture(mode, .side = 4);
   const GLuint pipeline = GENERATE(ProgramPipelines);
   const char *vertex = "void main() {\n"
                        "   gl_Position = gl_Vertex;\n"
                        "   gl_TexCoord[0] = gl_MultiTexCoord0;\n"
                        "}";

   GL(UseProgramStages, pipeline, GL_VERTEX_SHADER_BIT,
      link_program((struct sources){.vertex = vertex, .is_separable = true}));
   GL(UseProgramStages, pipeline, GL_FRAGMENT_SHADER_BIT,
      link_program((struct sources){.fragment = plain_lookup, .is_separable = true}));
   GL(BindProgramPipeline, pipeline);
   draw(&wide);
   expect_texture(&wide, &texture);
}

static void
offset(unsigned mode)
{
   const struct texture texture = make_texture(mode, .side = 4);

   use_program(.fragment =
      "#version 130\n"
      "uniform sampler2D tex;\n"
      "void main() { gl_FragColor = textureOffset(tex, gl_TexCoord[0].st, ivec2(-2, 1)); }");
   draw(&wide);
   expect_mean(&wide, &texture, 1, .lookup.offset = {-2, 1});
}

static void
gather(unsigned mode)
{
   const struct texture texture = make_texture(mode, .side = 4);

   use_program(.fragment =
      "#version 130\n"
      "#extension GL_ARB_texture_gather : require\n"
      "uniform sampler2D tex;\n"
      "void main() { gl_FragColor = textureGather(tex, gl_TexCoord[0].st); }");
   draw(&wide);
   expect_mean(&wide, &texture, 1, .lookup.flags = TEXADDR_LOOKUP_GATHER);
}

static void
swizzle(unsigned mode)
{
   static const GLint gl_sources[4] = {GL_ALPHA, GL_RED, GL_ONE, GL_GREEN};
   static const uint32_t sources[4] = {TEXADDR_SWIZZLE_A, TEXADDR_SWIZZLE_R,
                                       TEXADDR_SWIZZLE_1, TEXADDR_SWIZZLE_G};
   struct texture texture = make_texture(mode, .side = 4);

   GL(TexParameteriv, GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, gl_sources);
   memcpy(texture.image.view.swizzle, sources, sizeof(sources));
   use_program(.fragment = plain_lookup);
   draw(&wide);
   expect_texture(&wide, &texture);
}

static struct texture
use_integers(unsigned mode, GLenum format)
{
   use_program(.fragment =
      "#version 130\n"
      "uniform usampler2D tex;\n"
      "void main() { gl_FragColor = vec4(texture(tex, gl_TexCoord[0].st)) / 255.0; }");
   return make_texture(mode, .format = format, .min_filter = GL_NEAREST,
                       .mag_filter = GL_NEAREST);
}

static void
integers(unsigned mode)
{
   const struct texture texture = use_integers(mode, GL_RGBA8UI);

   draw(&wide);
   expect_texture(&wide, &texture);
}

static void
stencil(unsigned mode)
{
   static const GLint red[4] = {GL_RED, GL_RED, GL_RED, GL_RED};
   struct texture texture = use_integers(mode, GL_DEPTH24_STENCIL8);

   GL(TexParameteri, GL_TEXTURE_2D, GL_DEPTH_STENCIL_TEXTURE_MODE, GL_STENCIL_INDEX);
   GL(TexParameteriv, GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, red);
   for (unsigned c = 0; c < 4; c++)
      texture.image.view.swizzle[c] = TEXADDR_SWIZZLE_R;
   draw(&wide);
   expect_texture(&wide, &texture);
}

/* Where the layer says that it approximates, only the inside of the image is judged. */
static void
bindless(unsigned mode)
{
   static const struct mapping inside = {
      .origin = {0.125, 0.125, 0, 1}, .across = {0.75}, .up = {0, 0.75}};
   struct texture texture = make_texture(mode, .side = 4);
   const GLuint program = use_program(.fragment =
      "#version 400 compatibility\n"
      "#extension GL_ARB_bindless_texture : require\n"
      "layout(bindless_sampler) uniform sampler2D tex;\n"
      "void main() { gl_FragColor = texture(tex, gl_TexCoord[0].st); }");
   const unsigned approximations = messages.bindless_approximations;

   /* A handle may have no other kind of colour. */
   set_border(&texture, (const float[4]){1, 1, 1, 1});

   const GLuint64 handle = GL(GetTextureHandleARB, texture.name);
   const struct mapping *mapping =
      messages.bindless_approximations == approximations ? &wide : &inside;

   GL(MakeTextureHandleResidentARB, handle);
   GL(UniformHandleui64ARB, GL(GetUniformLocation, program, "tex"), handle);
   draw(mapping);
   expect_texture(mapping, &texture);
   GL(MakeTextureHandleNonResidentARB, handle);
}

const struct scene glsl_scenes[] = {
   {"no-uniforms", .run = no_uniforms, .version = 20},
   {"one-uniform", .run = one_uniform, .version = 20},
   {"some-blocks", .run = some_blocks, .extension = "GL_ARB_uniform_buffer_object"},
   {"every-block", .run = every_block, .extension = "GL_ARB_uniform_buffer_object"},
   {"every-sampler", .run = every_sampler, .version = 21},
   {"structs-and-arguments", .run = structs_and_arguments, .version = 21},
   {"dynamic-index", .run = dynamic_index, .version = 40},
   {"shadow-array", .run = shadow_array, .version = 21},
   {"separate-shaders", .run = separate_shaders, .extension = "GL_ARB_separate_shader_objects"},
   {"offset", .run = offset, .version = 30},
   {"gather", .run = gather, .version = 30, .extension = "GL_ARB_texture_gather"},
   {"swizzle", .run = swizzle, .version = 20, .extension = "GL_ARB_texture_swizzle"},
   {"integers", .run = integers, .version = 30},
   {"stencil", .run = stencil, .version = 30, .extension = "GL_ARB_stencil_texturing"},
   {"bindless", .run = bindless, .version = 40, .extension = "GL_ARB_bindless_texture"},
   {0},
};
