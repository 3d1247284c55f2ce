sources = files(
  'era_spellings.cpp',
  'get.cpp',
  'rows.cpp',
  'scan.cpp',
)
