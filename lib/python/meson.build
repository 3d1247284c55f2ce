# The package is laid out in the build folder, so that this folder there can go on PYTHONPATH.
# With -Dwheel=true, meson-python names the interpreter and installs the package.
python = import('python').find_installation(get_option('python'), pure: false, required: get_option('wheel'))
if not python.found()
  subdir_done()
endif

pybind11_folder = run_command(python, '-c', 'import pybind11; print(pybind11.get_include())', check: true)
native_args = [
  '-fno-plt',
  '-isystem' + pybind11_folder.stdout().strip(),
  '-DNBTFLOW_VERSION="@0@"'.format(meson.project_version()),
]
native_sources = files(
  'native/arrow_values.cpp',
  'native/events.cpp',
  'native/files.cpp',
  'native/inputs.cpp',
  'native/interrupts.cpp',
  'native/module.cpp',
  'native/read_value.cpp',
  'native/rows.cpp',
  'native/streams.cpp',
  'native/terrain.cpp',
  'native/value_types.cpp',
  'native/walk_value.cpp',
  'native/worlds.cpp',
)
subdir('nbtflow')
