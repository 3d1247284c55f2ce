sources = files(
  'concurrent_writers_test.cpp',
  'database_test.cpp',
  'rewrite_test.cpp',
)
needs = [declare_dependency(compile_args: codec_args)]
