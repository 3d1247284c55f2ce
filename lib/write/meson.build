sources = files(
  'changed_files.cpp',
  'file_patch.cpp',
  'folder_copy.cpp',
  'region_patch.cpp',
  'rewrite.cpp',
  'undo.cpp',
  'write_session.cpp',
)
