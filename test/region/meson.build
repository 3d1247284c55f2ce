sources = files(
  'linear_reader_test.cpp',
  'live_crash_test.cpp',
  'live_region_test.cpp',
  'region_reader_test.cpp',
  'region_writer_test.cpp',
)
