sources = files(
  'chosen_rows.cpp',
  'seen_ids.cpp',
  'restoring/backup_match.cpp',
  'restoring/dimension_files.cpp',
  'restoring/doubled_entities.cpp',
  'restoring/region_plan.cpp',
  'restoring/region_restore.cpp',
  'restoring/restore.cpp',
)
