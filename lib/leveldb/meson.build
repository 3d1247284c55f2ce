sources = files(
  'batch.cpp',
  'crc32c.cpp',
  'cursor.cpp',
  'database.cpp',
  'joined_copy.cpp',
  'keys.cpp',
  'log.cpp',
  'manifest.cpp',
  'pieces.cpp',
  'run_cursor.cpp',
  'table.cpp',
)
