/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* A lookup in each stage that has no derivatives. Each pixel is a point of its own. */

#include "scenes.h"

#define LOD 0.5
#define STRING(value) #value
#define LOOKUP(function, coord, lod) #function "(tex, " coord ", " STRING(lod) ")"

static const char vertex_lookup[] =
   "uniform sampler2D tex;\n"
   "varying vec4 color;\n"
   "void main() {\n"
   "   gl_Position = gl_Vertex;\n"
   "   color = " LOOKUP(texture2DLod, "gl_MultiTexCoord0.st", LOD) ";\n"
   "}";

static const char pass_coordinate[] = "varying vec2 coord;\n"
                                      "void main() {\n"
                                      "   gl_Position = gl_Vertex;\n"
                                      "   coord = gl_MultiTexCoord0.st;\n"
                                      "}";

static const char show_color[] = "varying vec4 color;\n"
                                 "void main() { gl_FragColor = color; }";

static struct texture
mipmapped(unsigned mode)
{
   return make_texture(mode, .min_filter = GL_LINEAR_MIPMAP_LINEAR);
}

static struct mean
at_explicit_lod(const struct texture *textures, unsigned count)
{
   return (struct mean){textures, count,
                        .lookup = {.lod_source = TEXADDR_LOD_EXPLICIT, .lod = LOD}};
}

static void
expect_lookup(const struct texture *texture)
{
   const struct mean mean = at_explicit_lod(texture, 1);

   expect(&wide, shade_mean, &mean);
}

static void
check_points(unsigned mode, GLenum primitive)
{
   const struct texture texture = mipmapped(mode);

   draw_vertices(&wide, primitive);
   expect_lookup(&texture);
}

static bool
has_vertex_textures(unsigned mode)
{
   (void)mode;
   return limit(GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS) > 0;
}

static void
vertex(unsigned mode)
{
   use_program(.vertex = vertex_lookup, .fragment = show_color);
   check_points(mode, GL_POINTS);
}

/* Both read slot 0 of their own stage, under other modes. */
static void
vertex_and_fragment(unsigned mode)
{
   const struct texture textures[2] = {
      mipmapped(mode),
      make_texture(other_mode(mode, 2), .unit = 1),
   };
   const struct mean mean = at_explicit_lod(textures, 2);

   use_program(.vertex = "uniform sampler2D tex;\n"
                         "varying vec4 color;\n"
                         "varying vec2 coord;\n"
                         "void main() {\n"
                         "   gl_Position = gl_Vertex;\n"
                         "   coord = gl_MultiTexCoord0.st;\n"
                         "   color = " LOOKUP(texture2DLod, "coord", LOD) ";\n"
                         "}",
               .fragment = "uniform sampler2D other;\n"
                           "varying vec4 color;\n"
                           "varying vec2 coord;\n"
                           "void main() {\n"
                           "   gl_FragColor = (color + texture2D(other, coord)) / 2.0;\n"
                           "}");
   set_unit("other", 1);
   draw_vertices(&wide, GL_POINTS);
   expect(&wide, shade_mean, &mean);
}

static void
geometry(unsigned mode)
{
   use_program(.vertex = pass_coordinate,
               .geometry = "#version 150 compatibility\n"
                           "layout(points) in;\n"
                           "layout(points, max_vertices = 1) out;\n"
                           "uniform sampler2D tex;\n"
                           "in vec2 coord[];\n"
                           "out vec4 color;\n"
                           "void main() {\n"
                           "   gl_Position = gl_in[0].gl_Position;\n"
                           "   color = " LOOKUP(textureLod, "coord[0]", LOD) ";\n"
                           "   EmitVertex();\n"
                           "}",
               .fragment = show_color);
   check_points(mode, GL_POINTS);
}

#define TESS_CONTROL(value)                                          \
   "#version 400 compatibility\n"                                    \
   "layout(vertices = 1) out;\n"                                     \
   "uniform sampler2D tex;\n"                                        \
   "in vec2 coord[];\n"                                              \
   "patch out vec4 value;\n"                                         \
   "void main() {\n"                                                 \
   "   gl_out[gl_InvocationID].gl_Position = gl_in[0].gl_Position;\n" \
   "   gl_TessLevelOuter[0] = gl_TessLevelOuter[1] = 1.0;\n"         \
   "   value = " value ";\n"                                         \
   "}"

#define TESS_EVAL(color)                       \
   "#version 400 compatibility\n"              \
   "layout(isolines, point_mode) in;\n"        \
   "uniform sampler2D tex;\n"                  \
   "patch in vec4 value;\n"                    \
   "out vec4 color;\n"                         \
   "void main() {\n"                           \
   "   gl_Position = gl_in[0].gl_Position;\n"  \
   "   color = " color ";\n"                   \
   "}"

static void
check_patches(unsigned mode, const char *control, const char *evaluation)
{
   use_program(.vertex = pass_coordinate, .tess_control = control, .tess_eval = evaluation,
               .fragment = show_color);
   GL(PatchParameteri, GL_PATCH_VERTICES, 1);
   check_points(mode, GL_PATCHES);
}

static void
tess_control(unsigned mode)
{
   check_patches(mode, TESS_CONTROL(LOOKUP(textureLod, "coord[0]", LOD)), TESS_EVAL("value"));
}

static void
tess_eval(unsigned mode)
{
   check_patches(mode, TESS_CONTROL("coord[0].stst"),
                 TESS_EVAL(LOOKUP(textureLod, "value.st", LOD)));
}

/* As the mapping `wide` has it. */
#define COORD_OF(pixel) "(vec2(" pixel ") + 0.5) / 16.0 - 1.5"

static void
compute(unsigned mode)
{
   const struct texture texture = mipmapped(mode);

   use_program(.compute =
      "#version 430\n"
      "layout(local_size_x = 8, local_size_y = 8) in;\n"
      "layout(rgba8) writeonly uniform image2D target;\n"
      "uniform sampler2D tex;\n"
      "shared vec4 colors[64];\n"
      "void main() {\n"
      "   ivec2 pixel = ivec2(gl_GlobalInvocationID.xy);\n"
      "   colors[gl_LocalInvocationIndex] = " LOOKUP(textureLod, COORD_OF("pixel"), LOD) ";\n"
      "   barrier();\n"
      "   imageStore(target, pixel, colors[gl_LocalInvocationIndex]);\n"
      "}");
   GL(BindImageTexture, 0, scene_context.target, 0, GL_FALSE, 0, GL_WRITE_ONLY, GL_RGBA8);
   GL(DispatchCompute, SIDE / 8, SIDE / 8, 1);
   GL(MemoryBarrier, GL_ALL_BARRIER_BITS);
   expect_lookup(&texture);
}

void glDrawMeshTasksEXT(GLuint x, GLuint y, GLuint z);

static void
mesh(unsigned mode)
{
   const struct texture texture = mipmapped(mode);

   use_program(.mesh =
      "#version 450\n"
      "#extension GL_EXT_mesh_shader : require\n"
      "layout(local_size_x = 1) in;\n"
      "layout(points, max_vertices = 1, max_primitives = 1) out;\n"
      "uniform sampler2D tex;\n"
      "layout(location = 0) out vec4 color[];\n"
      "void main() {\n"
      "   vec2 pixel = vec2(gl_WorkGroupID.xy);\n"
      "   SetMeshOutputsEXT(1, 1);\n"
      "   gl_MeshVerticesEXT[0].gl_Position = vec4((pixel + 0.5) / 32.0 - 1.0, 0, 1);\n"
      "   gl_MeshVerticesEXT[0].gl_PointSize = 1.0;\n"
      "   gl_PrimitivePointIndicesEXT[0] = 0;\n"
      "   color[0] = " LOOKUP(textureLod, COORD_OF("pixel"), LOD) ";\n"
      "}",
               .fragment = "#version 450\n"
                           "layout(location = 0) in vec4 color;\n"
                           "out vec4 result;\n"
                           "void main() { result = color; }");
   GL(DrawMeshTasksEXT, SIDE, SIDE, 1);
   expect_lookup(&texture);
}

static void
stream_output(unsigned mode)
{
   static float colors[SIDE * SIDE][4];
   const struct texture texture = mipmapped(mode);
   const struct mean mean = at_explicit_lod(&texture, 1);

   use_program(.vertex = vertex_lookup, .captured = "color");
   GL(BindBufferBase, GL_TRANSFORM_FEEDBACK_BUFFER, 0, GENERATE(Buffers));
   GL(BufferData, GL_TRANSFORM_FEEDBACK_BUFFER, sizeof(colors), NULL, GL_STREAM_READ);
   GL(Enable, GL_RASTERIZER_DISCARD);
   GL(BeginTransformFeedback, GL_POINTS);
   draw_vertices(&wide, GL_POINTS);
   GL(EndTransformFeedback);
   GL(Disable, GL_RASTERIZER_DISCARD);
   GL(GetBufferSubData, GL_TRANSFORM_FEEDBACK_BUFFER, 0, sizeof(colors), colors);
   expect_colors(&wide, (const float (*)[4])colors, shade_mean, &mean);
}

const struct scene stage_scenes[] = {
   {"vertex", .run = vertex, .version = 20, .can_run = has_vertex_textures},
   {"vertex-and-fragment", .run = vertex_and_fragment, .version = 20,
    .can_run = has_vertex_textures},
   {"geometry", .run = geometry, .version = 32},
   {"tess-control", .run = tess_control, .version = 40},
   {"tess-eval", .run = tess_eval, .version = 40},
   {"compute", .run = compute, .version = 43},
   {"mesh", .run = mesh, .version = 45, .extension = "GL_EXT_mesh_shader"},
   {"stream-output", .run = stream_output, .version = 30},
   {0},
};
