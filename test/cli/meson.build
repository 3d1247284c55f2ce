sources = files(
  'bedrock_edit_test.cpp',
  'bedrock_test.cpp',
  'convert_test.cpp',
  'coverage_test.cpp',
  'print_test.cpp',
  'edit_test.cpp',
  'fault_test.cpp',
  'check_test.cpp',
  'scan_test.cpp',
  'frame_test.cpp',
  'help_test.cpp',
  'list_test.cpp',
  'alpha_test.cpp',
  'region_write_test.cpp',
  'undo_test.cpp',
  'worlds_test.cpp',
  'writers_test.cpp',
  'area_test.cpp',
  'delete_test.cpp',
  'player_test.cpp',
  'slips_test.cpp',
)

# The command loads it in every kind of build, so it must need no sanitizer's runtime.
helpers = shared_module(
  'fault_shim',
  'fault_shim.cpp',
  build_by_default: false,
  name_prefix: '',
  override_options: ['b_sanitize=none'],
)

if expected_json_reader.found()
  sources += files('expected_test.cpp')
  needs += expected_json_reader
endif
if ncurses.found()
  sources += files('browse_test.cpp')
endif
if png.found()
  sources += files('map_test.cpp')
endif
if libarchive.found()
  sources += files('archive_test.cpp', 'bedrock_corpus_test.cpp')
  needs += declare_dependency(compile_args: codec_args)
endif
