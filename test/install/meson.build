# A project that builds nbtflow as a subproject, from the wrap file that `run` writes.
project('consumer', 'cpp', default_options: ['cpp_std=c++20'])

executable('count', 'count_block_entities.cpp', dependencies: dependency('nbtflow'))
executable('core', 'core_alone.cpp', dependencies: dependency('nbtflow-core'))
