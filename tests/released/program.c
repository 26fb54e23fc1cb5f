/* Written against release 0.1. It must build and pass unchanged in every later
 * one. It goes from GL calls to a checked texel, and on to tiles.
 */

#include <stdio.h>
#include <string.h>

#include <texaddr.h>

#define CHECK(x) do { if (!(x)) return printf("%d: %s\n", __LINE__, #x), 1; } while (0)
#define OK(x) CHECK((x) == TEXADDR_OK)
#define NEAR(a, b) CHECK((a) - (b) < 0.004f && (b) - (a) < 0.004f)

static const float texels[4] = {0.2f, 0.4f, 0.6f, 0.8f}, white[4] = {1, 1, 1, 1};
static struct texaddr_sampler_state state;
static struct texaddr_texture texture;

static void *
count_taps(void *user, const struct texaddr_instruction *ins, void *const *args)
{
   *(unsigned *)user += ins->opcode >= TEXADDR_OPCODE_TAP && args[1] != NULL;
   return user;
}

static int
set_parameters(void)
{
   struct texaddr_gl_context context;
   struct texaddr_gl_object *object;

   memset(&context, 0, sizeof(context));
   context.version = 21;
   context.extensions = TEXADDR_GL_ATI_TEXTURE_MIRROR_ONCE;
   OK(texaddr_gl_object_create(&context, 0x0DE1, &object));
   CHECK(texaddr_gl_parameteri(object, 0x2802, 0x8912) == 0x0500);
   OK(texaddr_gl_parameteri(object, 0x2802, 0x8742));
   OK(texaddr_gl_parameterf(object, 0x2801, 0x2601));
   OK(texaddr_gl_set(object, 0x1004, TEXADDR_CALL_FV, white, 4));
   OK(texaddr_gl_get_state(object, &state));
   texaddr_gl_object_destroy(object);

   OK(texaddr_view_init(TEXADDR_TARGET_2D, "r32_float", 4, 1, 1, &texture.view));
   texture.levels[0].data = texels;
   texture.levels[0].size = sizeof(texels);
   return 0;
}

static int
draw(const char *name, int lowered)
{
   static uint32_t memory[64];
   const struct texaddr_gpu *gpu;
   struct texaddr_border_table *table = NULL;
   struct texaddr_sampler sampler;
   struct texaddr_plan plan;
   struct texaddr_lookup_kind kind;
   struct texaddr_lookup lookup;
   struct texaddr_program *program;
   struct texaddr_unit *unit;
   struct texaddr_decoded decoded;
   struct texaddr_trace trace;
   union texaddr_color color;
   char glsl[4096];
   unsigned taps = 0;
   size_t needed;
   void *last;

   OK(texaddr_gpu_named(name, &gpu));
   texaddr_border_table_create(gpu, memory, sizeof(memory), 0, &table);
   OK(texaddr_sampler_init(gpu, &state, &sampler));
   OK(texaddr_sampler_bind(gpu, &sampler, &texture.view,
                           TEXADDR_USAGE_IMPLICIT_LOD, table, &plan));
   CHECK((plan.key != 0) == lowered && plan.approximation == TEXADDR_NONE);
   OK(texaddr_decode(gpu, plan.words.words, plan.words.count, NULL, &decoded));
   CHECK(decoded.state.wrap[0] == plan.hardware_state.wrap[0]);

   memset(&kind, 0, sizeof(kind));
   kind.target = TEXADDR_TARGET_2D;
   OK(texaddr_program_create(gpu, plan.key, &kind, &program));
   OK(texaddr_program_replay(program, count_taps, &taps, &last));
   OK(texaddr_program_glsl(program, TEXADDR_DIALECT_GLSL_330, "my", glsl,
                           sizeof(glsl), &needed));
   CHECK(taps == 1 && strstr(glsl, "vec4 my_sample(sampler2D tex, vec2 coord)"));

   memset(&lookup, 0, sizeof(lookup));
   lookup.coord[0] = -2;
   OK(texaddr_unit_create(gpu, plan.words.words, plan.words.count, memory,
                          sizeof(memory), &texture, TEXADDR_NONE, &unit));
   OK(texaddr_program_run(program, &plan.uniforms, unit, &lookup, &color));
   NEAR(color.f[0], 0.9f);
   OK(texaddr_reference_sample(&state, &texture, &lookup, &color));
   NEAR(color.f[0], 0.9f);

   lookup.coord[0] = 0.5f;
   OK(texaddr_unit_trace(unit, &lookup, &trace));
   CHECK(trace.levels[0].axes[0].taps[0] == 1 && trace.levels[0].axes[0].fraction == 128);
   OK(texaddr_unit_sample_batch(unit, lookup.coord, lookup.coord, NULL, 1, &color));
   NEAR(color.f[0], 0.5f);

   texaddr_unit_destroy(unit);
   texaddr_program_destroy(program);
   texaddr_border_table_destroy(table);
   return 0;
}

static int
tile(void)
{
   const struct texaddr_tiling tiling = {{4, 1}, 4, 1, 0, {0}};
   const struct texaddr_vertex triangle[3] = {
      {{0, 0, 0, 1}, {0.1f, 0.1f}, {0}, {0}},
      {{1, 0, 0, 1}, {0.9f, 0.1f}, {0}, {0}},
      {{0, 1, 0, 1}, {0.1f, 0.9f}, {0}, {0}},
   };
   struct texaddr_piece pieces[2];
   float cut[3][4];
   size_t count;

   OK(texaddr_tiling_cut(&tiling, 1, 0, 0, &state, &texture.view.format,
                         &texture.levels[0], cut, sizeof(cut)));
   CHECK(cut[1][0] == 0.4f && cut[1][1] == 0.6f && cut[1][3] == 1);
   OK(texaddr_tiling_clip(&tiling, 0, 0, triangle, pieces, 2, &count));
   CHECK(count == 2 && pieces[0].vertex_count == 4 && pieces[1].vertex_count == 3);
   CHECK(pieces[1].region.matrix[0] == 2 && pieces[1].region.matrix[12] == -1);
   return 0;
}

int
main(void)
{
   return set_parameters() || draw("amd-gfx10.3", 0) || draw("intel-gen9", 1) ||
          draw("vivante-gc2000", 1) || tile();
}
