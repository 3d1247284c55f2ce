sources = files(
  'atomic_file_test.cpp',
  'codec_test.cpp',
  'detection_test.cpp',
  'file_test.cpp',
  'volume_test.cpp',
)
needs = [declare_dependency(compile_args: codec_args)]
