sources = files(
  'append.cpp',
  'bracket_formatter.cpp',
  'builder.cpp',
  'encoding.cpp',
  'fault.cpp',
  'format.cpp',
  'format_table.cpp',
  'formatter.cpp',
  'held_events.cpp',
  'json/json_reader.cpp',
  'json/json_sniffing.cpp',
  'json/json_syntax.cpp',
  'json/json_tree_formatter.cpp',
  'json/typed_json_formatter.cpp',
  'json/typed_json_reader.cpp',
  'line_formats.cpp',
  'listings/listing_formatters.cpp',
  'lookalikes.cpp',
  'losses.cpp',
  'nbt2json/nbt2json_formatter.cpp',
  'nbt2json/nbt2json_reader.cpp',
  'nbt2yaml/bare_scalar.cpp',
  'nbt2yaml/nbt2yaml_formatter.cpp',
  'nbt2yaml/nbt2yaml_reader.cpp',
  'nbted/nbted_formatter.cpp',
  'nbted/nbted_reader.cpp',
  'numbers.cpp',
  'output.cpp',
  'parse.cpp',
  'printer.cpp',
  'prismarine/prismarine_formatter.cpp',
  'prismarine/prismarine_reader.cpp',
  'quoting.cpp',
  'snbt/snbt_modern_numbers.cpp',
  'snbt/snbt_parser.cpp',
  'snbt/snbt_reader.cpp',
  'snbt/snbt_scanner.cpp',
  'snbt/snbt_words.cpp',
  'spelling.cpp',
  'structure.cpp',
  'syntax_tree.cpp',
  'tree_reader.cpp',
  'typed_fields.cpp',
  'xml/plain_xml.cpp',
  'xml/xml_elements.cpp',
  'xml/xml_formatter.cpp',
  'xml/xml_reader.cpp',
  'xml/xml_strings.cpp',
  'xml/xml_syntax.cpp',
  'yaml/yaml_formatter.cpp',
  'yaml/yaml_reader.cpp',
  'yaml/yaml_sniffing.cpp',
  'yaml/yaml_syntax.cpp',
  'yaml/yaml_words.cpp',
  'fold_case.cpp',
  'near_miss.cpp',
)

text_libraries = {
  'rapidjson': dependency('RapidJSON', required: get_option('rapidjson'), include_type: 'system'),
  'yaml': dependency('yaml-0.1', required: get_option('yaml')),
  'expat': dependency('expat', required: get_option('expat')),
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
