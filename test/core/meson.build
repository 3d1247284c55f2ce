# The tree's and the binding's tests use these too. They run hot loops, so they are optimised.
reading_support = declare_dependency(
  link_whole: static_library(
    'test-reading-support',
    '../support/allocations.cpp',
    '../support/hostile.cpp',
    '../support/random_document.cpp',
    '../support/replay.cpp',
    build_by_default: false,
    include_directories: public_include,
    override_options: ['b_ndebug=false'],
  ),
)

sources = files(
  'cuts_test.cpp',
  'game_size_test.cpp',
  'memory_test.cpp',
  'push_parser_test.cpp',
  'reader_test.cpp',
  'stream_reader_test.cpp',
  'text_view_test.cpp',
  'writer_test.cpp',
)
# Under a sanitizer or without optimisation this takes minutes, and cuts_test.cpp covers the same code.
if 'io' in modules and get_option('b_sanitize') == 'none' and get_option('optimization') != '0'
  sources += files('corpus_cuts_test.cpp')
endif
needs += reading_support
