sources = files(
  'bind_state.cpp',
  'struct_reader.cpp',
  'struct_writer.cpp',
  'unknown_entries.cpp',
  'variant_choice.cpp',
)
bind_sources = sources
