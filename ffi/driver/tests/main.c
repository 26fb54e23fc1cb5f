/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Runs the scenes as a piglit test does: wrap-scenes [GPU]. Without a GPU it
 * runs on all of them.
 */

#include <stdio.h>

#include "harness.h"

static const char *const result_names[] = {"pass", "fail", "skip"};

static enum result
merge(enum result all, enum result one)
{
   return all == RESULT_FAIL || one == RESULT_SKIP ? all : one;
}

static enum result
run_gpu(const struct texaddr_gpu *gpu)
{
   enum result all = RESULT_SKIP;
   struct texaddr_gpu_info info;

   texaddr_gpu_get_info(gpu, &info);
   for (size_t i = 0; i < scene_test_count; i++) {
      const enum result result = scene_run(gpu, &scene_tests[i]);

      if (result == RESULT_SKIP)
         printf("The plan is approximate: %s cannot set or see the LOD.\n",
                info.name);
      printf("PIGLIT: {\"subtest\": {\"%s %s\" : \"%s\"}}\n", info.name,
             scene_tests[i].name, result_names[result]);
      all = merge(all, result);
   }
   return all;
}

int
main(int argc, char **argv)
{
   enum result all = RESULT_SKIP;
   const struct texaddr_gpu *gpu;

   if (argc < 2 || argv[1][0] == '-') {
      for (size_t i = 0; texaddr_gpu_at(i, &gpu) == TEXADDR_OK; i++)
         all = merge(all, run_gpu(gpu));
   } else if (texaddr_gpu_named(argv[1], &gpu) == TEXADDR_OK) {
      all = run_gpu(gpu);
   } else {
      printf("No such GPU. `texaddr gpus` lists them.\n");
      all = RESULT_FAIL;
   }

   printf("PIGLIT: {\"result\": \"%s\" }\n", result_names[all]);
   return all == RESULT_FAIL;
}
