sources = files(
  'convert.cpp',
  'convert_names.cpp',
  'print.cpp',
)
