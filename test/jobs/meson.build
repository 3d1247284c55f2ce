sources = files(
  'edit_test.cpp',
)
