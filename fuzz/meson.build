# One libFuzzer program for each name here, from NAME.cpp and the modules that it lists.
fuzzers = {
  'conditions': ['rows', 'query', 'text', 'core'],
  'edits': ['query', 'text', 'tree', 'io', 'core'],
  'inputs': ['core'],
  'leveldb': ['stores', 'leveldb', 'io', 'core'],
  'paths': ['query', 'text', 'tree', 'io', 'core'],
  'regions': ['region', 'io', 'core'],
  'rewrite': ['tree', 'bind', 'io', 'core'],
  'schematics': modules.keys(),
  'skip': ['core'],
  'subchunks': modules.keys(),
  'text': ['text', 'core'],
}

fuzz_include = [public_include, private_include, include_directories('../test')]

fuzz_frame = static_library(
  'fuzz-frame',
  'frame.cpp',
  '../test/support/random_document.cpp',
  '../test/support/replay.cpp',
  # Coverage of the comparing code would only slow the search down.
  cpp_args: '-fno-sanitize=fuzzer-no-link',
  include_directories: fuzz_include,
)

# Paths, edits and filters done plainly on a tree, for the fuzzers to compare with.
fuzz_plain = static_library(
  'fuzz-plain',
  'plain_changes.cpp',
  'plain_path.cpp',
  cpp_args: '-fno-sanitize=fuzzer-no-link',
  include_directories: fuzz_include,
)

foreach name, uses : fuzzers
  used_modules = []
  foreach module : uses
    used_modules += modules[module]
  endforeach
  executable(
    'fuzz-' + name,
    name + '.cpp',
    dependencies: all_needs,
    include_directories: fuzz_include,
    link_args: '-fsanitize=fuzzer',
    link_whole: fuzz_frame,
    link_with: [fuzz_plain, used_modules],
  )
endforeach
