# bitflags and libc: the parent project's if it has them, under the names that Mesa gives them,
# or else built here from the sources that cargo finds.

crates = []
foreach crate, api : {'bitflags' : '2', 'libc' : '0.2'}
  found = dependency('', required : false)
  if meson.is_subproject()
    found = dependency('@0@-@1@-rs'.format(crate, api), allow_fallback : true, required : false)
    if not found.found()
      found = dependency(crate, allow_fallback : true, required : false)
    endif
  endif

  if not found.found()
    answer = run_command(
      find_program('find_crate.py'), find_program('cargo'), files('../Cargo.lock'), crate,
      check : true,
    ).stdout().strip().split('\n')
    found = declare_dependency(
      link_with : static_library(
        crate, answer[0],
        rust_args : ['--cap-lints', 'allow'],
        override_options : ['rust_std=' + answer[1]],
        kwargs : as_rlib,
      ),
    )
  endif
  crates += found
endforeach
