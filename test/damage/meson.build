sources = files(
  'check_test.cpp',
  'content_test.cpp',
  'disk_damage_test.cpp',
)
needs = [declare_dependency(compile_args: codec_args)]
