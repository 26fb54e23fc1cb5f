/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* The view adaptor, on format descriptions laid out as Gallium's are. */

#include <string.h>

#include "check.h"
#include "formats.h"
#include "texaddr_gallium.h"

int
main(void)
{
   struct pipe_resource resource = {20, 6, 1};
   struct pipe_sampler_view pipe = {
      .target = PIPE_TEXTURE_2D_ARRAY,
      .swizzle_r = PIPE_SWIZZLE_1,
      .texture = &resource,
      .u.tex = {.first_layer = 2, .last_layer = 4, .first_level = 2,
                .last_level = 3},
   };
   struct texaddr_format expected;
   struct texaddr_view view;

   for (size_t i = 0; i < format_count; i++) {
      pipe.format = FIRST_FORMAT + i;
      OK(texaddr_view_from_pipe(&pipe, &view));
      OK(texaddr_format_from_name(formats[i].name, &expected));
      CHECK(!memcmp(&view.format, &expected, sizeof(expected)));
   }
   CHECK(view.size[0] == 5 && view.size[1] == 1 && view.size[2] == 3);
   CHECK(view.levels == 2 && view.swizzle[0] == TEXADDR_SWIZZLE_1);

   pipe.target = PIPE_BUFFER;
   CHECK(texaddr_view_from_pipe(&pipe, &view) == TEXADDR_ERROR_UNSUPPORTED);
   return 0;
}
