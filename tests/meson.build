gallium_view = files('../ffi/gallium/texaddr_gallium_view.c')
mini_formats = files('c/formats.c')

test('released', executable('released', 'released/program.c', dependencies : texaddr_dep))
test('released 0.1.1', executable('released-0.1.1', 'released/0.1.1/program.c', dependencies : texaddr_dep))
boundary = executable(
  'boundary', 'c/boundary.c', 'c/exports.c',
  c_args : '-DPROJECT_VERSION="@0@"'.format(meson.project_version()),
  dependencies : texaddr_dep,
)
test('boundary', boundary, timeout : 600)
test('threads', executable('threads', 'c/threads.c', dependencies : texaddr_dep))
test('creation', executable('creation', 'c/creation.c', dependencies : texaddr_dep))
test('refit', executable('refit', 'c/refit.c', 'c/random.c', dependencies : texaddr_dep))
test('adaptor', executable('adaptor', 'c/adaptor.c', mini_formats, gallium_view, dependencies : driver_dep))
test('stage', executable('stage', 'c/stage.c', mini_formats, gallium_view, dependencies : driver_dep))
foreach name : ['stage_faults', 'stage_life']
  follower = executable(
    name, 'c/@0@.c'.format(name), 'c/follower.c', 'c/random.c', '../examples/mesa_draw.c', mini_formats, gallium_view,
    include_directories : '../examples',
    link_args : '-Wl,--wrap=texaddr_plan_init,--wrap=texaddr_stage_update',
    dependencies : driver_dep,
  )
  test(name, follower, timeout : 120)
endforeach
test('sampler_init', executable('sampler_init', 'c/sampler_init.c', 'c/random.c', dependencies : texaddr_dep))
test(
  'memory',
  executable(
    'memory', 'c/memory.c',
    link_args : ['-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=posix_memalign'],
    dependencies : texaddr_dep,
  ),
)
packing = executable('packing-test', '../examples/packing_test.c', dependencies : texaddr_dep)
test('packing', packing)
test('faulty packing', packing, args : 'with-a-fault', should_fail : true)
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

egl_dep = dependency('egl', required : false)
has_gl = egl_dep.found() and cc.has_header('GL/glext.h')
if has_gl
  gl_support = files('gl/context.c', 'gl/picture.c', 'gl/program.c', 'gl/texture.c')
  executable(
    'gl-scenes',
    'gl/main.c', gl_support,
    'gl/scenes_assembly.c', 'gl/scenes_fixed_function.c', 'gl/scenes_glsl.c', 'gl/scenes_sharing.c',
    'gl/scenes_stages.c', 'gl/scenes_state.c',
    include_directories : 'c',
    dependencies : [texaddr_dep, egl_dep],
    build_by_default : false,
  )
endif
