sources = files(
  'indexes_test.cpp',
  'needle_test.cpp',
)
