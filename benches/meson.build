replay = executable('replay', 'replay.c', mini_formats, gallium_view, include_directories : '../tests/c', dependencies : driver_dep)
benchmark('draws', find_program('draws.py'), args : replay, timeout : 900)
