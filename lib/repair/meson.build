sources = files(
  'repair.cpp',
  'repair_region.cpp',
  'set_aside.cpp',
)
