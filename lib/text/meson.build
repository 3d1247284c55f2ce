sources = files(
  'append.cpp',
  'bracket_formatter.cpp',
  'builder.cpp',
  'encoding.cpp',
  'fault.cpp',
  'format.cpp',
  'formatter.cpp',
  'held_events.cpp',
  'json_reader.cpp',
  'json_syntax.cpp',
  'listing_formatters.cpp',
  'losses.cpp',
  'numbers.cpp',
  'output.cpp',
  'parse.cpp',
  'printer.cpp',
  'quoting.cpp',
  'snbt_modern_numbers.cpp',
  'snbt_parser.cpp',
  'snbt_reader.cpp',
  'snbt_scanner.cpp',
  'snbt_words.cpp',
  'spelling.cpp',
  'structure.cpp',
  'syntax_tree.cpp',
  'typed_fields.cpp',
  'typed_json_formatter.cpp',
  'typed_json_reader.cpp',
  'yaml_formatter.cpp',
  'yaml_reader.cpp',
  'yaml_syntax.cpp',
)

text_libraries = {
  'rapidjson': dependency('RapidJSON', required: get_option('rapidjson'), include_type: 'system'),
  'yaml': dependency('yaml-0.1', required: get_option('yaml')),
  'unistring': cpp.find_library('unistring', has_headers: 'uniname.h', required: get_option('unistring')),
}

# Also for tests, which expect Errc::unsupported of what the build lacks.
text_args = []
foreach feature, library : text_libraries
  if library.found()
    needs += library
    text_args += '-DNBTFLOW_HAVE_' + feature.to_upper()
  endif
endforeach
module_args = text_args
