project('without-rust', 'c')

dep_texaddr = dependency('texaddr-layer', fallback : 'texaddr')

test('off', executable('off', 'main.c', dependencies : dep_texaddr))
