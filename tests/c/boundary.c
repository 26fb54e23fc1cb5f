/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Every export with null pointers, stray enums, short buffers, sizes that
 * overflow, NaN, and a result over an input. It prints the name of each export
 * that it covers.
 */

#include <string.h>

#include "exports.h"

static texaddr_status
call_with(size_t index, unsigned arg, uintptr_t value)
{
   struct call call;

   get_call(index, &call);
   call.args[arg].value = value;
   return make_call(&call);
}

static void
spoil_value(size_t index, unsigned i, const struct call *valid)
{
   const struct arg *arg = &valid->args[i];
   bool as_promised = true;

   switch (arg->kind) {
   case ARG_POINTER:
      as_promised = call_with(index, i, 0) == TEXADDR_ERROR_POINTER;
      break;
   case ARG_OPTIONAL:
      as_promised = call_with(index, i, 0) == TEXADDR_OK;
      break;
   case ARG_ENUM:
      as_promised = call_with(index, i, 0x7fff1234) != TEXADDR_OK;
      break;
   case ARG_LENGTH:
   case ARG_COUNT:
      as_promised = call_with(index, i, SIZE_MAX) == TEXADDR_ERROR_LENGTH &&
                    (arg->kind == ARG_COUNT ||
                     call_with(index, i, arg->value - 1) == TEXADDR_ERROR_LENGTH);
      break;
   case ARG_NUMBER:
      call_with(index, i, UINTPTR_MAX);
      break;
   default:
      break;
   }

   if (!as_promised)
      fprintf(stderr, "%s, argument %u\n", valid->name, i);
   CHECK(as_promised);
}

/* Each word of a struct in turn: as a float these are NaNs, -0 and infinity. */
static void
spoil_members(size_t index, const struct arg *arg)
{
   static const uint32_t values[] = {0xffffffff, 0x7fc00000, 0x80000000,
                                     0x7f800000, 0x7fffffff, 0x10000, 9, 0};

   for (size_t word = 0; word < arg->plain_bytes / 4; word++) {
      for (size_t v = 0; v < sizeof(values) / sizeof(values[0]); v++) {
         struct call call;

         get_call(index, &call);
         memcpy((uint32_t *)arg->value + word, &values[v], 4);
         make_call(&call);
      }
   }
}

/* A call's one result, written over each of its inputs in turn. */
static void
overlap_inputs(size_t index, const struct call *valid)
{
   static _Alignas(16) uint8_t apart[4096], over[4096];
   unsigned last = 0;

   for (; valid->args[last + 1].kind != ARG_END; last++) {
      if (is_result(&valid->args[last]))
         return;
   }
   if (!is_result(&valid->args[last]) || strstr(valid->name, "_create"))
      return;

   for (unsigned i = 0; i < last; i++) {
      struct call call;

      for (unsigned overlaps = 0; overlaps < 2 && valid->args[i].plain_bytes; overlaps++) {
         uint8_t *result = overlaps ? over : apart;

         get_call(index, &call);
         memset(result, 0, sizeof(over));
         memcpy(result, (void *)call.args[i].value, call.args[i].bytes);
         call.args[last].value = (uintptr_t)result;
         if (overlaps)
            call.args[i].value = (uintptr_t)result;
         OK(make_call(&call));
      }
      CHECK(!memcmp(apart, over, sizeof(over)));
   }
}

static void
check_causes(void)
{
   struct texaddr_sampler_state state;
   const struct texaddr_gpu *gpu;
   struct texaddr_view view;
   struct texaddr_words words;

   OK(texaddr_gpu_named("gles3", &gpu));
   OK(texaddr_sampler_state_init(&state));
   OK(texaddr_view_init(TEXADDR_TARGET_2D, "r8_unorm", 4, 4, 1, &view));
   view.levels = 4;
   CHECK(texaddr_encode(gpu, &state, &view, &words) == TEXADDR_ERROR_VIEW);
   view.format.widths[0] = 33;
   CHECK(texaddr_encode(gpu, &state, &view, &words) == TEXADDR_ERROR_FORMAT);
   state.wrap[2] = TEXADDR_WRAP_CLAMP;
   CHECK(texaddr_encode(gpu, &state, NULL, &words) == TEXADDR_ERROR_UNSUPPORTED);
   state.wrap[2] = 8;
   CHECK(texaddr_encode(gpu, &state, NULL, &words) == TEXADDR_ERROR_ENUM);
   state.reserved[1] = 1;
   CHECK(texaddr_encode(gpu, &state, NULL, &words) == TEXADDR_ERROR_RESERVED);

   CHECK(!strcmp(texaddr_status_message(0x0500), "GL_INVALID_ENUM"));
   CHECK(!strcmp(texaddr_status_message(99), "unknown status"));
   texaddr_gpu_destroy((struct texaddr_gpu *)gpu);
   CHECK(texaddr_gpu_named("gles4", &gpu) == TEXADDR_ERROR_NAME);
   puts("texaddr_status_message");

   CHECK(!strcmp(texaddr_version(), PROJECT_VERSION));
   puts("texaddr_version");
}

int
main(void)
{
   struct call valid;

   for (size_t index = 0; get_call(index, &valid); index++) {
      const char *suffix = strstr(valid.name, "_create");

      puts(valid.name);
      if (suffix)
         printf("%.*s_destroy\n", (int)(suffix - valid.name), valid.name);
      fflush(stdout);
      OK(make_call(&valid));
      overlap_inputs(index, &valid);

      for (unsigned i = 0; valid.args[i].kind != ARG_END; i++)
         spoil_value(index, i, &valid);
      for (unsigned i = 0; valid.args[i].kind != ARG_END; i++)
         spoil_members(index, &valid.args[i]);
   }

   free_calls();
   check_causes();
   return 0;
}
