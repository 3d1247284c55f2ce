sources = files(
  'arrow_batcher.cpp',
  'arrow_builder.cpp',
  'arrow_columns.cpp',
  'arrow_export.cpp',
  'arrow_stream.cpp',
  'arrow_types.cpp',
  'column_source.cpp',
  'input_sample.cpp',
  'value_shape.cpp',
)
