sources = files(
  '../support/random_document.cpp',
  'corpus_test.cpp',
  'json_yaml_test.cpp',
  'nbted_test.cpp',
  'other_formats.cpp',
  'other_formats_test.cpp',
  'printer_test.cpp',
  'snbt/snbt_parser_test.cpp',
  'text_support.cpp',
  'tool_trees_test.cpp',
  'xml_test.cpp',
)
needs = [declare_dependency(compile_args: text_args)]
