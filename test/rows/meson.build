sources = files(
  'conditions_test.cpp',
  'results_test.cpp',
  'line_format_test.cpp',
  'rows_test.cpp',
)
