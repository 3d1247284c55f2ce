sources = files(
  'keeping_data_test.cpp',
)
needs = [declare_dependency(compile_args: codec_args)]
