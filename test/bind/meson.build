sources = files(
  'read_struct_test.cpp',
  'write_struct_test.cpp',
)
needs += reading_support

test(
  'bare',
  executable(
    'test-bare',
    ['bare.cpp', core_sources, bind_sources],
    build_by_default: false,
    include_directories: [public_include, private_include],
    override_options: test_options + ['cpp_eh=none', 'cpp_rtti=false', 'unity=on', 'unity_size=200'],
  ),
  suite: 'library',
)
