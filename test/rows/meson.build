sources = files(
  'rows_test.cpp',
)
