/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* The calls that a driver makes, with an allocator that fails at each allocation
 * in turn. The linker sends the library's allocations here.
 */

#include <errno.h>
#include <stdbool.h>

#include "check.h"

void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *memory, size_t size);
int __real_posix_memalign(void **memory, size_t alignment, size_t size);

static unsigned allocations, first_to_fail = ~0u;

static bool
fails(void)
{
   return allocations++ >= first_to_fail;
}

void *
__wrap_malloc(size_t size)
{
   return fails() ? NULL : __real_malloc(size);
}

void *
__wrap_calloc(size_t count, size_t size)
{
   return fails() ? NULL : __real_calloc(count, size);
}

void *
__wrap_realloc(void *memory, size_t size)
{
   return fails() ? NULL : __real_realloc(memory, size);
}

int
__wrap_posix_memalign(void **memory, size_t alignment, size_t size)
{
   return fails() ? ENOMEM : __real_posix_memalign(memory, alignment, size);
}

static void *
emit(void *user, const struct texaddr_instruction *ins, void *const *args)
{
   (void)ins;
   (void)args;
   return user;
}

static void
emit_pack(void *user, uint32_t lanes, const struct texaddr_instruction *ins,
          void *const (*args)[TEXADDR_MAX_ARGS], void **values)
{
   for (uint32_t lane = 0; lane < lanes; lane++)
      values[lane] = emit(user, &ins[lane], args[lane]);
}

static struct texaddr_sampler_state state;
static struct texaddr_view view;

/* None of these may allocate, whether it succeeds or not. */
static void
plan(const struct texaddr_gpu *gpu, struct texaddr_border_table *table,
     struct texaddr_plan *out)
{
   const unsigned before = allocations;
   struct texaddr_view wrong = view;
   struct texaddr_sampler sampler;
   struct texaddr_gpu_info info;
   struct texaddr_device device;
   struct texaddr_native_wrap native;
   const struct texaddr_measures measures = {
      .target = view.target, .size = {8, 8, 1}, .levels = 4, .max_lod = 1000};
   struct texaddr_plan kept;
   struct texaddr_fit fit;
   uint32_t class_number;
   uint64_t ticket = 0;
   size_t needed;

   OK(texaddr_gpu_get_info(gpu, &info));
   OK(texaddr_gpu_get_device(gpu, &device));
   OK(texaddr_gpu_get_native_wrap(gpu, &state, &native));
   OK(texaddr_gpu_named(info.name, &gpu));
   CHECK(texaddr_gpu_named("none", &gpu) == TEXADDR_ERROR_NAME);
   OK(texaddr_sampler_init(gpu, &state, &sampler));
   wrong.levels = 9;
   CHECK(texaddr_sampler_bind(gpu, &sampler, &wrong, 1, table, out) ==
         TEXADDR_ERROR_VIEW);
   wrong.format.widths[0] = 33;
   CHECK(texaddr_sampler_bind(gpu, &sampler, &wrong, 1, table, out) ==
         TEXADDR_ERROR_FORMAT);
   OK(texaddr_sampler_bind(gpu, &sampler, &view, 1, table, out));
   OK(texaddr_measures_class(gpu, &measures, &class_number));
   OK(texaddr_plan_init(gpu, &state, &view, 1, 0, &kept, &fit));
   OK(texaddr_plan_refit(gpu, &fit, &measures, &kept));
   if (table && kept.words.needs_border_slot) {
      OK(texaddr_plan_take_border_slot(gpu, table, &ticket, &kept));
      OK(texaddr_border_table_release(table, kept.border_slot));
   }
   OK(texaddr_approximation_reason(0, NULL, 0, &needed));
   CHECK(texaddr_set_border_slot(gpu, TEXADDR_NONE, &sampler.words));
   if (table) {
      OK(texaddr_border_table_release(table, out->border_slot));
      CHECK(texaddr_border_table_release(table, 0) == TEXADDR_ERROR_ARGUMENT);
   }
   CHECK(allocations == before);
}

static texaddr_status
drive(const struct texaddr_gpu *gpu)
{
   const struct texaddr_lookup_kind kind = {.target = TEXADDR_TARGET_2D};
   struct texaddr_border_table *table = NULL;
   struct texaddr_program *program = NULL;
   struct texaddr_plan planned;
   uint32_t memory[64];
   void *result;

   texaddr_status status =
      texaddr_border_table_create(gpu, memory, sizeof(memory), 0, &table);
   if (status == TEXADDR_OK || status == TEXADDR_ERROR_UNSUPPORTED) {
      plan(gpu, table, &planned);
      CHECK(texaddr_program_create(gpu, ~0ull, &kind, &program) ==
            TEXADDR_ERROR_ARGUMENT);
      status = texaddr_program_create(gpu, planned.key, &kind, &program);
   }
   if (status == TEXADDR_OK)
      status = texaddr_program_replay(program, emit, memory, &result);
   if (status == TEXADDR_OK)
      status = texaddr_program_replay_packs(program, emit_pack, memory, &result);
   if (status == TEXADDR_OK) {
      const struct texaddr_shader_cost own = {.alu_ops = 250, .taps = 1};
      const struct texaddr_shader_lookup lookup = {.kind = kind};
      uint32_t fallback, fits;
      uint64_t key = planned.key;

      status = texaddr_shader_fit(gpu, &own, &lookup, 1, &key, &fallback, 1, &fits);
      CHECK(status == TEXADDR_OK || key == planned.key);
   }
   texaddr_program_destroy(program);
   texaddr_border_table_destroy(table);
   return status;
}

int
main(void)
{
   const struct texaddr_gpu *gpu;

   OK(texaddr_sampler_state_init(&state));
   OK(texaddr_view_init(TEXADDR_TARGET_2D, "rgba32_float", 8, 8, 1, &view));
   view.levels = 4;
   state.min_img_filter = TEXADDR_FILTER_LINEAR;
   state.min_mip_filter = TEXADDR_MIP_LINEAR;
   state.border_color.f[0] = 0.5f;

   for (size_t i = 0; texaddr_gpu_at(i, &gpu) == TEXADDR_OK; i++) {
      for (state.wrap[0] = 0; state.wrap[0] < 8; state.wrap[0]++) {
         texaddr_status status = TEXADDR_ERROR_MEMORY;

         for (first_to_fail = 0; status != TEXADDR_OK; first_to_fail++) {
            allocations = 0;
            status = drive(gpu);
            CHECK(status == (allocations > first_to_fail ? TEXADDR_ERROR_MEMORY
                                                         : TEXADDR_OK));
         }
         CHECK(first_to_fail > 2);
      }
   }
   return 0;
}
