sources = files(
  'reader_test.cpp',
  'text_view_test.cpp',
  'writer_test.cpp',
)
