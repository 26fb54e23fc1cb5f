/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#include "program.h"

const char plain_lookup[] = "uniform sampler2D tex;\n"
                            "void main() { gl_FragColor = texture2D(tex, gl_TexCoord[0].st); }";

static void
attach(GLuint program, GLenum stage, const char *source)
{
   char log[512] = "";
   GLint is_compiled;

   if (!source)
      return;

   const GLuint shader = GL(CreateShader, stage);

   GL(ShaderSource, shader, 1, &source, NULL);
   GL(CompileShader, shader);
   GL(GetShaderiv, shader, GL_COMPILE_STATUS, &is_compiled);
   if (!is_compiled) {
      GL(GetShaderInfoLog, shader, sizeof(log), NULL, log);
      fail("a shader does not compile: %s", log);
   }
   GL(AttachShader, program, shader);
   GL(DeleteShader, shader);
}

GLuint
link_program(struct sources sources)
{
   const GLuint program = GL(CreateProgram);
   char log[512] = "";
   GLint is_linked;

   attach(program, GL_VERTEX_SHADER, sources.vertex);
   attach(program, GL_TESS_CONTROL_SHADER, sources.tess_control);
   attach(program, GL_TESS_EVALUATION_SHADER, sources.tess_eval);
   attach(program, GL_GEOMETRY_SHADER, sources.geometry);
   attach(program, GL_FRAGMENT_SHADER, sources.fragment);
   attach(program, GL_COMPUTE_SHADER, sources.compute);
   attach(program, MESH_SHADER, sources.mesh);
   if (sources.captured)
      GL(TransformFeedbackVaryings, program, 1, &sources.captured, GL_INTERLEAVED_ATTRIBS);
   if (sources.is_separable)
      GL(ProgramParameteri, program, GL_PROGRAM_SEPARABLE, GL_TRUE);

   GL(LinkProgram, program);
   GL(GetProgramiv, program, GL_LINK_STATUS, &is_linked);
   if (!is_linked) {
      GL(GetProgramInfoLog, program, sizeof(log), NULL, log);
      fail("a program does not link: %s", log);
   }
   return program;
}

GLuint
make_current(GLuint program)
{
   GL(UseProgram, program);
   return program;
}

void
set_unit(const char *name, unsigned unit)
{
   GL(Uniform1i, GL(GetUniformLocation, limit(GL_CURRENT_PROGRAM), name), unit);
}
