/* Written against release 0.1.1. It must build and pass unchanged in every later one. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <texaddr/describe.h>
#include <texaddr/model.h>
#include <texaddr/words.h>

#define CHECK(condition)                                                       \
   do {                                                                        \
      if (!(condition)) {                                                      \
         fprintf(stderr, "line %d: %s\n", __LINE__, #condition);               \
         exit(1);                                                              \
      }                                                                        \
   } while (0)
#define OK(call) CHECK((call) == TEXADDR_OK)

static void
names(void)
{
   const struct texaddr_gpu *gpu;
   struct texaddr_gpu_info info;
   char text[512];
   size_t needed;

   OK(texaddr_gpu_named("Raspberry Pi 5", &gpu));
   OK(texaddr_gpu_get_info(gpu, &info));
   CHECK(!strcmp(info.name, "broadcom-v3d71"));
   CHECK(texaddr_gpu_named("hd4000", &gpu) == TEXADDR_ERROR_NAME);
   OK(texaddr_gpu_explain_name("hd4000", text, sizeof(text), &needed));
   CHECK(strstr(text, "amd-r600") && strstr(text, "intel-gen7"));
}

/* A minimum on a device that has none, and a gather with four offsets. */
static void
devices_and_lookups(void)
{
   static const float texels[] = {0.25f, 0.5f, 0.75f, 1};
   const struct texaddr_gpu *vulkan;
   struct texaddr_gpu *gpu;
   struct texaddr_device device;
   struct texaddr_sampler_state state;
   struct texaddr_texture texture = {
      .levels = {{.data = texels, .size = 16, .row_pitch = 16, .slice_pitch = 16}}};
   const struct texaddr_lookup lookups[] = {
      {.coord = {0.5f, 0.5f}, .lod_source = TEXADDR_LOD_EXPLICIT},
      {.coord = {0.25f, 0.5f},
       .lod_source = TEXADDR_LOD_EXPLICIT,
       .flags = TEXADDR_LOOKUP_GATHER | TEXADDR_LOOKUP_GATHER_OFFSETS,
       .gather_offsets = {{3, 0}, {2, 0}, {1, 0}, {0, 0}}}};
   union texaddr_color results[2];
   uint32_t approximation;

   OK(texaddr_gpu_named("vulkan", &vulkan));
   OK(texaddr_gpu_get_device(vulkan, &device));
   device.capabilities &= ~TEXADDR_DEVICE_REDUCTION;
   OK(texaddr_gpu_create_for_device(vulkan, &device, &gpu));
   OK(texaddr_view_init(TEXADDR_TARGET_2D, "VK_FORMAT_R32_SFLOAT", 4, 1, 1, &texture.view));
   OK(texaddr_sampler_state_init(&state));
   state.min_img_filter = state.mag_img_filter = TEXADDR_FILTER_LINEAR;
   state.reduction_mode = TEXADDR_REDUCTION_MIN;
   OK(texaddr_sample(gpu, &state, &texture, TEXADDR_NONE, lookups, 2, results, &approximation));
   CHECK(approximation == TEXADDR_NONE && results[0].f[0] == 0.5f);
   for (unsigned channel = 0; channel < 4; channel++)
      CHECK(results[1].f[channel] == texels[3 - channel]);
   texaddr_gpu_destroy(gpu);
}

static void
details(void)
{
   const struct texaddr_field_description fields[] = {
      {.role = TEXADDR_FIELD_WRAP_S, .low_bit = 0, .width = 2},
      {.role = TEXADDR_FIELD_WRAP_T, .low_bit = 2, .width = 2},
      {.role = TEXADDR_FIELD_MIN_MIP_FILTER, .low_bit = 4, .width = 3,
       .code_count = 6, .codes = {2, 3, 1, 4, 5, 0}},
      {.role = TEXADDR_FIELD_MAG_FILTER, .low_bit = 7, .width = 1,
       .code_count = 2, .codes = {1, 0}},
      {.role = TEXADDR_FIELD_DERIVED, .low_bit = 8, .width = 4},
      {.role = TEXADDR_FIELD_MIN_LOD, .low_bit = 12, .width = 8, .fraction_bits = 4},
      {.role = TEXADDR_FIELD_MAX_LOD, .word = 1, .width = 32}};
   const struct texaddr_field_details more[] = {
      {.field = 4, .exception_count = 1,
       .exceptions = {{.when = TEXADDR_IF_MIP_NONE, .unless = TEXADDR_IF_COMPARE, .code = 9}}},
      {.field = 6, .is_float = 1}};
   struct texaddr_description description;
   struct texaddr_details details;
   struct texaddr_gpu *gpu;
   struct texaddr_sampler_state state;
   struct texaddr_words words;
   char text[256] = "";
   size_t needed;

   OK(texaddr_description_init(&description));
   description.name = "mine";
   description.fields = fields;
   description.field_count = 7;
   description.abilities.word_count = 2;
   description.abilities.wrap_codes[TEXADDR_WRAP_REPEAT] = 0;
   description.abilities.wrap_codes[TEXADDR_WRAP_CLAMP_TO_EDGE] = 1;
   OK(texaddr_details_init(&details));
   details.fields = more;
   details.field_count = 2;
   details.unmipped_max_lod = 0.25f;
   OK(texaddr_gpu_create_with_details(&description, &details, text, sizeof(text), &gpu));

   OK(texaddr_sampler_state_init(&state));
   state.min_img_filter = state.mag_img_filter = TEXADDR_FILTER_NEAREST;
   state.min_mip_filter = TEXADDR_MIP_NONE;
   state.wrap[1] = TEXADDR_WRAP_CLAMP_TO_EDGE;
   OK(texaddr_encode(gpu, &state, NULL, &words));
   CHECK(words.words[0] == 0x994 && words.words[1] == 0x3e800000);

   const uint32_t other[] = {0x995, 0x3e800000};
   OK(texaddr_compare_words(gpu, words.words, other, 2, text, sizeof(text), &needed));
   CHECK(!strncmp(text, "wrap_s", 6));
   OK(texaddr_example_state(gpu, 1, &state));
   OK(texaddr_encode(gpu, &state, NULL, &words));
   texaddr_gpu_destroy(gpu);
}

int
main(void)
{
   names();
   devices_and_lookups();
   details();
   return 0;
}
