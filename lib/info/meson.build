sources = files(
  'format_info.cpp',
  'level_facts.cpp',
  'read_info.cpp',
  'releases.cpp',
)
