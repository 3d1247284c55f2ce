# Outside the page's build it is only ever compiled by lint, which takes its flags from here.
engine = static_library(
  'nbtflow-engine',
  'input_requests.cpp',
  'map_requests.cpp',
  'messages.cpp',
  'session.cpp',
  'table_requests.cpp',
  'tree_requests.cpp',
  'volumes.cpp',
  build_by_default: false,
  dependencies: sample_world_dep,
  include_directories: private_include,
  pic: false,
)

if for_web
  executable(
    'nbtflow',
    'linux_calls.cpp',
    dependencies: sample_world_dep,
    link_depends: 'host.js',
    link_whole: engine,
    link_args: [
      # A higher level runs Binaryen, which takes minutes, and saves little once the page is gzipped.
      '-O1',
      '--js-library=' + meson.current_source_dir() / 'host.js',
      '--no-entry',
      '-Wl,--strip-all',
      '-sALLOW_MEMORY_GROWTH',
      '-sDYNAMIC_EXECUTION=0',
      '-sENVIRONMENT=worker',
      '-sEXPORTED_FUNCTIONS=_engine_add_argument,_engine_run,_malloc,_free',
      '-sEXPORTED_RUNTIME_METHODS=FS',
      '-sEXPORT_ES6',
      '-sINCOMING_MODULE_JS_API=instantiateWasm',
      '-sSTACK_SIZE=2MB',
    ],
  )
endif
