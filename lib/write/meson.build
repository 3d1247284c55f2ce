sources = files(
  'changed_files.cpp',
  'copied_worlds.cpp',
  'file_patch.cpp',
  'folder_copy.cpp',
  'listed_databases.cpp',
  'region_patch.cpp',
  'rewrite.cpp',
  'undo.cpp',
  'write_session.cpp',
)
