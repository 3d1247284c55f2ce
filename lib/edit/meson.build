sources = files(
  'apply_edit.cpp',
  'deleting/guard.cpp',
  'deleting/guard_removal.cpp',
  'deleting/key_check.cpp',
  'deleting/prune.cpp',
  'deleting/prune_choice.cpp',
  'deleting/value_check.cpp',
  'editable_text.cpp',
  'extract_chunk.cpp',
  'read_document.cpp',
  'recompress.cpp',
  'region_jobs.cpp',
)
