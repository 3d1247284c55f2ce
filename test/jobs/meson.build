sources = files(
  'edit_test.cpp',
  'prune_test.cpp',
  'rewrite_test.cpp',
  'check_test.cpp',
)
