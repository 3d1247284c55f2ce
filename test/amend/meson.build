sources = files(
  'seen_ids_test.cpp',
  'restore_test.cpp',
)
