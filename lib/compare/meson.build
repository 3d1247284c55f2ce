sources = files(
  'diff.cpp',
  'difference_lines.cpp',
  'paired_documents.cpp',
)
