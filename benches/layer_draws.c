/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Draws through the GL front end, for benches/layer.py. It prints the title of each row
 * after the draws of it that callgrind has counted.
 */

#include "program.h"
#include "texture.h"

#define DRAWS 1000
#define NATIVE TEXADDR_WRAP_REPEAT
#define LOWERED TEXADDR_WRAP_CLAMP

/* Two of each, which the draws alternate between. */
static GLuint programs[2], textures[2];

static void
change_nothing(unsigned turn)
{
   (void)turn;
}

static void
change_uniform(unsigned turn)
{
   GL(Uniform1f, 0, turn);
}

static void
change_texture(unsigned turn)
{
   GL(BindTexture, GL_TEXTURE_2D, textures[turn]);
}

static void
change_program(unsigned turn)
{
   make_current(programs[turn]);
}

static const struct row {
   const char *title;
   void (*change)(unsigned turn);
   unsigned slots;
   unsigned modes[2]; /**< of the two textures. The other slots are native. */
   bool uses_every_block;
} rows[] = {
   {"native: nothing", change_nothing, 1, {NATIVE, NATIVE}, false},
   {"native: a uniform", change_uniform, 1, {NATIVE, NATIVE}, false},
   {"native: a texture", change_texture, 1, {NATIVE, NATIVE}, false},
   {"native: a texture of eight", change_texture, 8, {NATIVE, NATIVE}, false},
   {"native: a texture and its sampler", change_texture, 1,
    {NATIVE, TEXADDR_WRAP_CLAMP_TO_EDGE}, false},
   {"native: the program", change_program, 1, {NATIVE, NATIVE}, false},
   {"lowered: nothing", change_nothing, 1, {LOWERED, LOWERED}, false},
   {"lowered: a uniform", change_uniform, 1, {LOWERED, LOWERED}, false},
   {"lowered: a texture", change_texture, 1, {LOWERED, LOWERED}, false},
   {"lowered: the mode", change_texture, 1, {LOWERED, TEXADDR_WRAP_CLAMP_TO_BORDER}, false},
   {"lowered: a uniform, with no spare block", change_uniform, 1, {LOWERED, LOWERED}, true},
};

static GLuint
make_program(const struct row *row, unsigned addend)
{
   const unsigned blocks = row->uses_every_block ? limit(GL_MAX_FRAGMENT_UNIFORM_BLOCKS) : 0;
   char source[4096];
   char *end = source;

   end += sprintf(end, "#version 430\nlayout(location = 0) uniform float factor;\n"
                       "layout(binding = 0) uniform sampler2D tex[%u];\nout vec4 color;\n",
                  row->slots);
   for (unsigned i = 0; i < blocks; i++)
      end += sprintf(end, "uniform block%u { vec4 value%u; };\n", i, i);
   end += sprintf(end, "void main() {\ncolor = vec4(%u);\n", addend);
   for (unsigned i = 0; i < blocks; i++)
      end += sprintf(end, "color += value%u;\n", i);
   for (unsigned i = 0; i < row->slots; i++)
      end += sprintf(end, "color += factor * texture(tex[%u], gl_FragCoord.xy);\n", i);
   sprintf(end, "}");
   return use_program(.vertex = "#version 430\nvoid main() { gl_Position = vec4(0); }",
                      .fragment = source);
}

static void
draw(const struct row *row, unsigned count)
{
   for (unsigned i = 0; i < count; i++) {
      row->change(i % 2);
      GL(DrawArrays, GL_TRIANGLES, 0, 3);
   }
}

/* callgrind finds this by its name. */
__attribute__((noipa)) void
counted_draws(const struct row *row)
{
   draw(row, DRAWS);
}

int
main(void)
{
   open_display();
   for (const struct row *row = rows; row < rows + LENGTH_OF(rows); row++) {
      const struct context context = create_context(NULL);

      for (unsigned unit = 1; unit < row->slots; unit++)
         make_texture(NATIVE, .unit = unit);
      for (unsigned turn = 0; turn < 2; turn++) {
         programs[turn] = make_program(row, turn);
         textures[turn] = make_texture(row->modes[turn], .side = 4 << turn).name;
      }
      draw(row, 4);
      counted_draws(row);
      CHECK(!take_failure() && GL(GetError) == GL_NO_ERROR);
      printf("%u %s\n", DRAWS, row->title);
      destroy_context(context);
      free_texels();
   }
   close_display();
   return 0;
}
