sources = files(
  'convert_test.cpp',
  'print_test.cpp',
  'edit_test.cpp',
  'frame_test.cpp',
  'help_test.cpp',
)
