sources = files(
  'bedrock_tables_test.cpp',
  'crowded_chunk_test.cpp',
  '../support/random_document.cpp',
  'grep_du_test.cpp',
  'item_columns_test.cpp',
  'list_corpus_test.cpp',
  'list_interop_test.cpp',
  'list_items_test.cpp',
  'list_terrain_test.cpp',
  'list_text_test.cpp',
  'modern_id_interop_test.cpp',
  'modern_id_test.cpp',
  'pooled_counts_test.cpp',
  'quick_tables_test.cpp',
  'results_test.cpp',
  'streamed_files_test.cpp',
)
needs = [declare_dependency(compile_args: codec_args)]
