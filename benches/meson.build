replay = executable('replay', 'replay.c', mini_formats, gallium_view, include_directories : '../tests/c', dependencies : driver_dep)
benchmark('draws', find_program('draws.py'), args : replay, timeout : 900)

if has_gl
  executable(
    'layer-draws',
    'layer_draws.c', gl_support,
    include_directories : ['../tests/c', '../tests/gl'],
    dependencies : [texaddr_dep, egl_dep],
    build_by_default : false,
  )
endif
