/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Replays a scene from standard input on each built-in GPU, for benches/draws.py
 * to count under callgrind. It prints a stage's size, and then the GPUs' names.
 *
 *    replay update | update-without-table | bind
 */

#include "formats.h"
#include "gpus.h"
#include "texaddr_stage.h"

#define MOST_OBJECTS 4096
#define MOST_DRAWS   20000
#define MOST_SLOTS   8
#define TABLE_SLOTS  4096

struct draw {
   unsigned count;
   struct pipe_sampler_state *states[MOST_SLOTS];
   struct pipe_sampler_view *views[MOST_SLOTS];
   struct texaddr_shader shader;
};

static struct pipe_sampler_state states[MOST_OBJECTS];
static struct pipe_resource resources[MOST_OBJECTS];
static struct pipe_sampler_view views[MOST_OBJECTS];
static struct draw draws[MOST_DRAWS];
static unsigned draw_count;

static float
read_number(void)
{
   float number;

   CHECK(scanf("%f", &number) == 1);
   return number;
}

static unsigned
read_below(unsigned end)
{
   const float number = read_number();

   CHECK(number >= 0 && number < end);
   return number;
}

static void
read_state(struct pipe_sampler_state *state)
{
   state->wrap_s = read_below(8);
   state->wrap_t = read_below(8);
   state->wrap_r = read_below(8);
   state->min_img_filter = read_below(2);
   state->mag_img_filter = read_below(2);
   state->min_mip_filter = read_below(3);
   state->compare_mode = read_below(2);
   state->compare_func = read_below(8);
   state->reduction_mode = read_below(3);
   state->unnormalized_coords = read_below(2);
   state->seamless_cube_map = read_below(2);
   state->max_anisotropy = read_below(17);
   state->lod_bias = read_number();
   state->min_lod = read_number();
   state->max_lod = read_number();
   for (unsigned c = 0; c < 4; c++)
      state->border_color.f[c] = read_number();
}

static void
read_view(unsigned index)
{
   struct pipe_sampler_view *view = &views[index];
   char format[32];
   size_t found = 0;

   CHECK(scanf("%31s", format) == 1);
   while (strcmp(formats[found].name, format))
      CHECK(++found < format_count);
   view->format = FIRST_FORMAT + found;
   view->target = read_below(PIPE_TEXTURE_CUBE_ARRAY + 1);
   view->texture = &resources[index];
   view->texture->width0 = read_number();
   view->texture->height0 = read_number();
   view->texture->depth0 = read_number();
   view->u.tex.last_level = read_number() - 1;
   view->swizzle_r = read_below(6);
   view->swizzle_g = read_below(6);
   view->swizzle_b = read_below(6);
   view->swizzle_a = read_below(6);
}

static void
read_draw(struct draw *draw)
{
   draw->count = read_below(MOST_SLOTS + 1);
   for (unsigned slot = 0; slot < draw->count; slot++) {
      draw->states[slot] = &states[read_below(MOST_OBJECTS)];
      draw->views[slot] = &views[read_below(MOST_OBJECTS)];
      draw->shader.usage[slot] = read_number();
   }
}

static void
read_scene(void)
{
   char kind;

   while (scanf(" %c", &kind) == 1) {
      if (kind == 's') {
         read_state(&states[read_below(MOST_OBJECTS)]);
      } else if (kind == 'v') {
         read_view(read_below(MOST_OBJECTS));
      } else {
         CHECK(kind == 'd' && draw_count < MOST_DRAWS);
         read_draw(&draws[draw_count++]);
      }
   }
}

/* As docs/adopting.md has it, with no mask of changed slots. */
static void
update_all(const struct texaddr_gpu *gpu, struct texaddr_border_table *table)
{
   static struct texaddr_stage stage;

   texaddr_stage_init(&stage, gpu);
   stage.border_table = table;
   for (const struct draw *draw = draws; draw < draws + draw_count; draw++) {
      texaddr_stage_update(&stage, &draw->shader, draw->states, draw->views,
                           draw->count, ~0u);
      for (unsigned slot = 0; slot < draw->count; slot++)
         CHECK(stage.bindings[slot]->plan.hardware_view.size[0] ==
               draw->views[slot]->texture->width0);
   }
   texaddr_stage_release(&stage);
}

static void
bind_all(const struct texaddr_gpu *gpu, struct texaddr_border_table *table)
{
   for (const struct draw *draw = draws; draw < draws + draw_count; draw++) {
      for (unsigned slot = 0; slot < draw->count; slot++) {
         struct texaddr_sampler sampler = {0};
         struct texaddr_view view;
         struct texaddr_plan plan;

         OK(texaddr_state_from_pipe(draw->states[slot], &sampler.state));
         OK(texaddr_view_from_pipe(draw->views[slot], &view));
         OK(texaddr_sampler_bind(gpu, &sampler, &view, draw->shader.usage[slot],
                                 table, &plan));
         if (table)
            OK(texaddr_border_table_release(table, plan.border_slot));
      }
   }
}

/* callgrind writes out its count after each call of this. */
__attribute__((noipa)) void
replay(const struct texaddr_gpu *gpu, const char *work)
{
   struct texaddr_border_table *table = NULL;
   struct texaddr_gpu_info info;

   OK(texaddr_gpu_get_info(gpu, &info));
   puts(info.name);

   const size_t size = (size_t)TABLE_SLOTS * info.abilities.border_entry_bytes;
   void *memory = malloc(size);

   if (info.abilities.border_storage == TEXADDR_STORAGE_TABLE &&
       strcmp(work, "update-without-table"))
      OK(texaddr_border_table_create(gpu, memory, size, 0, &table));
   (strcmp(work, "bind") ? update_all : bind_all)(gpu, table);
   texaddr_border_table_destroy(table);
   free(memory);
}

int
main(int argc, char **argv)
{
   CHECK(argc == 2);
   read_scene();
   printf("%zu\n", sizeof(struct texaddr_stage));
   for (size_t i = 0; built_in_gpu(i); i++)
      replay(built_in_gpu(i), argv[1]);
   return 0;
}
