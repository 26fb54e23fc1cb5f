project('parent', 'c', 'rust', default_options : ['buildtype=debug', 'rust_std=2021'])

# The parent has bitflags, as Mesa does. texaddr finds libc by itself.
found = run_command('subprojects/texaddr/meson/find_crate.py', 'cargo', 'subprojects/texaddr/Cargo.lock', 'bitflags', check : true)
bitflags = static_library('bitflags', found.stdout().split('\n')[0], rust_args : ['--cap-lints', 'allow'])
meson.override_dependency('bitflags-2-rs', declare_dependency(link_with : bitflags))

texaddr_dep = dependency('texaddr', fallback : 'texaddr')

other = static_library('other', 'other.rs', rust_crate_type : 'staticlib')
test('both', executable('both', 'main.c', dependencies : texaddr_dep, link_with : other))
