sources = files(
  'edit_test.cpp',
  'guard_logic_test.cpp',
  'guard_test.cpp',
  'misspelling_test.cpp',
  'prune_test.cpp',
  'world_chunks_test.cpp',
)
needs = [declare_dependency(compile_args: codec_args)]
