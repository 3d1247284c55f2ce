sources = files(
  'arrow_test.cpp',
  'edit_test.cpp',
  'rewrite_test.cpp',
  'game_support.cpp',
  'grep_du_test.cpp',
  'concurrent_writers_test.cpp',
  'list_corpus_test.cpp',
  'list_interop_test.cpp',
  'list_items_test.cpp',
  'list_terrain_test.cpp',
  'list_text_test.cpp',
)
needs = [declare_dependency(compile_args: codec_args)]
subdir('check')
subdir('deleting')
