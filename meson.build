# Builds the library with rustc directly, as Mesa does.

project(
  'texaddr',
  'c',
  version : '0.1.1',
  license : 'MIT',
  meson_version : '>= 1.0.0',
  default_options : ['buildtype=release', 'c_std=c11', 'warning_level=2'],
)

soversion = '0'

# Without Rust a parent still gets the layer's header, whose calls then do nothing.
rust = meson.is_subproject() ? get_option('rust') : true
has_rust = add_languages('rust', native : false, required : rust)
if has_rust and meson.get_compiler('rust').version().version_compare('< 1.85')
  assert(meson.is_subproject() and get_option('rust').auto(), 'texaddr needs Rust 1.85 or later')
  has_rust = false
endif
if not has_rust
  message('texaddr is built without Rust, so its layer is off and it has no library')
  meson.override_dependency(
    'texaddr-layer',
    declare_dependency(compile_args : '-DTEXADDR_LAYER_DISABLED', include_directories : ['include', 'ffi/gallium']),
  )
  subdir_done()
endif

# meson 1.3 renamed the keyword, and older ones reject the new name.
if meson.version().version_compare('>= 1.3.0')
  as_rlib = {'rust_abi' : 'rust'}
  as_archive = {'rust_abi' : 'c'}
else
  as_rlib = {'rust_crate_type' : 'rlib'}
  as_archive = {'rust_crate_type' : 'staticlib'}
endif

subdir('meson')

# One unit lets the planner be inlined whole, and is smaller.
rust_args = ['-C', 'codegen-units=1']
rust_args += get_option('avx512') ? ['--cfg', 'feature="avx512"'] : []
is_whole = get_option('families').length() == 0
rust_args += is_whole ? [] : ['--cfg', 'texaddr_driver']
foreach family : get_option('families')
  rust_args += ['--cfg', 'texaddr_family="@0@"'.format(family)]
endforeach

# With std, without LTO and with the default panic strategy: only so does an archive link beside
# another from the same rustc.
libtexaddr_static = static_library(
  'texaddr',
  'src/lib.rs',
  dependencies : crates,
  rust_args : rust_args,
  override_options : ['rust_std=2021'],
  install : not meson.is_subproject(),
  kwargs : as_archive,
)

# What Rust's std needs from the system.
cc = meson.get_compiler('c')
system_libraries = [dependency('threads'), cc.find_library('dl', required : false), cc.find_library('m', required : false)]

# Hidden visibility does not hide Rust's symbols, and what is exported cannot be dropped.
texaddr_dep = declare_dependency(
  link_with : libtexaddr_static,
  link_args : cc.get_supported_link_arguments('-Wl,--exclude-libs,libtexaddr.a', '-Wl,--gc-sections'),
  include_directories : 'include',
  dependencies : system_libraries,
)
meson.override_dependency('texaddr', texaddr_dep)

# Sources for a Mesa driver to compile, since they need Mesa's own headers.
texaddr_gallium_dep = declare_dependency(
  sources : files(
    'ffi/gallium/texaddr_gallium_state.c',
    'ffi/gallium/texaddr_gallium_view.c',
    'ffi/gallium/texaddr_nir.c',
    'ffi/gallium/texaddr_stage.c',
  ),
  include_directories : 'ffi/gallium',
  dependencies : texaddr_dep,
)
meson.override_dependency('texaddr-gallium', texaddr_gallium_dep)

texaddr_layer_dep = declare_dependency(
  sources : files(
    'ffi/gallium/layer/bindless.c',
    'ffi/gallium/layer/binds.c',
    'ffi/gallium/layer/constants.c',
    'ffi/gallium/layer/context.c',
    'ffi/gallium/layer/draws.c',
    'ffi/gallium/layer/registry.c',
    'ffi/gallium/layer/sampler.c',
    'ffi/gallium/layer/screen.c',
    'ffi/gallium/layer/settle.c',
    'ffi/gallium/layer/shader.c',
    'ffi/gallium/layer/target.c',
    'ffi/gallium/layer/variant.c',
    'ffi/gallium/layer/view.c',
  ),
  dependencies : texaddr_gallium_dep,
)
meson.override_dependency('texaddr-layer', texaddr_layer_dep)

if not meson.is_subproject()
  # Linked from the archive, because older meson makes a Rust shared library need a shared std.
  # Hidden visibility does not hide Rust's own symbols; the version script does.
  version_script = meson.current_source_dir() / 'meson' / 'texaddr.map'
  libtexaddr_shared = shared_library(
    'texaddr',
    'meson/shared.c',
    include_directories : 'include',
    link_whole : libtexaddr_static,
    link_args : ['-Wl,--version-script=' + version_script, '-Wl,--gc-sections'],
    link_depends : version_script,
    dependencies : system_libraries,
    version : soversion + '.1.1',
    soversion : soversion,
    install : true,
  )

  install_headers('include/texaddr.h')
  install_subdir('include/texaddr', install_dir : get_option('includedir'))
  import('pkgconfig').generate(
    name : 'texaddr',
    description : 'All eight OpenGL wrap modes on every GPU',
    libraries : ['-L${libdir}', '-ltexaddr'],
    libraries_private : system_libraries,
  )

  if is_whole
    subdir('ffi')
    subdir('tests')
    subdir('benches')
  else
    # What a driver links, for benches/size.
    shared_module('driver-calls', 'benches/driver_calls.c', dependencies : texaddr_dep)
  endif
endif
