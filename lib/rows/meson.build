sources = files(
  'line_format.cpp',
  'aligned_table.cpp',
  'comparison.cpp',
  'conditions/expression.cpp',
  'conditions/logic.cpp',
  'conditions/parser.cpp',
  'conditions/scanner.cpp',
  'conditions/terms.cpp',
  'conditions/times.cpp',
  'conditions/value_list.cpp',
  'exact_sum.cpp',
  'group_merger.cpp',
  'group_table.cpp',
  'group_totals.cpp',
  'groups.cpp',
  'query_remarks.cpp',
  'row.cpp',
  'row_filter.cpp',
  'row_plan.cpp',
  'row_result.cpp',
  'selections.cpp',
  'sort_key.cpp',
  'sorted_rows.cpp',
  'unit_doubts.cpp',
)

re2 = dependency('re2', required: get_option('re2'), include_type: 'system')
needs += re2
configure_file(output: 're2_feature.hpp', configuration: {'NBTFLOW_HAVE_RE2': re2.found()})
