# The example driver and its tests. driver/mini stands in for Mesa's headers.

driver_includes = include_directories('gallium', 'driver', 'driver/mini', 'driver/tests')
driver_dep = declare_dependency(
  link_with : static_library(
    'example-driver',
    'driver/context.c', 'driver/draw.c', 'driver/resource.c', 'driver/variant.c',
    'gallium/texaddr_gallium_state.c', 'gallium/texaddr_stage.c',
    include_directories : [driver_includes, include_directories('../include')],
    gnu_symbol_visibility : 'hidden',
  ),
  include_directories : driver_includes,
  dependencies : texaddr_dep,
)

scene_sources = files('driver/tests/harness.c', 'driver/tests/scenes.c')
test('wrap-scenes', executable('wrap-scenes', 'driver/tests/main.c', scene_sources, dependencies : driver_dep), timeout : 300)
