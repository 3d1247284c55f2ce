sources = files(
  'line_format.cpp',
  'aligned_table.cpp',
  'comparison.cpp',
  'exact_sum.cpp',
  'groups.cpp',
  'near_miss.cpp',
  'query_remarks.cpp',
  'row.cpp',
  'row_filter.cpp',
  'row_plan.cpp',
  'row_result.cpp',
  'unit_doubts.cpp',
)
