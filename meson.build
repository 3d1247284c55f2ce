project(
  'nbtflow',
  'cpp',
  version: '0.2.0',
  meson_version: '>=1.0.0',
  default_options: [
    'cpp_std=c++20',
    'optimization=2',
    'debug=false',
    'b_ndebug=true',
    'warning_level=2',
    # Most of a file's compile time goes into headers, so this makes a full build several times faster.
    'unity=on',
    'unity_size=24',
  ],
)

cpp = meson.get_compiler('cpp')
add_project_arguments(
  cpp.get_supported_arguments('-Wshadow', '-Wconversion', '-Wno-sign-conversion', '-Wno-missing-field-initializers'),
  language: 'cpp',
)
if cpp.get_id() == 'gcc' and cpp.version().version_compare('<13')
  # It sees overlapping copies in ordinary uses of std::string (GCC bug 105329).
  add_project_arguments('-Wno-restrict', language: 'cpp')
endif

# Reader::next() is called in over a hundred places, and few of them would gain from a copy of the tokenizer.
add_project_arguments('-DNBTFLOW_OUTLINE_NEXT', language: 'cpp')

if get_option('fuzz').enabled()
  add_project_arguments('-fsanitize=fuzzer-no-link', language: 'cpp')
endif

for_web = host_machine.system() == 'emscripten'
if for_web
  add_project_arguments(
    '-include' + meson.project_source_root() / 'lib/web/toolchain/pointer_iterators.h',
    # Sizes are counted in 64 bits, and have met a limit before they index memory.
    '-Wno-shorten-64-to-32',
    language: 'cpp',
  )
endif

public_include = include_directories('include')

subdir('lib')

if for_web
  subdir('benchmarks/sample_world')
  subdir('lib/web/engine')
  subdir_done()
endif

if get_option('wheel') or get_option('python') != ''
  subdir('lib/python')
endif
if get_option('wheel')
  subdir_done()
endif

# The command is declared here so that it lands at the top of the build folder.
command = []
if cli11.found()
  command = executable(
    'nbtflow',
    command_sources,
    cpp_args: command_args,
    dependencies: [command_archives, nbtflow_dep, cli11, command_needs],
    include_directories: [include_directories('lib/cli'), private_include],
    link_args: command_link_args,
    install: true,
  )
endif

if not meson.is_subproject()
  subdir('lib/package')
endif

sample_world = []
if not get_option('core_only')
  subdir('benchmarks/sample_world')
  sample_world = executable(
    'sample-world',
    'benchmarks/sample_world/main.cpp',
    build_by_default: not meson.is_subproject(),
    dependencies: sample_world_dep,
  )
  subdir('lib/web/engine')
endif

if not meson.is_subproject() and cli11.found()
  subdir('benchmarks')
endif

tests_wanted = get_option('tests').disable_auto_if(meson.is_subproject())
boost_test = dependency(
  'boost',
  # Debian has no Boost.Test library for another architecture, but its headers can stand in.
  modules: meson.is_cross_build() ? [] : ['unit_test_framework'],
  include_type: 'system',
  required: tests_wanted,
)
if boost_test.found()
  if not get_option('core_only')
    subdir('docs/examples')
  endif
  subdir('test')
endif

if get_option('fuzz').enabled()
  subdir('fuzz')
endif
