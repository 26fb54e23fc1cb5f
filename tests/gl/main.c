/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Draws scenes under all eight wrap modes on any EGL driver, and judges them by
 * texaddr's reference. docs/piglit.md explains the options.
 */

#include <getopt.h>
#include <string.h>

#include "scenes.h"

#define MAX_KNOWN_FAULTS 256

struct context scene_context;

static const char usage[] =
   "usage: gl-scenes [--known-faults FILE] [--no-pixels] [--expect-variants]\n"
   "                 [--plant-wrong-mode] [SCENE...]\n";

static char known_faults[MAX_KNOWN_FAULTS][128];
static unsigned num_known_faults;
static unsigned passed, failed, known, skipped;

/* A line is a scene and a mode, a scene alone that is not to be run, or "ati_seam". */
static void
read_known_faults(const char *path)
{
   FILE *file = fopen(path, "r");
   char line[sizeof(known_faults[0])];

   if (!file) {
      perror(path);
      exit(2);
   }
   while (fgets(line, sizeof(line), file)) {
      size_t length = strcspn(line, "#\r\n");

      while (length && line[length - 1] == ' ')
         length--;
      line[length] = '\0';
      if (!strcmp(line, "ati_seam")) {
         reference_options |= TEXADDR_OPTION_ATI_SEAM;
      } else if (line[0]) {
         CHECK(num_known_faults < MAX_KNOWN_FAULTS);
         strcpy(known_faults[num_known_faults++], line);
      }
   }
   fclose(file);
}

static bool
is_known_fault(const char *name)
{
   for (unsigned i = 0; i < num_known_faults; i++) {
      if (!strcmp(known_faults[i], name))
         return true;
   }
   return false;
}

static void
run_under(const struct scene *scene, unsigned mode)
{
   char name[sizeof(known_faults[0])];

   snprintf(name, sizeof(name), "%s %s", scene->name, mode_names[mode]);
   if (!driver_has(scene->version, scene->extension) || !driver_has_mode(mode) ||
       (scene->can_run && !scene->can_run(mode))) {
      printf("skip: %s\n", name);
      skipped++;
      return;
   }
   if (is_known_fault(scene->name)) {
      printf("known fault: %s, which is not run\n", name);
      known++;
      return;
   }

   GL(Clear, GL_COLOR_BUFFER_BIT);
   GL(Finish);
   scene->run(mode);
   GL(Finish);
   for (GLenum error; (error = GL(GetError));)
      fail("GL error 0x%x", error);
   free_texels();

   const char *failure = take_failure();

   if (failure && is_known_fault(name)) {
      printf("known fault: %s\n", name);
      known++;
   } else if (failure || is_known_fault(name)) {
      printf("fail: %s: %s\n", name, failure ? failure : "it passes, but is a known fault");
      failed++;
   } else {
      printf("%s: %s\n", judges_pixels ? "pass" : "ran", name);
      passed++;
   }
}

/* Each has a screen of its own, so that it gives the same results alone. */
static void
run_scene(const struct scene *scene)
{
   open_display();
   scene_context = create_context(NULL);
   if (passed + failed + known + skipped == 0)
      printf("%s, %s\n", GL(GetString, GL_RENDERER), GL(GetString, GL_VERSION));
   for (unsigned mode = 0; mode < MODES; mode++)
      run_under(scene, mode);
   destroy_context(scene_context);
   close_display();
}

/* Every scene if \p name is NULL. Returns whether there was any. */
static bool
run_scenes(const char *name)
{
   const struct scene *const lists[] = {
      fixed_function_scenes, assembly_scenes, glsl_scenes,
      stage_scenes,          state_scenes,    sharing_scenes,
   };
   bool has_run = false;

   for (unsigned i = 0; i < LENGTH_OF(lists); i++) {
      for (const struct scene *scene = lists[i]; scene->name; scene++) {
         if (!name || !strcmp(name, scene->name)) {
            run_scene(scene);
            has_run = true;
         }
      }
   }
   return has_run;
}

int
main(int argc, char **argv)
{
   static const struct option options[] = {
      {"known-faults", required_argument, NULL, 'k'},
      {"no-pixels", no_argument, NULL, 'n'},
      {"expect-variants", no_argument, NULL, 'v'},
      {"plant-wrong-mode", no_argument, NULL, 'w'},
      {0},
   };
   bool expects_variants = false;

   for (int option; (option = getopt_long(argc, argv, "", options, NULL)) != -1;) {
      switch (option) {
      case 'k':
         read_known_faults(optarg);
         break;
      case 'n':
         judges_pixels = false;
         break;
      case 'v':
         expects_variants = true;
         break;
      case 'w':
         planted_mode_error = 1;
         break;
      default:
         fputs(usage, stderr);
         return 2;
      }
   }

   setvbuf(stdout, NULL, _IOLBF, 0);
   if (optind == argc)
      run_scenes(NULL);
   for (int i = optind; i < argc; i++) {
      if (!run_scenes(argv[i])) {
         fprintf(stderr, "there is no scene \"%s\"\n", argv[i]);
         return 2;
      }
   }

   printf("%u %s, %u failed, %u known faults, %u skipped; the layer compiled %u variants\n",
          passed, judges_pixels ? "passed" : "ran unjudged", failed, known, skipped,
          messages.variants);

   const bool has_failed = failed || (expects_variants && !messages.variants);

   printf("PIGLIT: {\"result\": \"%s\" }\n", has_failed ? "fail" : passed ? "pass" : "skip");
   return has_failed;
}
