sources = files(
  'era_spellings.cpp',
  'file_patch.cpp',
  'folder_copy.cpp',
  'get.cpp',
  'region_jobs.cpp',
  'region_patch.cpp',
  'rewrite.cpp',
  'rows.cpp',
  'scan.cpp',
  'world_locks.cpp',
  'write_session.cpp',
)
