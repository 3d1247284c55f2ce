sources = files(
  'bind_state.cpp',
  'struct_reader.cpp',
  'struct_writer.cpp',
)
bind_sources = sources
