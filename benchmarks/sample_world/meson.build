sample_world_dep = declare_dependency(
  dependencies: nbtflow_dep,
  include_directories: include_directories('..'),
  link_with: static_library(
    'sample-world',
    'block_entities.cpp',
    'entities.cpp',
    'items.cpp',
    'sample_world.cpp',
    'saved_data.cpp',
    'terrain.cpp',
    'terrain_chunk.cpp',
    build_by_default: false,
    dependencies: nbtflow_dep,
  ),
)
