/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Fragment programs from before GLSL. */

#include <string.h>

#include "scenes.h"

static void
use_arb_program(const char *text)
{
   GL(BindProgramARB, GL_FRAGMENT_PROGRAM_ARB, GENERATE(ProgramsARB));
   GL(ProgramStringARB, GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, strlen(text),
      text);
   GL(Enable, GL_FRAGMENT_PROGRAM_ARB);
}

static void
arb_program(unsigned mode)
{
   const struct texture texture =
      make_texture(mode, .side = 32, .min_filter = GL_LINEAR_MIPMAP_LINEAR);

   use_arb_program("!!ARBfp1.0\n"
                   "TEMP texel;\n"
                   "TXP texel, fragment.texcoord[0], texture[0], 2D;\n"
                   "MUL result.color, texel, program.local[0];\n"
                   "END");
   GL(ProgramLocalParameter4fARB, GL_FRAGMENT_PROGRAM_ARB, 0, 0.75, 0.75, 0.75, 0.75);
   draw(&minified);
   expect_mean(&minified, &texture, 1, .factor = 0.75);
}

static void
arb_shadow(unsigned mode)
{
   struct texture texture = make_texture(mode, .format = GL_DEPTH_COMPONENT16);

   set_comparison(&texture);
   GL(TexParameteri, GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, GL_INTENSITY);
   use_arb_program("!!ARBfp1.0\n"
                   "OPTION ARB_fragment_program_shadow;\n"
                   "TEX result.color, fragment.texcoord[0], texture[0], SHADOW2D;\n"
                   "END");
   draw(&wide);
   expect_mean(&wide, &texture, 1, .lookup.flags = TEXADDR_LOOKUP_COMPARE);
}

static void
ati_shader(unsigned mode)
{
   const struct texture texture = make_texture(mode, .side = 4);

   GL(Enable, GL_TEXTURE_2D);
   GL(BindFragmentShaderATI, GL(GenFragmentShadersATI, 1));
   GL(BeginFragmentShaderATI);
   GL(SampleMapATI, GL_REG_0_ATI, GL_TEXTURE0, GL_SWIZZLE_STR_ATI);
   GL(ColorFragmentOp1ATI, GL_MOV_ATI, GL_REG_0_ATI, GL_NONE, GL_NONE, GL_REG_0_ATI, GL_NONE,
      GL_NONE);
   GL(EndFragmentShaderATI);
   GL(Enable, GL_FRAGMENT_SHADER_ATI);
   draw(&wide);
   expect_texture(&wide, &texture);
}

const struct scene assembly_scenes[] = {
   {"arb-program", .run = arb_program, .extension = "GL_ARB_fragment_program"},
   {"arb-shadow", .run = arb_shadow, .extension = "GL_ARB_fragment_program_shadow"},
   {"ati-shader", .run = ati_shader, .extension = "GL_ATI_fragment_shader"},
   {0},
};
