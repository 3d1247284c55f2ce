sources = files(
  'chunk_rules.cpp',
  'faults.cpp',
  'linear_reader.cpp',
  'live_region.cpp',
  'position.cpp',
  'region_reader.cpp',
  'region_writer.cpp',
  'sniff.cpp',
)
