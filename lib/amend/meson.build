sources = files(
  'chosen_rows.cpp',
  'seen_ids.cpp',
)
