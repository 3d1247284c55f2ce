sources = files(
  'database_facts.cpp',
  'format_info.cpp',
  'level_facts.cpp',
  'read_info.cpp',
  'releases.cpp',
)
