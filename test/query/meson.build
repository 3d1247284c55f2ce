sources = files(
  'descent_test.cpp',
  'diff_test.cpp',
  'edit_test.cpp',
  'filter_test.cpp',
  'path_test.cpp',
)
