sources = files(
  'seen_ids_test.cpp',
)
