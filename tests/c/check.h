/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#ifndef CHECK_H
#define CHECK_H

#include <stdio.h>
#include <stdlib.h>

#include "texaddr.h"

#define CHECK(condition)                                                       \
   do {                                                                        \
      if (!(condition)) {                                                      \
         fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #condition);       \
         abort();                                                              \
      }                                                                        \
   } while (0)

#define LENGTH_OF(array) (sizeof(array) / sizeof((array)[0]))

#define OK(call) CHECK((call) == TEXADDR_OK)

#endif /* CHECK_H */
