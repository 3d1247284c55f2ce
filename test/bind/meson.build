sources = files('write_struct_test.cpp')
if not get_option('core_only')
  sources += files('read_struct_test.cpp', 'real_data_test.cpp')
endif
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

test(
  'declarations',
  find_program('python3'),
  args: [files('declarations_test.py'), cpp.cmd_array()],
  suite: 'library',
  timeout: 300,
)
