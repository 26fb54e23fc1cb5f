#include <stdbool.h>
#include <texaddr.h>

bool other_catches_its_panic(void);

int
main(void)
{
   const struct texaddr_gpu *gpu;

   return texaddr_gpu_named("gles2", &gpu) || !other_catches_its_panic();
}
