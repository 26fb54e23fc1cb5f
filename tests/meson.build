test('released', executable('released', 'released/program.c', dependencies : texaddr_dep))
boundary = executable(
  'boundary', 'c/boundary.c', 'c/exports.c',
  c_args : '-DPROJECT_VERSION="@0@"'.format(meson.project_version()),
  dependencies : texaddr_dep,
)
test('boundary', boundary, timeout : 120)
test('threads', executable('threads', 'c/threads.c', dependencies : texaddr_dep))
test('creation', executable('creation', 'c/creation.c', dependencies : texaddr_dep))
test('adaptor', executable('adaptor', 'c/adaptor.c', '../ffi/gallium/texaddr_gallium_view.c', dependencies : driver_dep))
test('readme', executable('readme', '../examples/encode.c', dependencies : texaddr_dep))

if cc.has_header('GL/glext.h')
  shared_module(
    'texwrap-preload',
    'piglit/preload.c', 'piglit/raster.c', 'piglit/texels.c',
    dependencies : driver_dep,
    gnu_symbol_visibility : 'hidden',
    build_by_default : false,
  )
endif
