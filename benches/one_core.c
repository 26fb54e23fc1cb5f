/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Preloaded before etnaviv's drm-shim, which reports the same core for every pipe, so
 * that the driver never stops looking for the last. This leaves it one.
 */

#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <stdarg.h>
#include <stdint.h>
#include <sys/ioctl.h>

/* struct drm_etnaviv_param and DRM_IOCTL_ETNAVIV_GET_PARAM. */
struct param {
   uint32_t pipe, param;
   uint64_t value;
};
#define GET_PARAM _IOWR('d', 0x40, struct param)

int
ioctl(int fd, unsigned long request, ...)
{
   int (*next)(int, unsigned long, ...);
   va_list rest;

   va_start(rest, request);
   void *argument = va_arg(rest, void *);
   va_end(rest);

   if (request == GET_PARAM && ((struct param *)argument)->pipe > 0) {
      errno = ENXIO;
      return -1;
   }
   *(void **)&next = dlsym(RTLD_NEXT, "ioctl");
   return next(fd, request, argument);
}
