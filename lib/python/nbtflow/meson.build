package = [
  python.extension_module(
    '_native',
    native_sources,
    build_by_default: get_option('wheel'),
    cpp_args: native_args,
    dependencies: [nbtflow_dep, python.dependency(include_type: 'system')],
    gnu_symbol_visibility: 'inlineshidden',
    install: get_option('wheel'),
    link_args: cpp.get_supported_link_arguments('-Wl,--exclude-libs,ALL'),
    # Most of the time goes into pybind11's headers, so they are compiled once.
    override_options: ['unity=on', 'unity_size=200'],
    subdir: 'nbtflow',
  ),
]

foreach file : [
  '__init__.py',
  '_native.pyi',
  'column_types.py',
  'conditions.py',
  'documents.py',
  'errors.py',
  'files.py',
  'grids.py',
  'inputs.py',
  'parquet.py',
  'polars_filters.py',
  'polars_frame.py',
  'py.typed',
  'rewriting.py',
  'rows.py',
  'schematics.py',
  'spark.py',
  'spark_filters.py',
  'tags.py',
  'world.py',
]
  if get_option('wheel')
    python.install_sources(file, subdir: 'nbtflow')
  else
    package += import('fs').copyfile(file)
  endif
endforeach

alias_target('python-package', package)
