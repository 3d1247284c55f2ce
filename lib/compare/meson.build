sources = files(
  'diff.cpp',
  'difference_lines.cpp',
)
