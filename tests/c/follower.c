/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#include "follower.h"

static struct follower *drawing;
unsigned planner_runs;

/* The linker sends these two calls through here. */
__typeof__(texaddr_plan_init) __real_texaddr_plan_init;
__typeof__(texaddr_stage_update) __real_texaddr_stage_update;

texaddr_status
__wrap_texaddr_plan_init(const struct texaddr_gpu *gpu,
                         const struct texaddr_sampler_state *state,
                         const struct texaddr_view *view, uint32_t usage,
                         uint32_t flags, struct texaddr_plan *plan,
                         struct texaddr_fit *fit)
{
   planner_runs++;
   return __real_texaddr_plan_init(gpu, state, view, usage, flags, plan, fit);
}

unsigned
__wrap_texaddr_stage_update(struct texaddr_stage *stage,
                            const struct texaddr_shader *shader,
                            struct pipe_sampler_state *const *states,
                            struct pipe_sampler_view *const *views, unsigned count,
                            uint32_t changed)
{
   drawing->dirty = __real_texaddr_stage_update(stage, shader, states, views, count,
                                                changed & drawing->changed);
   if (drawing->dirty & TEXADDR_DIRTY_UNIFORMS)
      memcpy(drawing->lasting_constants, stage->uniforms, sizeof(stage->uniforms));
   return drawing->dirty;
}

void
my_emit_sampler(unsigned slot, const uint32_t *words)
{
   CHECK(drawing->dirty & TEXADDR_DIRTY_SAMPLERS);
   memcpy(drawing->words[slot], words, sizeof(drawing->words[slot]));
}

void
my_replace_view(unsigned slot, struct pipe_sampler_view *view)
{
   free(drawing->replacements[slot]);
   drawing->replacements[slot] = view;
}

/* The variant reads the nth of them for the nth sampler that has a key. */
void
my_upload_constants(unsigned buffer, unsigned offset, const void *data, size_t size)
{
   const struct texaddr_uniforms *packed = data;
   unsigned count = 0;

   (void)buffer, (void)offset;
   for (unsigned slot = 0; slot < PIPE_MAX_SAMPLERS; slot++) {
      if (drawing->variant.samplers[slot])
         drawing->constants[slot] = packed[count++];
   }
   CHECK(size == count * sizeof(*packed));
}

void
my_select_variant(struct my_stage *stage)
{
   drawing->variant = stage->key.texaddr;
}

static struct pipe_sampler_view *
create_view(struct pipe_context *pctx, struct pipe_resource *texture,
            const struct pipe_sampler_view *template)
{
   struct pipe_sampler_view *view = malloc(sizeof(*view));

   (void)pctx;
   *view = *template;
   view->texture = texture;
   return view;
}

struct follower *
create_follower(const struct texaddr_gpu *gpu)
{
   struct follower *follower = calloc(1, sizeof(*follower));

   memset(&follower->stage.texaddr, POISON, sizeof(follower->stage.texaddr));
   texaddr_stage_init(&follower->stage.texaddr, gpu);
   follower->stage.shader = &follower->shader;
   follower->changed = ~0u;
   return follower;
}

void
destroy_follower(struct follower *follower)
{
   texaddr_stage_release(&follower->stage.texaddr);
   for (unsigned slot = 0; slot < PIPE_MAX_SAMPLERS; slot++)
      free(follower->replacements[slot]);
   free(follower);
}

void
draw(struct follower *follower)
{
   drawing = follower;
   my_update_samplers(&(struct pipe_context){create_view}, &follower->stage);
}

const struct pipe_sampler_view *
bound_view(const struct follower *follower, unsigned slot)
{
   const struct pipe_sampler_view *replacement = follower->replacements[slot];

   return replacement ? replacement : follower->stage.views[slot];
}
