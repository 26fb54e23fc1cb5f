/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* The linker puts this in place of the software driver's create_screen.
 * TEXADDR_TEST_SETUP names the driver that it then stands for.
 */

#include <string.h>

#include "check.h"
#include "spy.h"
#include "texaddr_layer.h"

#define JOIN(prefix, name) prefix##name
#define PREFIXED(prefix, name) JOIN(prefix, name)

static const struct setup {
   const char *name;
   unsigned modes;
   unsigned border_quirk;
   struct texaddr_layer_config config;
} setups[] = {
   {"three-modes", TEXADDR_MODES_ES, 0, {.modes = TEXADDR_MODES_ES}},
   /* As a named GPU, with all of the state, and colours as nv50 and r600 get them. */
   {"swizzled-borders", TEXADDR_MODES_ES, PIPE_QUIRK_TEXTURE_BORDER_COLOR_SWIZZLE_NV50,
    {.gpu = "gles3", .whole_state = true}},
   /* With colours as zink gets them. */
   {"one-mode", 1 << PIPE_TEX_WRAP_CLAMP_TO_EDGE,
    PIPE_QUIRK_TEXTURE_BORDER_COLOR_SWIZZLE_ALPHA_NOT_W |
       PIPE_QUIRK_TEXTURE_BORDER_COLOR_SWIZZLE_FREEDRENO,
    {.modes = 1 << PIPE_TEX_WRAP_CLAMP_TO_EDGE}},
};

struct sw_winsys;
struct pipe_screen *PREFIXED(__real_, CREATE_SCREEN)(struct sw_winsys *winsys);

struct pipe_screen *
PREFIXED(__wrap_, CREATE_SCREEN)(struct sw_winsys *winsys)
{
   struct pipe_screen *screen = PREFIXED(__real_, CREATE_SCREEN)(winsys);
   const char *name = getenv("TEXADDR_TEST_SETUP");
   const struct setup *setup = setups;

   while (name && strcmp(setup->name, name))
      CHECK(++setup < setups + LENGTH_OF(setups));

   spy.modes = setup->modes;
   spy_on(screen);
   set_border_quirk(screen, setup->border_quirk);
   OK(texaddr_screen_install_config(screen, &setup->config));
   return screen;
}
