/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#include "pipe/p_shader_tokens.h"
#include "sw/null/null_sw_winsys.h"
#include "tgsi/tgsi_text.h"
#include "util/u_inlines.h"
#include "util/u_sampler.h"

#include "rig.h"

#define COMPUTE ((mesa_shader_stage)MESA_SHADER_COMPUTE)
#define MAX_SIDE 8
#define NEVER ~0u

static unsigned allocations_left = NEVER;

/* The layer's objects call these in place of the C library's. */

static bool
fails(void)
{
   return allocations_left != NEVER && allocations_left-- == 0;
}

void *
failing_malloc(size_t size)
{
   return fails() ? NULL : malloc(size);
}

void *
failing_calloc(size_t count, size_t size)
{
   return fails() ? NULL : calloc(count, size);
}

void *
failing_realloc(void *memory, size_t size)
{
   return fails() ? NULL : realloc(memory, size);
}

void
fail_allocation(unsigned number)
{
   allocations_left = number;
}

bool
stop_failing(void)
{
   const bool has_failed = allocations_left == NEVER;

   allocations_left = NEVER;
   return has_failed;
}

struct pipe_screen *CREATE_SCREEN(struct sw_winsys *winsys);

struct pipe_screen *
create_screen(unsigned modes)
{
   /* The screens share it, and none destroys it. */
   static struct sw_winsys *winsys;

   if (!winsys)
      winsys = null_sw_create();

   struct pipe_screen *screen = CREATE_SCREEN(winsys);

   spy = (struct spy){.modes = modes};
   spy_on(screen);
   return screen;
}

static void
on_message(void *data, UNUSED unsigned *id, UNUSED enum util_debug_type type,
           const char *format, UNUSED va_list arguments)
{
   struct rig *rig = data;

   rig->compiled += !!strstr(format, "texaddr: compiled");
   rig->approximated += !!strstr(format, "texaddr: approximates");
   rig->failed += !!strstr(format, "texaddr: failed");
}

bool
start_rig(struct rig *rig, struct pipe_screen *screen)
{
   *rig = (struct rig){.screen = screen, .stage = COMPUTE};
   rig->pipe = screen->context_create(screen, NULL, 0);
   if (!rig->pipe)
      return false;

   const struct util_debug_callback callback = {.debug_message = on_message, .data = rig};
   const struct pipe_shader_buffer results = {
      .buffer = pipe_buffer_create(screen, PIPE_BIND_SHADER_BUFFER, PIPE_USAGE_DEFAULT, 16),
      .buffer_size = 16};

   rig->results = results.buffer;
   rig->pipe->set_debug_callback(rig->pipe, &callback);
   rig->pipe->set_shader_buffers(rig->pipe, COMPUTE, 0, 1, &results, 1);
   return true;
}

void
stop_rig(struct rig *rig)
{
   struct pipe_context *pipe = rig->pipe;

   pipe->set_shader_buffers(pipe, COMPUTE, 0, 1, NULL, 0);
   pipe->set_sampler_views(pipe, rig->stage, 0, 0, RIG_SAMPLERS, OWNERSHIP(false) NULL);
   pipe->destroy(pipe);
   pipe_resource_reference(&rig->results, NULL);
   rig->screen->destroy(rig->screen);
   CHECK(spy.compute_shaders == 0 && spy.samplers == 0 && spy.views == 0);
}

void *
create_shader(struct rig *rig, unsigned samplers, unsigned addend)
{
   struct tgsi_token tokens[512];
   char text[2048];
   char *end = text;

   end += sprintf(end, "COMP\n"
                       "PROPERTY CS_FIXED_BLOCK_WIDTH 1\n"
                       "PROPERTY CS_FIXED_BLOCK_HEIGHT 1\n"
                       "PROPERTY CS_FIXED_BLOCK_DEPTH 1\n"
                       "DCL BUFFER[0]\n"
                       "DCL CONST[0][0..%u]\n"
                       "DCL TEMP[0..1]\n", addend);
   for (unsigned i = 0; i < samplers; i++)
      end += sprintf(end, "DCL SAMP[%u]\nDCL SVIEW[%u], 2D, FLOAT\n", i, i);
   end += sprintf(end, "IMM[0] UINT32 {0, 0, 0, 0}\nMOV TEMP[0], CONST[0][%u]\n", addend);
   for (unsigned i = 0; i < samplers; i++)
      end += sprintf(end, "TXL TEMP[1], CONST[0][0], SAMP[%u], 2D\n"
                          "ADD TEMP[0], TEMP[0], TEMP[1]\n", i);
   sprintf(end, "STORE BUFFER[0].xyzw, IMM[0].xxxx, TEMP[0]\nEND\n");
   CHECK(tgsi_text_translate(text, tokens, ARRAY_SIZE(tokens)));

   const struct pipe_compute_state state = {.ir_type = PIPE_SHADER_IR_TGSI, .prog = tokens};
   void *shader = rig->pipe->create_compute_state(rig->pipe, &state);

   rig->pipe->bind_compute_state(rig->pipe, shader);
   return shader;
}

void *
create_fragment_shader(struct rig *rig)
{
   struct tgsi_token tokens[128];

   CHECK(tgsi_text_translate("FRAG\n"
                             "DCL IN[0], GENERIC[0], LINEAR\n"
                             "DCL OUT[0], COLOR\n"
                             "DCL SAMP[0]\n"
                             "DCL SVIEW[0], 2D, FLOAT\n"
                             "TEX OUT[0], IN[0], SAMP[0], 2D\n"
                             "END\n",
                             tokens, ARRAY_SIZE(tokens)));
   return rig->pipe->create_fs_state(
      rig->pipe, &(struct pipe_shader_state){.type = PIPE_SHADER_IR_TGSI, .tokens = tokens});
}

struct pipe_sampler_state
sampler_state(unsigned wrap_s, unsigned wrap_t)
{
   return (struct pipe_sampler_state){
      .wrap_s = wrap_s,
      .wrap_t = wrap_t,
      .min_img_filter = PIPE_TEX_FILTER_LINEAR,
      .mag_img_filter = PIPE_TEX_FILTER_LINEAR,
      .min_mip_filter = PIPE_TEX_MIPFILTER_NONE,
      .max_lod = 1000,
      .border_color.f = {1, 1, 1, 1},
   };
}

void
bind_samplers(struct rig *rig, unsigned count, void **handles)
{
   rig->pipe->bind_sampler_states(rig->pipe, rig->stage, 0, count, handles);
}

void
bind_black_view(struct rig *rig, enum pipe_format format, unsigned side, unsigned levels)
{
   const struct pipe_resource shape = {
      .target = PIPE_TEXTURE_2D, .format = format, .width0 = side, .height0 = side,
      .depth0 = 1, .array_size = 1, .last_level = levels - 1, .bind = PIPE_BIND_SAMPLER_VIEW};
   struct pipe_resource *texture = rig->screen->resource_create(rig->screen, &shape);
   struct pipe_sampler_view template, *views[RIG_SAMPLERS];

   for (unsigned level = 0; level < levels; level++) {
      static const uint8_t zeros[MAX_SIDE * MAX_SIDE * 16];
      struct pipe_box box;

      u_box_origin_2d(u_minify(side, level), u_minify(side, level), &box);
      rig->pipe->texture_subdata(rig->pipe, texture, level, 0, &box, zeros, MAX_SIDE * 16, 0);
   }
   u_sampler_view_default_template(&template, texture, format);
   views[0] = rig->pipe->create_sampler_view(rig->pipe, texture, &template);
   for (unsigned i = 1; i < RIG_SAMPLERS; i++)
      views[i] = views[0];
   rig->pipe->set_sampler_views(rig->pipe, rig->stage, 0, RIG_SAMPLERS, 0,
                                OWNERSHIP(false) views);
   pipe_sampler_view_reference(&views[0], NULL);
   pipe_resource_reference(&texture, NULL);
}

void
set_constants(struct rig *rig, unsigned buffer, const float (*vectors)[4], unsigned count)
{
   struct pipe_constant_buffer cb = {.buffer_size = count * sizeof(*vectors)};

   cb.buffer = pipe_buffer_create_with_data(rig->pipe, PIPE_BIND_CONSTANT_BUFFER,
                                            PIPE_USAGE_DEFAULT, cb.buffer_size, vectors);
   rig->pipe->set_constant_buffer(rig->pipe, COMPUTE, buffer, OWNERSHIP(false) &cb);
   pipe_resource_reference(&cb.buffer, NULL);
}

float
run(struct rig *rig)
{
   const struct pipe_grid_info one = {.work_dim = 1, .block = {1, 1, 1}, .grid = {1, 1, 1}};
   float result;

   rig->pipe->launch_grid(rig->pipe, &one);
   pipe_buffer_read(rig->pipe, rig->results, 0, sizeof(result), &result);
   return result;
}
