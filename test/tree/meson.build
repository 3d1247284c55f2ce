sources = files(
  'tree_builder_test.cpp',
  'tree_file_test.cpp',
  'value_test.cpp',
)
needs += [reading_support, dependency('threads')]
