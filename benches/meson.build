benchmark('binding', executable('binding', 'binding.c', mini_formats, gallium_view, include_directories : '../tests/c', dependencies : driver_dep), timeout : 300)
