sources = files(
  'bedrock_test.cpp',
  'cpu_count_test.cpp',
  'files_test.cpp',
  'listing_test.cpp',
  'ordered_work_test.cpp',
  'quick_test.cpp',
  'sample_world_test.cpp',
  'visit_test.cpp',
  'selection_test.cpp',
)
needs = [sample_world_dep]

expected_json_reader = dependency('RapidJSON', required: false, include_type: 'system')
if expected_json_reader.found()
  sources += files('corpus_test.cpp')
  needs += expected_json_reader
  if libarchive.found()
    sources += files('bedrock_corpus_test.cpp')
  endif
endif
