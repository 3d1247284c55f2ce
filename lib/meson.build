# Each module's folder lists its `sources` and the outside libraries in its `needs`.
module_names = [
  'core',
  'io',
  'text',
  'tree',
  'bind',
  'query',
  'region',
  'leveldb',
  'world',
  'rows',
  'game',
  'damage',
  'compare',
  'tables',
  'write',
  'convert',
  'edit',
  'amend',
  'repair',
  'arrow',
  'map',
  'info',
  'browse',
  'stores',
]

if get_option('core_only')
  module_names = ['core', 'bind']
endif

# The modules of the web page. Only the loops of a scan are worth their size at -O2.
web_fast_modules = ['core', 'query', 'leveldb', 'game', 'map']
web_small_modules = ['io', 'text', 'tree', 'region', 'world', 'rows', 'damage', 'tables', 'write']
web_small_modules += ['compare', 'convert', 'repair', 'info', 'browse', 'stores']

private_include = include_directories('.')
modules = {}

# Intel's processors up to Cascade Lake decode a loop anew if a jump in it crosses 32 bytes.
aligned_jumps = cpp.first_supported_argument(
  '-mbranches-within-32B-boundaries',
  '-Wa,-mbranches-within-32B-boundaries',
)
all_needs = []

foreach name : module_names
  sources = []
  needs = []
  module_args = []
  module_options = []
  if for_web and name not in web_fast_modules + web_small_modules
    continue
  endif
  subdir(name)
  if for_web
    module_options = name in web_fast_modules ? ['optimization=2'] : []
  endif
  all_needs += needs
  if sources.length() > 0
    # Meson 1.0 expects one object too many if the last unity file is just full.
    if sources.length() % get_option('unity_size') == 0
      module_options += 'unity_size=@0@'.format(sources.length() + 1)
    endif
    modules += {
      name: static_library(
        'nbtflow-part-' + name,
        sources,
        build_by_default: false,
        cpp_args: [module_args, for_web ? [] : aligned_jumps],
        dependencies: needs,
        gnu_symbol_visibility: 'inlineshidden',
        include_directories: [public_include, private_include],
        override_options: module_options,
        pic: not for_web,
      ),
    }
  endif
endforeach

parts = []
foreach name, part : modules
  parts += part
endforeach

nbtflow_dep = declare_dependency(
  dependencies: all_needs,
  include_directories: public_include,
  link_with: parts,
)

if for_web
  subdir_done()
endif

core_parts = [modules['core'], modules['bind']]
nbtflow_core_dep = declare_dependency(include_directories: public_include, link_with: core_parts)
meson.override_dependency('nbtflow', nbtflow_dep)
meson.override_dependency('nbtflow-core', nbtflow_core_dep)

subdir('cli')
