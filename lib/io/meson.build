sources = files(
  'archive/archive.cpp',
  'block_inflater.cpp',
  'codec_streams.cpp',
  'compressor.cpp',
  'decompressor.cpp',
  'detection.cpp',
  'file.cpp',
  'file_reader.cpp',
  'file_writer.cpp',
  'inflate_filter.cpp',
  'journal.cpp',
  'load_file.cpp',
  'lz4_block.cpp',
  'os/atomic_file.cpp',
  'os/copies.cpp',
  'os/cpu_count.cpp',
  'os/descriptor.cpp',
  'os/disk.cpp',
  'os/file_locks.cpp',
  'os/folders.cpp',
  'os/litter.cpp',
  'os/live_file.cpp',
  'os/mapped_file.cpp',
  'os/permissions.cpp',
  'os/real_paths.cpp',
  'os/staged_folder.cpp',
  'partial_inflater.cpp',
  'paths.cpp',
  'signatures.cpp',
  'sources.cpp',
  'volume.cpp',
  'zstd.cpp',
  'os/huge_pages.cpp',
)
# Only MappedFile needs more of Boost than its headers, and the page maps no file.
needs = for_web ? [] : [dependency('boost', modules: ['iostreams'], include_type: 'system')]
needs += dependency('zlib')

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

# Only its headers are needed here: os/libarchive.cpp loads it when an archive is met.
libarchive = dependency('libarchive', required: get_option('libarchive'))
if libarchive.found()
  sources += files(
    'archive/archive_volume.cpp',
    'archive/member_reader.cpp',
    'archive/spool.cpp',
    'archive/tar.cpp',
    'archive/zip.cpp',
    'os/libarchive.cpp',
  )
  needs += for_web ? [libarchive] : [libarchive.partial_dependency(compile_args: true, includes: true), dependency('dl')]
  codec_args += '-DNBTFLOW_HAVE_LIBARCHIVE'
endif
module_args = codec_args
