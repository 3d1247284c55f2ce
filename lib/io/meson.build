sources = files(
  'atomic_file.cpp',
  'codec_streams.cpp',
  'compressor.cpp',
  'decompressor.cpp',
  'detection.cpp',
  'file.cpp',
  'file_locks.cpp',
  'file_reader.cpp',
  'file_writer.cpp',
  'inflate_filter.cpp',
  'journal.cpp',
  'load_file.cpp',
  'lz4_block.cpp',
  'mapped_file.cpp',
  'partial_inflater.cpp',
  'permissions.cpp',
  'safe_files.cpp',
  'signatures.cpp',
  'sources.cpp',
  'zstd.cpp',
)
needs = [
  dependency('boost', modules: ['iostreams'], include_type: 'system'),
  dependency('zlib'),
]

# Also for tests, which expect Errc::unsupported of what the build lacks.
codec_args = []
codec_libraries = {
  'libdeflate': ['libdeflate'],
  'lz4': ['liblz4', 'libxxhash'],
  'zstd': ['libzstd', 'libxxhash'],
}
foreach feature, libraries : codec_libraries
  found = []
  foreach library : libraries
    need = dependency(library, required: get_option(feature))
    found += need.found() ? [need] : []
  endforeach
  if found.length() == libraries.length()
    needs += found
    codec_args += '-DNBTFLOW_HAVE_' + feature.to_upper()
  endif
endforeach
module_args = codec_args
