sources = files(
  'arena.cpp',
  'arena_builder.cpp',
  'compound.cpp',
  'equality.cpp',
  'list.cpp',
  'mixed_lists.cpp',
  'storage.cpp',
  'tree_builder.cpp',
  'tree_file.cpp',
  'tree_writer.cpp',
  'value.cpp',
  'walk.cpp',
)
