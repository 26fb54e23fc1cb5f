/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* A driver's calls need no library when the layer is off. */

#include "texaddr_layer.h"

int
main(void)
{
   texaddr_context_rehook(NULL);
   return texaddr_screen_install(NULL, .modes = TEXADDR_MODES_ES) != TEXADDR_ERROR_UNSUPPORTED;
}
