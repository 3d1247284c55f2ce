sources = files(
  'frame_test.cpp',
  'help_test.cpp',
)
