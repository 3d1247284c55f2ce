sources = files(
  'edit_test.cpp',
  'prune_test.cpp',
  'rewrite_test.cpp',
  'check_test.cpp',
)
needs = [declare_dependency(compile_args: codec_args)]
