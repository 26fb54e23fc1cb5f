/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Runs the cases of the layer that GL cannot make. */

#include "compiler/glsl_types.h"

#include "fixture.h"

int
main(void)
{
   test_case *const *const lists[] = {lowering_cases, bounds_cases, failures_cases,
                                      install_cases};
   unsigned count = 0;

   /* Some cases make the layer log errors. */
   setenv("MESA_LOG_FILE", "/dev/null", false);
   glsl_type_singleton_init_or_ref();
   for (unsigned i = 0; i < LENGTH_OF(lists); i++) {
      for (test_case *const *run_case = lists[i]; *run_case; run_case++, count++)
         (*run_case)();
   }
   glsl_type_singleton_decref();
   printf("%u cases of the layer pass\n", count);
   return 0;
}
