sources = files(
  'repair.cpp',
  'repair_plain_file.cpp',
  'repair_region.cpp',
  'set_aside.cpp',
)
