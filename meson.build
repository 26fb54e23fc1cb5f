# Builds the library with rustc directly, as Mesa does.

project(
  'texaddr',
  'c', 'rust',
  version : '0.1.0',
  license : 'MIT',
  meson_version : '>= 1.0.0',
  default_options : ['buildtype=release', 'c_std=c11', 'warning_level=2'],
)

soversion = '0'

# meson 1.3 renamed the keyword, and older ones reject the new name.
if meson.version().version_compare('>= 1.3.0')
  as_rlib = {'rust_abi' : 'rust'}
  as_archive = {'rust_abi' : 'c'}
else
  as_rlib = {'rust_crate_type' : 'rlib'}
  as_archive = {'rust_crate_type' : 'staticlib'}
endif

subdir('meson')

# With std, without LTO and with the default panic strategy: only so does an archive link beside
# another from the same rustc.
libtexaddr_static = static_library(
  'texaddr',
  'src/lib.rs',
  dependencies : crates,
  rust_args : get_option('avx512') ? ['--cfg', 'feature="avx512"'] : [],
  override_options : ['rust_std=2021'],
  install : not meson.is_subproject(),
  kwargs : as_archive,
)

# What Rust's std needs from the system.
cc = meson.get_compiler('c')
system_libraries = [dependency('threads'), cc.find_library('dl', required : false), cc.find_library('m', required : false)]

texaddr_dep = declare_dependency(
  link_with : libtexaddr_static,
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
  ),
  include_directories : 'ffi/gallium',
  dependencies : texaddr_dep,
)
meson.override_dependency('texaddr-gallium', texaddr_gallium_dep)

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
    version : soversion + '.1.0',
    soversion : soversion,
    install : true,
  )

  install_headers('include/texaddr.h')
  import('pkgconfig').generate(
    name : 'texaddr',
    description : 'All eight OpenGL wrap modes on every GPU',
    libraries : ['-L${libdir}', '-ltexaddr'],
    libraries_private : system_libraries,
  )

  subdir('ffi')
  subdir('tests')
endif
