# What `meson install` installs. The libraries are linked from the modules' objects, and
# libnbtflow holds the core too, so a program links one or the other.
libraries = {'nbtflow-core': core_parts}
if not get_option('core_only')
  libraries += {'nbtflow': parts}
endif

# No public header includes another library's, so only a static link needs these.
link_names = {'boost': 'boost_iostreams', 'threads': 'pthread', 'yaml-0.1': 'yaml', 'zlib': 'z', 'RapidJSON': '', 'libarchive': ''}
static_link_flags = []
foreach need : all_needs
  if need.found() and need.type_name() != 'internal'
    # libunistring alone has no pkg-config file, and so no name.
    name = need.type_name() == 'library' ? 'unistring' : need.name()
    name = link_names.get(name, name.startswith('lib') ? name.substring(3) : name)
    static_link_flags += name == '' ? [] : '-l' + name
  endif
endforeach

export_list = meson.current_source_dir() / 'exports.map'
export_args = cpp.get_supported_link_arguments('-Wl,--version-script=' + export_list)

shared_libraries = {}
foreach name, contents : libraries
  is_core = name == 'nbtflow-core'
  static_library(name, link_whole: contents, install: true)
  shared_libraries += {
    name: shared_library(
      name,
      dependencies: is_core ? [] : all_needs,
      link_args: export_args,
      link_depends: export_list,
      link_language: 'cpp',
      link_whole: contents,
      version: meson.project_version(),
      # Inline code and structs are part of the interface, so each minor release is relinked.
      soversion: '@0@.@1@'.format(meson.project_version().split('.')[0], meson.project_version().split('.')[1]),
      install: true,
    ),
  }
  import('pkgconfig').generate(
    name: name,
    description: is_core ? 'Streaming NBT reader and writer, without dependencies' : 'Streaming parser for Minecraft NBT files and worlds',
    libraries: ['-L${libdir}', '-l' + name],
    libraries_private: is_core ? [] : static_link_flags,
    install_dir: get_option('libdir') / 'pkgconfig',
  )
endforeach

if get_option('core_only')
  foreach name : module_names
    install_headers('../../include/nbtflow' / name + '.hpp', subdir: 'nbtflow')
    install_subdir('../../include/nbtflow' / name, install_dir: get_option('includedir') / 'nbtflow')
  endforeach
else
  install_subdir('../../include/nbtflow', install_dir: get_option('includedir'))
endif

cmake_folder = get_option('libdir') / 'cmake' / 'nbtflow'
up_to_prefix = ''
foreach step : cmake_folder.split('/')
  up_to_prefix += '/..'
endforeach
foreach file : ['nbtflowConfig.cmake', 'nbtflowConfigVersion.cmake']
  configure_file(
    input: file + '.in',
    output: file,
    format: 'cmake@',
    configuration: {
      'includedir': get_option('includedir'),
      'libdir': get_option('libdir'),
      'static_link_flags': ' '.join(static_link_flags),
      'up_to_prefix': up_to_prefix,
      'version': meson.project_version(),
    },
    install_dir: cmake_folder,
  )
endforeach

if cli11.found() and meson.can_run_host_binaries()
  data = get_option('datadir')
  printed = {
    'nbtflow.bash': [['completions', 'bash'], data / 'bash-completion/completions'],
    '_nbtflow': [['completions', 'zsh'], data / 'zsh/site-functions'],
    'nbtflow.fish': [['completions', 'fish'], data / 'fish/vendor_completions.d'],
    'nbtflow.1': [['man'], get_option('mandir') / 'man1'],
  }
  foreach name : command_names
    page = 'nbtflow-@0@.1'.format(name.replace('_', '-'))
    printed += {page: [['man'] + name.split('_'), get_option('mandir') / 'man1']}
  endforeach
  foreach file, how : printed
    custom_target(
      output: file,
      command: [command, how[0]],
      capture: true,
      install: true,
      install_dir: how[1],
    )
  endforeach
endif
