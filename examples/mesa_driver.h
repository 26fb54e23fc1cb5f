/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#ifndef MESA_DRIVER_H
#define MESA_DRIVER_H

#include "pipe/p_context.h"
#include "texaddr_stage.h"

struct my_screen {
   const struct texaddr_gpu *gpu;
   struct texaddr_pipe_caps sampler_caps;
   unsigned max_const_buffers;
   bool packed_uniforms;
};

struct my_shader {
   struct nir_shader *nir;
   struct texaddr_shader texaddr;
   struct texaddr_place texaddr_place;
};

struct my_key {
   struct texaddr_stage_key texaddr;
};

struct my_stage {
   struct my_shader *shader;
   struct pipe_sampler_state *samplers[PIPE_MAX_SAMPLERS];
   struct pipe_sampler_view *views[PIPE_MAX_SAMPLERS];
   unsigned count;
   struct my_key key;
   struct texaddr_stage texaddr;
};

/* What the driver has already. */
void my_emit_sampler(unsigned slot, const uint32_t *words);
/* It owns the view. NULL binds the application's own again. */
void my_replace_view(unsigned slot, struct pipe_sampler_view *view);
/* In buffer 0 they follow the application's own, from \p offset on. */
void my_upload_constants(unsigned buffer, unsigned offset, const void *data, size_t size);
void my_select_variant(struct my_stage *stage);

void my_update_samplers(struct pipe_context *pctx, struct my_stage *stage);

#endif /* MESA_DRIVER_H */
