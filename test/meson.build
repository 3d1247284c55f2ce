# One Boost.Test program for each folder, which lists its `sources` and any further `needs` and `helpers`.
suite_names = module_names + (cli11.found() ? ['cli'] : [])

test_options = ['optimization=0', 'b_ndebug=false']

source_folder = configure_file(
  input: 'support/source_folder.cpp.in',
  output: 'source_folder.cpp',
  configuration: {'folder': meson.project_source_root()},
)

support = static_library(
  'test-support',
  'support/main.cpp',
  'support/process.cpp',
  'region' in modules ? ['support/game_support.cpp', 'support/small_world.cpp'] : [],
  'support/support.cpp',
  source_folder,
  build_by_default: false,
  dependencies: [boost_test, nbtflow_dep],
  include_directories: [private_include, include_directories('.')],
  override_options: test_options,
)

foreach name : suite_names
  sources = []
  needs = []
  helpers = []
  subdir(name)
  if sources.length() > 0
    test(
      name,
      executable(
        'test-' + name,
        sources,
        build_by_default: false,
        # For the iterators of RapidJSON 1.1, and for fixtures that g++ takes to lie in a header
        # when a suite is compiled as one file.
        cpp_args: cpp.get_supported_arguments('-Wno-ambiguous-reversed-operator', '-Wno-subobject-linkage'),
        dependencies: [boost_test, nbtflow_dep, needs],
        include_directories: [private_include, include_directories('.')],
        link_whole: support,
        override_options: test_options,
      ),
      depends: name == 'cli' ? [command, sample_world, helpers] : sample_world,
      # The longest start first, so that no core idles at the end.
      priority: {'cli': 2, 'core': 1, 'edit': 1, 'tables': 1, 'text': 1, 'world': 1}.get(name, 0),
      suite: name == 'cli' ? 'command' : 'library',
      timeout: 1200,
    )
  endif
endforeach

if cli11.found() and not meson.is_subproject()
  subdir('guards')
endif

if not get_option('core_only')
  test(
    'examples',
    executable(
      'test-examples',
      'examples/examples_test.cpp',
      build_by_default: false,
      dependencies: [boost_test, nbtflow_dep],
      include_directories: include_directories('.'),
      link_whole: support,
      override_options: test_options,
    ),
    depends: [examples, sample_world],
    suite: 'examples',
    timeout: 600,
  )
endif
