/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* The GL calls that are taken over. TEXADDR_GPU names the GPU.
 *
 * texwrap has one texture object. Its three shaders all sample `tex`, at an
 * offset if `use_offset` is set, and multiply integers by `scale`; they are
 * recognised and not compiled by the driver.
 */

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "preload.h"

#define MAX_VERTICES 8
#define UNUSED __attribute__((unused))

typedef void (*proc)(void);

/* These stand in for the host's uniform locations. */
enum { LOCATION_OTHER, LOCATION_USE_OFFSET, LOCATION_SCALE };

static struct {
   struct ex_context *ctx;
   struct texaddr_gl_object *object;
   struct ex_resource *resource;
   struct texaddr_view shape;
   uint32_t swizzle[4];

   bool enabled, in_program, use_offset;
   int32_t offset[2];
   float scale[4];

   struct vertex current, vertices[MAX_VERTICES];
   unsigned vertex_count;
   unsigned long draws;
} gl = {.swizzle = {0, 1, 2, 3}};

proc
host_proc(const char *name)
{
   static proc (*get_proc_address)(const char *);

   if (!get_proc_address)
      *(void **)&get_proc_address =
         dlsym(dlopen("libGL.so.1", RTLD_LAZY), "glXGetProcAddressARB");
   return get_proc_address(name);
}

void
require(texaddr_status status, const char *doing)
{
   if (status != TEXADDR_OK) {
      printf("texaddr: %s: %s\nPIGLIT: {\"result\": \"fail\" }\n", doing,
             texaddr_status_message(status));
      exit(1);
   }
}

/* Turns the code of repeat on S into that of mirrored_repeat. */
static void
plant_wrong_code(const struct texaddr_gpu *gpu, struct texaddr_words *words)
{
   struct texaddr_field_value field;
   struct texaddr_gpu_info info;

   require(texaddr_gpu_get_info(gpu, &info), "reading the GPU");
   const uint32_t *codes = info.abilities.wrap_codes;

   for (size_t i = 0;
        !texaddr_decode_field(gpu, words->words, words->count, i, &field); i++) {
      if (!strcmp(field.name, "wrap_s") &&
          field.value == codes[TEXADDR_WRAP_REPEAT])
         words->words[field.word] ^=
            (field.value ^ codes[TEXADDR_WRAP_MIRRORED_REPEAT]) << field.low_bit;
   }
}

static void
report_draws(void)
{
   printf("texaddr: %lu draws, %u approximate\n", gl.draws,
          ex_get_stats(gl.ctx).approximate_draws);
}

static void
bind_texture(GLenum target, GLuint name)
{
   const struct texaddr_gl_context context = {
      .api = TEXADDR_API_COMPATIBILITY,
      .version = 46,
      .extensions = TEXADDR_GL_EXT_TEXTURE_MIRROR_CLAMP,
   };
   const struct texaddr_gpu *gpu;

   HOST(glBindTexture)(target, name);
   if (gl.ctx || !name)
      return;

   require(texaddr_gpu_named(getenv("TEXADDR_GPU"), &gpu), "TEXADDR_GPU");
   require(texaddr_gl_object_create(&context, target, &gl.object), "binding");
   gl.ctx = ex_context_create(gpu, 16);
   if (getenv("TEXADDR_PLANT_WRONG_CODE"))
      ex_set_emit_hook(gl.ctx, plant_wrong_code);
   atexit(report_draws);
}

static void
set_parameter(GLenum name, uint32_t call, const void *values)
{
   const size_t count = name == GL_TEXTURE_BORDER_COLOR ? 4 : 1;

   require(texaddr_gl_set(gl.object, name, call, values, count),
           "glTexParameter");
}

static void
tex_parameter_i(UNUSED GLenum target, GLenum name, GLint value)
{
   set_parameter(name, TEXADDR_CALL_I, &value);
}

static void
tex_parameter_fv(UNUSED GLenum target, GLenum name, const GLfloat *values)
{
   set_parameter(name, TEXADDR_CALL_FV, values);
}

static void
tex_parameter_iiv(UNUSED GLenum target, GLenum name, const GLint *values)
{
   set_parameter(name, TEXADDR_CALL_IIV, values);
}

static void
tex_parameter_iuiv(UNUSED GLenum target, GLenum name, const GLuint *values)
{
   set_parameter(name, TEXADDR_CALL_IUIV, values);
}

static void
tex_parameter_iv(UNUSED GLenum target, GLenum name, const GLint *values)
{
   if (name != GL_TEXTURE_SWIZZLE_RGBA) {
      set_parameter(name, TEXADDR_CALL_IV, values);
      return;
   }

   for (unsigned c = 0; c < 4; c++)
      gl.swizzle[c] = values[c] <= GL_ONE ? TEXADDR_SWIZZLE_0 + values[c]
                                          : values[c] - GL_RED;
}

static void
take_texture(GLenum target, GLint internal)
{
   if (gl.resource)
      ex_resource_destroy(gl.resource);
   gl.resource = copy_host_texture(target, internal, &gl.shape);
}

static void
tex_image_1d(GLenum target, GLint level, GLint internal, GLsizei width,
             GLint border, GLenum format, GLenum type, const void *data)
{
   HOST(glTexImage1D)(target, level, internal, width, border, format, type, data);
   take_texture(target, internal);
}

static void
tex_image_2d(GLenum target, GLint level, GLint internal, GLsizei width,
             GLsizei height, GLint border, GLenum format, GLenum type,
             const void *data)
{
   HOST(glTexImage2D)(target, level, internal, width, height, border, format,
                      type, data);
   take_texture(target, internal);
}

static void
tex_image_3d(GLenum target, GLint level, GLint internal, GLsizei width,
             GLsizei height, GLsizei depth, GLint border, GLenum format,
             GLenum type, const void *data)
{
   HOST(glTexImage3D)(target, level, internal, width, height, depth, border,
                      format, type, data);
   take_texture(target, internal);
}

static bool
is_texture_target(GLenum cap)
{
   return cap == GL_TEXTURE_1D || cap == GL_TEXTURE_2D ||
          cap == GL_TEXTURE_3D || cap == GL_TEXTURE_RECTANGLE;
}

static void
enable(GLenum cap)
{
   if (is_texture_target(cap))
      gl.enabled = true;
   else
      HOST(glEnable)(cap);
}

static void
disable(GLenum cap)
{
   if (is_texture_target(cap))
      gl.enabled = false;
   else
      HOST(glDisable)(cap);
}

static void
shader_source(GLuint shader, GLsizei count, const GLchar *const *strings,
              const GLint *lengths)
{
   const char *offset = strstr(strings[0], "ivec2(");

   if (offset)
      sscanf(offset, "ivec2(%d, %d)", &gl.offset[0], &gl.offset[1]);
   HOST(glShaderSource)(shader, count, strings, lengths);
}

static void
use_program(GLuint program)
{
   gl.in_program = program != 0;
}

static GLint
get_uniform_location(UNUSED GLuint program, const GLchar *name)
{
   if (!strcmp(name, "use_offset"))
      return LOCATION_USE_OFFSET;
   return !strcmp(name, "scale") ? LOCATION_SCALE : LOCATION_OTHER;
}

static void
uniform_1f(GLint location, GLfloat value)
{
   if (location == LOCATION_USE_OFFSET)
      gl.use_offset = value != 0;
}

static void
uniform_1i(GLint location, GLint value)
{
   uniform_1f(location, value);
}

static void
uniform_4fv(GLint location, UNUSED GLsizei count, const GLfloat *values)
{
   if (location == LOCATION_SCALE)
      memcpy(gl.scale, values, sizeof(gl.scale));
}

static void
begin(UNUSED GLenum mode)
{
   gl.vertex_count = 0;
}

static void
tex_coord_4f(GLfloat s, GLfloat t, GLfloat r, GLfloat q)
{
   gl.current = (struct vertex){.coord = {s, t, r, q}};
}

static void
vertex_2f(GLfloat x, GLfloat y)
{
   require(gl.vertex_count < MAX_VERTICES ? TEXADDR_OK : TEXADDR_ERROR_LENGTH,
           "glVertex");
   gl.current.position[0] = x;
   gl.current.position[1] = y;
   gl.vertices[gl.vertex_count++] = gl.current;
}

static struct texaddr_lookup_kind
current_lookup(void)
{
   struct texaddr_lookup_kind kind = {.target = gl.shape.target};

   if (gl.shape.format.numeric == TEXADDR_NUMERIC_UINT)
      kind.result = TEXADDR_RESULT_UINT;
   if (gl.shape.format.numeric == TEXADDR_NUMERIC_SINT)
      kind.result = TEXADDR_RESULT_SINT;
   if (!gl.in_program)
      kind.flags = TEXADDR_LOOKUP_PROJECTIVE;
   else if (gl.use_offset)
      memcpy(kind.offset, gl.offset, sizeof(gl.offset));
   return kind;
}

/* Depth and stencil read as luminance in the compatibility profile. */
static void
current_swizzle(uint32_t swizzle[4])
{
   const bool luminance = gl.shape.format.base >= TEXADDR_BASE_Z;

   for (unsigned c = 0; c < 4; c++)
      swizzle[c] = luminance && gl.swizzle[c] < TEXADDR_SWIZZLE_A
                      ? TEXADDR_SWIZZLE_R
                      : gl.swizzle[c];
}

static void
end(void)
{
   struct texaddr_sampler_state state;
   struct pipe_sampler_state pipe = {0};
   uint32_t swizzle[4];

   require(gl.resource && (gl.enabled || gl.in_program)
              ? texaddr_gl_get_state(gl.object, &state)
              : TEXADDR_ERROR_UNSUPPORTED,
           "drawing without a texture");
   texaddr_state_to_pipe(&state, &pipe);
   current_swizzle(swizzle);

   const struct texaddr_lookup_kind kind = current_lookup();
   void *sampler = ex_create_sampler_state(gl.ctx, &pipe);
   struct ex_sampler_view *view = ex_create_sampler_view(gl.resource, swizzle);
   struct ex_shader *shader = ex_create_shader(0, &kind);

   ex_bind_sampler_state(gl.ctx, 0, sampler);
   ex_set_sampler_view(gl.ctx, 0, view);
   ex_bind_shader(gl.ctx, shader);
   draw_polygon(gl.ctx, gl.vertices, gl.vertex_count, &kind, gl.scale);
   gl.draws++;

   ex_delete_shader(gl.ctx, shader);
   ex_sampler_view_destroy(gl.ctx, view);
   ex_delete_sampler_state(gl.ctx, sampler);
}

/* piglit finds every GL function through this, on EGL too. */
__attribute__((visibility("default"))) proc
glXGetProcAddressARB(const char *name)
{
   static const struct {
      const char *name;
      proc function;
   } taken[] = {
      {"glBindTexture", (proc)bind_texture},
      {"glTexParameteri", (proc)tex_parameter_i},
      {"glTexParameteriv", (proc)tex_parameter_iv},
      {"glTexParameterfv", (proc)tex_parameter_fv},
      {"glTexParameterIiv", (proc)tex_parameter_iiv},
      {"glTexParameterIuiv", (proc)tex_parameter_iuiv},
      {"glTexImage1D", (proc)tex_image_1d},
      {"glTexImage2D", (proc)tex_image_2d},
      {"glTexImage3D", (proc)tex_image_3d},
      {"glEnable", (proc)enable},
      {"glDisable", (proc)disable},
      {"glShaderSource", (proc)shader_source},
      {"glUseProgram", (proc)use_program},
      {"glGetUniformLocation", (proc)get_uniform_location},
      {"glUniform1f", (proc)uniform_1f},
      {"glUniform1i", (proc)uniform_1i},
      {"glUniform4fv", (proc)uniform_4fv},
      {"glBegin", (proc)begin},
      {"glTexCoord4f", (proc)tex_coord_4f},
      {"glVertex2f", (proc)vertex_2f},
      {"glEnd", (proc)end},
   };

   for (size_t i = 0; i < sizeof(taken) / sizeof(taken[0]); i++) {
      if (!strcmp(name, taken[i].name))
         return taken[i].function;
   }
   return host_proc(name);
}
