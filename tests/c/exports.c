/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#include <string.h>

#include "exports.h"

#define SENTINEL 0xa5

static struct inputs {
   char format_name[16], gpu_name[16], prefix[8];
   struct texaddr_sampler_state state;
   struct texaddr_sampler sampler;
   struct texaddr_view view, bordered;
   struct texaddr_texture texture;
   struct texaddr_level level;
   struct texaddr_description description;
   struct texaddr_field_description fields[5];
   struct texaddr_details details;
   struct texaddr_field_details field_details;
   struct texaddr_plan plan;
   struct texaddr_measures measures;
   struct texaddr_fit fit;
   uint64_t ticket;
   struct texaddr_words slot_words;
   struct texaddr_lookup_kind kind;
   struct texaddr_shader_cost cost;
   struct texaddr_shader_lookup shader_lookup;
   uint64_t key;
   struct texaddr_lookup lookup;
   struct texaddr_uniforms uniforms;
   struct texaddr_gl_context context;
   struct texaddr_gl_image image, base_image;
   struct texaddr_tiling tiling;
   struct texaddr_vertex triangle[3];
   struct texaddr_device device;
   union texaddr_color color;
   uint32_t words[4];
   int32_t offset[3], size[3];
   float floats[4];
   double range[4];
   uint8_t texels[64];
} in, valid;

static struct {
   const struct texaddr_gpu *gpu;
   struct texaddr_border_table *table;
   struct texaddr_program *program;
   struct texaddr_unit *unit;
   struct texaddr_gl_object *object;
   struct texaddr_plan plan;
   size_t name_size, reason_size, glsl_size, spirv_size;
   uint8_t table_memory[256], texels[64];
} made;

static union {
   void *handle;
   uint8_t bytes[4096];
} out[3];

static void *
emit(void *user, const struct texaddr_instruction *instruction,
     void *const *args)
{
   (void)user;
   (void)args;
   return instruction->opcode <= TEXADDR_OPCODE_TAP_GATHER ? &made : NULL;
}

static void
emit_pack(void *user, uint32_t lanes, const struct texaddr_instruction *instructions,
          void *const (*args)[TEXADDR_MAX_ARGS], void **values)
{
   for (uint32_t lane = 0; lane < lanes; lane++)
      values[lane] = emit(user, &instructions[lane], args[lane]);
}

static void
fill_inputs(void)
{
   in = (struct inputs){
      .format_name = "rgba8_unorm",
      .gpu_name = "intel-gen9",
      .prefix = "p",
      .level = {.data = made.texels, .size = sizeof(made.texels)},
      .fields = {{.role = TEXADDR_FIELD_WRAP_S, .width = 2},
                 {.role = TEXADDR_FIELD_WRAP_T, .low_bit = 2, .width = 2}},
      .measures = {.target = TEXADDR_TARGET_2D, .size = {4, 4, 1}, .levels = 1},
      .kind = {.target = TEXADDR_TARGET_2D},
      .context = {.version = 46},
      .tiling = {.size = {4, 4}, .max_size = 4, .levels = 1},
      .triangle = {{.coord = {0.1f, 0.1f}},
                   {.coord = {0.9f, 0.2f}},
                   {.coord = {0.2f, 0.95f}}},
      .offset = {-1, -1, 0},
      .size = {3, 3, 1},
      .range = {0, 1, 0, 1},
   };
   for (uint32_t i = 2; i < 5; i++)
      in.fields[i] = (struct texaddr_field_description){
         .role = i + 1, .low_bit = 2 * i, .width = 2,
         .code_count = i < 4 ? 2 : 3, .codes = {0, 1, 2}};

   OK(texaddr_description_init(&in.description));
   in.description.name = in.gpu_name;
   in.description.fields = in.fields;
   in.description.field_count = 5;
   in.description.abilities.word_count = 1;
   in.description.abilities.wrap_codes[TEXADDR_WRAP_CLAMP_TO_EDGE] = 1;

   OK(texaddr_details_init(&in.details));
   in.details.fields = &in.field_details;
   in.details.field_count = 1;
   in.field_details = (struct texaddr_field_details){
      .field = 1, .exception_count = 1, .exceptions = {{.when = TEXADDR_IF_TARGET_1D}}};

   OK(texaddr_sampler_state_init(&in.state));
   in.state.wrap[0] = TEXADDR_WRAP_CLAMP_TO_BORDER;
   OK(texaddr_view_init(TEXADDR_TARGET_2D, in.format_name, 4, 4, 1, &in.view));
   in.bordered = in.texture.view = in.view;
   in.bordered.border = 1;
   in.texture.levels[0] = in.level;
   in.image = (struct texaddr_gl_image){
      .format = in.view.format, .size = {4, 4, 1}, .border = 1};
   in.base_image = in.image;
   in.base_image.border = 0;
}

static void
make_handles(void)
{
   OK(texaddr_gpu_named(in.gpu_name, &made.gpu));
   OK(texaddr_gpu_get_device(made.gpu, &in.device));
   struct texaddr_sampler_state lowered = in.state;
   lowered.wrap[1] = TEXADDR_WRAP_MIRROR_CLAMP_TO_BORDER;
   OK(texaddr_sampler_init(made.gpu, &lowered, &in.sampler));
   OK(texaddr_sampler_bind(made.gpu, &in.sampler, &in.view, 1, NULL,
                           &made.plan));
   OK(texaddr_plan_init(made.gpu, &lowered, &in.view, 1, 0, &in.plan, &in.fit));
   in.slot_words = made.plan.words;
   in.uniforms = made.plan.uniforms;
   memcpy(in.words, made.plan.words.words, sizeof(in.words));

   OK(texaddr_border_table_create(made.gpu, made.table_memory,
                                  sizeof(made.table_memory), 0, &made.table));
   OK(texaddr_program_create(made.gpu, made.plan.key, &in.kind, &made.program));
   OK(texaddr_unit_create(made.gpu, in.words, 4, made.texels, 64, &in.texture,
                          TEXADDR_NONE, &made.unit));
   OK(texaddr_gl_object_create(&in.context, 0x0DE1, &made.object));
   OK(texaddr_gpu_explain_name(in.gpu_name, NULL, 0, &made.name_size));
   OK(texaddr_approximation_reason(0, NULL, 0, &made.reason_size));
   OK(texaddr_program_glsl(made.program, 2, "p", NULL, 0, &made.glsl_size));
   OK(texaddr_program_spirv(made.program, NULL, 0, &made.spirv_size));
   CHECK(4 * made.spirv_size <= sizeof(out[0]));
}

void
free_calls(void)
{
   texaddr_border_table_destroy(made.table);
   texaddr_program_destroy(made.program);
   texaddr_unit_destroy(made.unit);
   texaddr_gl_object_destroy(made.object);
   made.gpu = NULL;
}

#define P(index) ((void *)a[index])

#define WRAP(name, ...)                                                        \
   static texaddr_status run_##name(const uintptr_t *a)                        \
   {                                                                           \
      return texaddr_##name(__VA_ARGS__);                                      \
   }

#define CREATE(type, ...) CREATE_AS(type, create, __VA_ARGS__)

#define CREATE_AS(type, verb, result, ...)                                     \
   static texaddr_status run_##type##_##verb(const uintptr_t *a)               \
   {                                                                           \
      const texaddr_status status = texaddr_##type##_##verb(__VA_ARGS__);      \
      texaddr_##type##_destroy(status ? NULL : *(void **)a[result]);           \
      return status;                                                           \
   }

CREATE_AS(gpu, create_for_device, 2, P(0), P(1), P(2))
CREATE_AS(gpu, create_for_modes, 2, a[0], a[1], P(2))
CREATE_AS(gpu, create_with_details, 4, P(0), P(1), P(2), a[3], P(4))
CREATE_AS(unit, create_for_plan, 6, P(0), P(1), P(2), a[3], P(4), a[5], P(6))

/* A texture takes storage once, so each call gets a new one. */
static texaddr_status
run_gl_tex_storage(const uintptr_t *a)
{
   struct texaddr_gl_object *fresh;

   OK(texaddr_gl_object_create(&valid.context, 0x0DE1, &fresh));
   const texaddr_status status =
      texaddr_gl_tex_storage(a[0] ? fresh : NULL, a[1], P(2));
   texaddr_gl_object_destroy(fresh);
   return status;
}

WRAP(gpu_get_native_wrap, P(0), P(1), P(2))
WRAP(gpu_get_device, P(0), P(1))
WRAP(sampler_state_init, P(0))
WRAP(wrap_from_gl, a[0], P(1))
WRAP(format_from_name, P(0), P(1))
WRAP(view_init, a[0], P(1), a[2], a[3], a[4], P(5))
WRAP(gpu_named, P(0), P(1))
WRAP(gpu_at, a[0], P(1))
WRAP(gpu_get_info, P(0), P(1))
WRAP(description_init, P(0))
CREATE(gpu, 3, P(0), P(1), a[2], P(3))
WRAP(encode, P(0), P(1), P(2), P(3))
WRAP(decode, P(0), P(1), a[2], P(3), P(4))
WRAP(decode_field, P(0), P(1), a[2], a[3], P(4))
CREATE(border_table, 4, P(0), P(1), a[2], a[3], P(4))
WRAP(border_table_acquire, P(0), P(1), P(2), P(3), P(4))
WRAP(border_table_release, P(0), a[1])
WRAP(border_table_count, P(0), P(1), P(2))
WRAP(border_entry, P(0), P(1), P(2), P(3), a[4])
WRAP(set_border_slot, P(0), a[1], P(2))
WRAP(sampler_init, P(0), P(1), P(2))
WRAP(sampler_bind, P(0), P(1), P(2), a[3], P(4), P(5))
WRAP(approximation_reason, a[0], P(1), a[2], P(3))
WRAP(lookup_kind_usage, P(0), P(1))
CREATE(program, 3, P(0), a[1], P(2), P(3))
WRAP(program_get_info, P(0), P(1))
WRAP(program_replay, P(0), (texaddr_emit_fn)a[1], P(2), P(3))
WRAP(program_replay_packs, P(0), (texaddr_emit_pack_fn)a[1], P(2), P(3))
WRAP(shader_fit, P(0), P(1), P(2), a[3], P(4), P(5), a[6], P(7))
WRAP(program_glsl, P(0), a[1], P(2), P(3), a[4], P(5))
WRAP(program_spirv, P(0), P(1), a[2], P(3))
CREATE(unit, 7, P(0), P(1), a[2], P(3), a[4], P(5), a[6], P(7))
WRAP(unit_sample, P(0), P(1), P(2))
WRAP(unit_trace, P(0), P(1), P(2))
WRAP(unit_sample_batch, P(0), P(1), P(2), P(3), a[4], P(5))
WRAP(program_run, P(0), P(1), P(2), P(3), P(4))
WRAP(sample, P(0), P(1), P(2), a[3], P(4), a[5], P(6), P(7))
WRAP(reference_sample, P(0), P(1), P(2), P(3))
CREATE(gl_object, 2, P(0), a[1], P(2))
WRAP(gl_set, P(0), a[1], a[2], P(3), a[4])
WRAP(gl_get, P(0), a[1], a[2], P(3), a[4])
WRAP(gl_get_state, P(0), P(1))
WRAP(gl_complete, P(0), P(1), P(2), a[3], P(4), P(5))
WRAP(gl_tex_image, P(0), a[1], P(2), P(3), a[4], P(5))
WRAP(gl_tex_sub_image, P(0), a[1], P(2), P(3), P(4))
WRAP(view_storage, P(0), P(1))
WRAP(storage_position, P(0), a[1], P(2), P(3), P(4))
WRAP(update_storage, P(0), a[1], P(2), P(3), P(4), P(5), a[6], a[7], a[8])
WRAP(tiling_get_info, P(0), P(1))
WRAP(tiling_get_tile, P(0), a[1], a[2], P(3))
WRAP(tiling_cut, P(0), a[1], a[2], a[3], P(4), P(5), P(6), P(7), a[8])
WRAP(tile_state, P(0), P(1))
WRAP(tiling_regions, P(0), a[1], a[2], P(3), P(4), a[5], P(6))
WRAP(tiling_clip, P(0), a[1], a[2], P(3), P(4), a[5], P(6))
WRAP(mask, P(0), P(1), P(2))
WRAP(tiling_alpha_mask, P(0), P(1), P(2))
WRAP(gpu_explain_name, P(0), P(1), a[2], P(3))
WRAP(measures_class, P(0), P(1), P(2))
WRAP(plan_init, P(0), P(1), P(2), a[3], a[4], P(5), P(6))
WRAP(plan_refit, P(0), P(1), P(2), P(3))
WRAP(plan_take_border_slot, P(0), P(1), P(2), P(3))
WRAP(details_init, P(0))
WRAP(example_state, P(0), a[1], P(2))
WRAP(compare_words, P(0), P(1), P(2), a[3], P(4), a[5], P(6))

#define CALL(name, ...)   {"texaddr_" #name, run_##name, {__VA_ARGS__}}
#define PTR(pointer)      {ARG_POINTER, (uintptr_t)(pointer), 0, 0}
#define OUT(index)        PTR(&out[index])
#define INPUT(kind, member, plain)                                             \
   {kind, (uintptr_t)&in.member, sizeof(in.plain), sizeof(in.member)}
#define PLAIN(member)     INPUT(ARG_POINTER, member, member)
#define MAYBE(member)     INPUT(ARG_OPTIONAL, member, member)
#define TEXTURE           INPUT(ARG_POINTER, texture, view)
#define OPTIONAL(pointer) {ARG_OPTIONAL, (uintptr_t)(pointer), 0, 0}
#define ENUM(value)       {ARG_ENUM, value, 0, 0}
#define LENGTH(value)     {ARG_LENGTH, value, 0, 0}
#define COUNT(value)      {ARG_COUNT, value, 0, 0}
#define NUMBER(value)     {ARG_NUMBER, value, 0, 0}
#define FIXED(value)      {ARG_FIXED, value, 0, 0}

bool
get_call(size_t index, struct call *call)
{
   if (!made.gpu) {
      fill_inputs();
      make_handles();
      valid = in;
   }
   in = valid;

   const struct call calls[] = {
      CALL(sampler_state_init, OUT(0)),
      CALL(wrap_from_gl, ENUM(0x8912), OUT(0)),
      CALL(format_from_name, PTR(in.format_name), OUT(0)),
      CALL(view_init, ENUM(1), PTR(in.format_name), NUMBER(4), NUMBER(4),
           NUMBER(1), OUT(0)),
      CALL(gpu_named, PTR(in.gpu_name), OUT(0)),
      CALL(gpu_at, NUMBER(0), OUT(0)),
      CALL(gpu_get_info, PTR(made.gpu), OUT(0)),
      CALL(description_init, OUT(0)),
      CALL(gpu_create, PTR(&in.description), OPTIONAL(NULL), FIXED(0),
           OUT(0)),
      CALL(encode, PTR(made.gpu), PLAIN(state), MAYBE(view), OUT(0)),
      CALL(decode, PTR(made.gpu), PLAIN(words), LENGTH(4), MAYBE(view),
           OUT(0)),
      CALL(decode_field, PTR(made.gpu), PLAIN(words), LENGTH(4), NUMBER(0),
           OUT(0)),
      CALL(border_table_create, PTR(made.gpu), OUT(0), LENGTH(64), NUMBER(0),
           OUT(1)),
      CALL(border_table_acquire, PTR(made.table), PTR(made.gpu), PLAIN(color),
           PLAIN(view), OUT(0)),
      CALL(border_table_release, PTR(made.table), NUMBER(TEXADDR_NONE)),
      CALL(border_table_count, PTR(made.table), OUT(0), OUT(1)),
      CALL(border_entry, PTR(made.gpu), PLAIN(color), PLAIN(view), OUT(0),
           LENGTH(16)),
      CALL(set_border_slot, PTR(made.gpu), NUMBER(1), PLAIN(slot_words)),
      CALL(sampler_init, PTR(made.gpu), PLAIN(state), OUT(0)),
      CALL(sampler_bind, PTR(made.gpu), PLAIN(sampler), PLAIN(view), ENUM(1),
           OPTIONAL(made.table), OUT(0)),
      CALL(approximation_reason, ENUM(0), OUT(0), LENGTH(made.reason_size),
           OUT(1)),
      CALL(lookup_kind_usage, PLAIN(kind), OUT(0)),
      CALL(program_create, PTR(made.gpu), NUMBER(made.plan.key), PLAIN(kind),
           OUT(0)),
      CALL(program_get_info, PTR(made.program), OUT(0)),
      CALL(program_replay, PTR(made.program), PTR(emit), OPTIONAL(NULL),
           OUT(0)),
      CALL(program_replay_packs, PTR(made.program), PTR(emit_pack),
           OPTIONAL(NULL), OUT(0)),
      CALL(shader_fit, PTR(made.gpu), PLAIN(cost), PLAIN(shader_lookup), COUNT(1),
           PLAIN(key), OUT(0), FIXED(1), OUT(1)),
      CALL(program_glsl, PTR(made.program), ENUM(2), PTR(in.prefix), OUT(0),
           LENGTH(made.glsl_size), OUT(1)),
      CALL(program_spirv, PTR(made.program), OUT(0), LENGTH(made.spirv_size),
           OUT(1)),
      CALL(unit_create, PTR(made.gpu), PLAIN(words), LENGTH(4),
           PTR(in.texels), LENGTH(64), TEXTURE, ENUM(0), OUT(0)),
      CALL(unit_sample, PTR(made.unit), PLAIN(lookup), OUT(0)),
      CALL(unit_trace, PTR(made.unit), PLAIN(lookup), OUT(0)),
      CALL(unit_sample_batch, PTR(made.unit), PLAIN(floats), PLAIN(floats),
           OPTIONAL(in.floats), COUNT(4), OUT(0)),
      CALL(program_run, PTR(made.program), PLAIN(uniforms), PTR(made.unit),
           PLAIN(lookup), OUT(0)),
      CALL(sample, PTR(made.gpu), PLAIN(state), TEXTURE, ENUM(0),
           PLAIN(lookup), COUNT(1), OUT(0), OUT(1)),
      CALL(reference_sample, PLAIN(state), TEXTURE, PLAIN(lookup), OUT(0)),
      CALL(gl_object_create, PLAIN(context), ENUM(0x0DE1), OUT(0)),
      CALL(gl_set, PTR(made.object), ENUM(0x1004), ENUM(TEXADDR_CALL_FV),
           PLAIN(floats), LENGTH(4)),
      CALL(gl_get, PTR(made.object), ENUM(0x1004), ENUM(TEXADDR_CALL_FV),
           OUT(0), LENGTH(4)),
      CALL(gl_get_state, PTR(made.object), OUT(0)),
      CALL(gl_complete, PTR(made.object), OPTIONAL(NULL), PLAIN(image),
           COUNT(1), OUT(0), OUT(1)),
      CALL(gl_tex_image, PLAIN(context), ENUM(0x0DE1), PLAIN(view.format),
           PLAIN(size), NUMBER(1), OUT(0)),
      CALL(gl_tex_sub_image, PLAIN(context), ENUM(0x0DE1), PLAIN(image),
           PLAIN(offset), PLAIN(size)),
      CALL(view_storage, PLAIN(bordered), OUT(0)),
      CALL(storage_position, PLAIN(bordered), NUMBER(0), PLAIN(offset),
           PLAIN(size), OUT(0)),
      CALL(update_storage, PLAIN(bordered), NUMBER(0), PLAIN(offset),
           PLAIN(size), PTR(&in.level), OUT(0), LENGTH(144), NUMBER(0),
           NUMBER(0)),
      CALL(tiling_get_info, PLAIN(tiling), OUT(0)),
      CALL(tiling_get_tile, PLAIN(tiling), NUMBER(0), NUMBER(0), OUT(0)),
      CALL(tiling_cut, PLAIN(tiling), NUMBER(0), NUMBER(0), NUMBER(0),
           PLAIN(state), PLAIN(view.format), PTR(&in.level), OUT(0),
           LENGTH(64)),
      CALL(tile_state, PLAIN(state), OUT(0)),
      CALL(tiling_regions, PLAIN(tiling), ENUM(0), ENUM(0), PLAIN(range),
           OUT(0), LENGTH(4), OUT(1)),
      CALL(tiling_clip, PLAIN(tiling), ENUM(0), ENUM(0), PLAIN(triangle),
           OUT(0), LENGTH(4), OUT(1)),
      CALL(mask, OUT(0), OUT(1), OUT(2)),
      CALL(gpu_get_device, PTR(made.gpu), OUT(0)),
      CALL(gpu_create_for_device, PTR(made.gpu), PLAIN(device), OUT(0)),
      CALL(gl_tex_storage, PTR(made.object), NUMBER(1), PLAIN(base_image)),
      CALL(tiling_alpha_mask, OUT(0), OUT(1), OUT(2)),
      CALL(gpu_explain_name, PTR(in.gpu_name), OUT(0), LENGTH(made.name_size),
           OUT(1)),
      CALL(details_init, OUT(0)),
      /* The sixth argument is not passed: it has the field's details spoilt. */
      CALL(gpu_create_with_details, PTR(&in.description), OPTIONAL(&in.details),
           OPTIONAL(NULL), FIXED(0), OUT(0), MAYBE(field_details)),
      CALL(example_state, PTR(made.gpu), NUMBER(7), OUT(0)),
      CALL(compare_words, PTR(made.gpu), PLAIN(words), PLAIN(words), LENGTH(4),
           OUT(0), COUNT(sizeof(out[0])), OUT(1)),
      CALL(unit_create_for_plan, PTR(made.gpu), PLAIN(plan), PTR(in.texels),
           LENGTH(64), TEXTURE, ENUM(0), OUT(0)),
      CALL(measures_class, PTR(made.gpu), PLAIN(measures), OUT(0)),
      CALL(plan_init, PTR(made.gpu), PLAIN(state), PLAIN(view), ENUM(1), ENUM(0),
           OUT(0), OUT(1)),
      CALL(plan_refit, PTR(made.gpu), PLAIN(fit), PLAIN(measures), PLAIN(plan)),
      CALL(plan_take_border_slot, PTR(made.gpu), PTR(made.table), PLAIN(ticket),
           PLAIN(plan)),
      CALL(gpu_create_for_modes, ENUM(1 << TEXADDR_WRAP_CLAMP_TO_EDGE), ENUM(0), OUT(0)),
      CALL(gpu_get_native_wrap, PTR(made.gpu), PLAIN(state), OUT(0)),
   };

   if (index >= sizeof(calls) / sizeof(calls[0]))
      return false;

   *call = calls[index];
   return true;
}

bool
is_result(const struct arg *arg)
{
   return arg->kind == ARG_POINTER && arg->value - (uintptr_t)out < sizeof(out);
}

texaddr_status
make_call(const struct call *call)
{
   const struct inputs before = in;
   uintptr_t values[MAX_CALL_ARGS];

   for (unsigned i = 0; i < MAX_CALL_ARGS; i++)
      values[i] = call->args[i].value;
   memset(out, SENTINEL, sizeof(out));

   const texaddr_status status = call->run(values);
   const uint8_t *bytes = (const uint8_t *)out;
   const bool untouched =
      bytes[0] == SENTINEL && !memcmp(bytes, bytes + 1, sizeof(out) - 1) &&
      !memcmp(&before.plan, &in.plan, sizeof(in.plan)) &&
      !memcmp(&before.slot_words, &in.slot_words, sizeof(in.slot_words));

   if (status == TEXADDR_ERROR_INTERNAL || (status && !untouched)) {
      fprintf(stderr, "%s: %s\n", call->name, texaddr_status_message(status));
      abort();
   }
   return status;
}

/* Each edit is six bytes: an argument, a word of it, and a new value. The
 * description's own numbers are edited in place of its first argument.
 */
void
fuzz_exports(const uint8_t *bytes, size_t size)
{
   struct call call;

   if (!size || !get_call(bytes[0], &call))
      return;
   if (call.run == run_gpu_create) {
      call.args[1] = (struct arg)MAYBE(fields);
      call.args[4] = (struct arg)MAYBE(description.abilities);
   }

   for (bytes++, size--; size >= 6; bytes += 6, size -= 6) {
      struct arg *arg = &call.args[bytes[0] % MAX_CALL_ARGS];
      uint32_t value;

      memcpy(&value, bytes + 2, 4);
      if (arg->plain_bytes)
         memcpy((uint32_t *)arg->value + bytes[1] % (arg->plain_bytes / 4),
                &value, 4);
      else if (arg->kind == ARG_ENUM || arg->kind == ARG_NUMBER)
         arg->value = value | (uintptr_t)bytes[1] << 31;
      else if (arg->kind == ARG_LENGTH && value < arg->value)
         arg->value = value;
   }
   make_call(&call);
}
