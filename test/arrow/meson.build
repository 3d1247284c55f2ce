sources = files(
  'arrow_test.cpp',
)
needs = [declare_dependency(compile_args: codec_args)]
