sources = files(
  'diff.cpp',
  'diff_sides.cpp',
  'difference_lines.cpp',
)
