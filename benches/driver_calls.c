/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Keeps in a shared object every call that the helper and the pass make. */

#include "texaddr.h"

typedef void (*call)(void);

const call driver_calls[] = {
   (call)texaddr_gpu_named,
   (call)texaddr_gpu_get_info,
   (call)texaddr_sampler_init,
   (call)texaddr_sampler_bind,
   (call)texaddr_measures_class,
   (call)texaddr_plan_init,
   (call)texaddr_plan_refit,
   (call)texaddr_border_table_create,
   (call)texaddr_plan_take_border_slot,
   (call)texaddr_border_table_release,
   (call)texaddr_border_table_destroy,
   (call)texaddr_lookup_kind_usage,
   (call)texaddr_program_create,
   (call)texaddr_program_get_info,
   (call)texaddr_program_replay,
   (call)texaddr_program_destroy,
   (call)texaddr_status_message,
};
