sources = files(
  'check.cpp',
  'du.cpp',
  'era_spellings.cpp',
  'get.cpp',
  'grep.cpp',
  'list.cpp',
  'region_table.cpp',
  'rosters.cpp',
  'rows.cpp',
  'scan.cpp',
  'selected_chunks.cpp',
  'game_run.cpp',
)
