sources = files(
  'faults.cpp',
  'linear_reader.cpp',
  'position.cpp',
  'region_reader.cpp',
  'region_writer.cpp',
  'sniff.cpp',
)
