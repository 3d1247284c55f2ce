sources = files(
  'conditions_test.cpp',
  'rows_test.cpp',
)
