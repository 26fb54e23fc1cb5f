/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Every line that a driver adds for the layer, as docs/adopting.md shows them. */

#include "pipe/p_context.h"
#include "texaddr_layer.h"

void
my_finish_screen(struct pipe_screen *pscreen)
{
   texaddr_screen_install(pscreen, .gpu = "vc4");
}

void
my_finish_screen_without_table(struct pipe_screen *pscreen)
{
   texaddr_screen_install(pscreen, .modes = TEXADDR_MODES_D3D);
}

void
my_finish_vulkan_screen(struct pipe_screen *pscreen, bool has_custom_borders)
{
   texaddr_screen_install(pscreen, .gpu = "vulkan", .preset_borders = !has_custom_borders);
}

void
my_select_draw(struct pipe_context *pctx, pipe_draw_func draw)
{
   pctx->draw_vbo = draw;
   texaddr_context_rehook(pctx);
}
