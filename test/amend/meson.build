sources = files(
  'seen_ids_test.cpp',
  'restore_test.cpp',
  'delete_corpus_test.cpp',
  'delete_rows_test.cpp',
  'replace_cells_test.cpp',
  'replace_cells_corpus_test.cpp',
  'replace_text_test.cpp',
  'replace_uuid_test.cpp',
)
