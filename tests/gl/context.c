/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

#include <stdarg.h>
#include <stdatomic.h>
#include <string.h>

#include "context.h"

#include <EGL/eglext.h>

struct messages messages;

static EGLDisplay display;
static atomic_bool has_failed;
static char failure[1024];

void
fail(const char *format, ...)
{
   va_list arguments;

   if (atomic_exchange(&has_failed, true))
      return;
   va_start(arguments, format);
   vsnprintf(failure, sizeof(failure), format, arguments);
   va_end(arguments);
}

const char *
take_failure(void)
{
   return atomic_exchange(&has_failed, false) ? failure : NULL;
}

static void
give_up(const char *why)
{
   fprintf(stderr, "%s (EGL error 0x%x)\n", why, eglGetError());
   exit(2);
}

void
open_display(void)
{
   display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
   if (!eglInitialize(display, NULL, NULL)) {
      display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
      if (!eglInitialize(display, NULL, NULL))
         give_up("EGL has no display");
   }
}

void
close_display(void)
{
   eglTerminate(display);
   eglReleaseThread();
}

static void GLAPIENTRY
on_message(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
           const GLchar *text, const void *user)
{
   (void)source, (void)id, (void)severity, (void)length, (void)user;

   if (type == GL_DEBUG_TYPE_ERROR || strstr(text, "texaddr: failed"))
      fail("%s", text);
   else if (strstr(text, "texaddr: compiled"))
      messages.variants++;
   else if (strstr(text, "texaddr: approximates a bindless"))
      messages.bindless_approximations++;
}

struct context
create_context(const struct context *shared)
{
   struct context context = {0};

   if (eglBindAPI(EGL_OPENGL_API))
      context.egl = eglCreateContext(display, EGL_NO_CONFIG_KHR,
                                     shared ? shared->egl : EGL_NO_CONTEXT, NULL);
   if (!context.egl || !eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context.egl))
      give_up("EGL gives no desktop GL context without a surface");

   /* Not synchronous: a threaded context would drop the driver's messages. */
   if (driver_has(20, "GL_KHR_debug")) {
      GL(DebugMessageCallback, on_message, NULL);
      GL(DebugMessageControl, GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, NULL, GL_TRUE);
      GL(Enable, GL_DEBUG_OUTPUT);
   }

   context.target = GENERATE(Textures);
   GL(BindTexture, GL_TEXTURE_2D, context.target);
   GL(TexImage2D, GL_TEXTURE_2D, 0, GL_RGBA8, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
   GL(TexParameteri, GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
   GL(BindTexture, GL_TEXTURE_2D, 0);

   context.framebuffer = GENERATE(Framebuffers);
   GL(BindFramebuffer, GL_FRAMEBUFFER, context.framebuffer);
   GL(FramebufferTexture2D, GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D,
      context.target, 0);
   GL(Viewport, 0, 0, SIDE, SIDE);
   GL(Disable, GL_DITHER);
   GL(PixelStorei, GL_UNPACK_ALIGNMENT, 1);
   return context;
}

void
destroy_context(struct context context)
{
   eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
   eglDestroyContext(display, context.egl);
}

bool
driver_has(unsigned version, const char *extension)
{
   const char *found = (const char *)GL(GetString, GL_EXTENSIONS);
   unsigned major = 0, minor = 0;

   sscanf((const char *)GL(GetString, GL_VERSION), "%u.%u", &major, &minor);
   if (10 * major + minor < version)
      return false;

   while (extension && (found = strstr(found, extension))) {
      found += strlen(extension);
      if (*found == ' ' || !*found)
         return true;
   }
   return !extension;
}

int
limit(GLenum name)
{
   GLint value = 0;

   GL(GetIntegerv, name, &value);
   return value;
}
