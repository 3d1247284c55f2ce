sources = files(
  'conditions_test.cpp',
  'results_test.cpp',
  'rows_test.cpp',
)
