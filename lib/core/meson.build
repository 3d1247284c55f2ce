sources = files(
  'array_view.cpp',
  'error.cpp',
  'game_size.cpp',
  'path_tracker.cpp',
  'problem.cpp',
  'push_parser.cpp',
  'reader.cpp',
  'skip_loop.cpp',
  'tag.cpp',
  'text_view.cpp',
  'tokenizer.cpp',
  'unicode.cpp',
  'varints.cpp',
  'window.cpp',
  'writer.cpp',
  'writer_buffer.cpp',
  'writer_by_hand.cpp',
  'writer_mixed_list.cpp',
)
module_options = ['optimization=' + (get_option('optimization') == '2' ? '3' : get_option('optimization'))]
core_sources = sources
