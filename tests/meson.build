egl_headers = cc.has_header('GL/glext.h')
if egl_headers
  shared_module(
    'texwrap-preload',
    'piglit/preload.c', 'piglit/raster.c', 'piglit/texels.c',
    dependencies : driver_dep,
    gnu_symbol_visibility : 'hidden',
    build_by_default : false,
  )
endif
