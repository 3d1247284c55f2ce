sources = files(
  'line_format.cpp',
  'aligned_table.cpp',
  'comparison.cpp',
  'exact_sum.cpp',
  'groups.cpp',
  'query_remarks.cpp',
  'row.cpp',
  'row_filter.cpp',
  'row_plan.cpp',
  'row_result.cpp',
)
