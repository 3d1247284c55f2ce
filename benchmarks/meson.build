bench_sources = files(
  'baselines.cpp',
  'data.cpp',
  'main.cpp',
  'npm_peers.cpp',
  'process.cpp',
  'suite.cpp',
  'archives_bench.cpp',
  'bedrock_bench.cpp',
  'browse_bench.cpp',
  'core_bench.cpp',
  'prune_bench.cpp',
  'rewrite_bench.cpp',
  'embed_bench.cpp',
  'edit_bench.cpp',
  'game_bench.cpp',
  'groups_bench.cpp',
  'info_bench.cpp',
  'large_inputs_bench.cpp',
  'scan_bench.cpp',
  'text_bench.cpp',
  'amend_bench.cpp',
  'map_bench.cpp',
)
bench_needs = []
foreach name : ['benchmark', 'libarchive', 'libdeflate', 'zlib', 'dl']
  bench_needs += dependency(name, required: false, disabler: true, include_type: 'system')
endforeach

executable(
  'nbtflow-bench',
  bench_sources,
  build_by_default: false,
  cpp_args: [
    '-UNBTFLOW_OUTLINE_NEXT',
    '-DNBTFLOW_BUILD_FOLDER="@0@"'.format(meson.project_build_root()),
    '-DNBTFLOW_SOURCE_FOLDER="@0@"'.format(meson.project_source_root()),
  ],
  dependencies: [nbtflow_dep, bench_needs],
  include_directories: private_include,
)
