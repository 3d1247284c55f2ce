# Each name has a file commands/NAME.cpp that defines `Command NAME_command()`. `--help` lists them
# in this order. An underscore stands for a space, as in `region ls`.
command_names = [
  # Reading
  'info',
  'print',
  'get',
  'grep',
  'scan',
  'list',
  'du',
  'diff',
  'check',
  'browse',
  'map',
  # Writing
  'convert',
  'set',
  'merge',
  'insert',
  'remove',
  'edit',
  'delete',
  'replace_blocks',
  'replace_biomes',
  'replace_text',
  'replace_uuid',
  'repair',
  'prune',
  'restore',
  'undo',
  # Regions
  'region_ls',
  'region_get',
  'region_put',
  'region_delete',
  'region_recompress',
  # About nbtflow
  'help',
  'man',
  'completions',
]

command_sources = files(
  'curses_terminal.cpp',
  'row_flags.cpp',
  'arguments.cpp',
  'command.cpp',
  'console.cpp',
  'draft.cpp',
  'edit_flags.cpp',
  'help.cpp',
  'input_flags.cpp',
  'main.cpp',
  'parse.cpp',
  'text_flags.cpp',
  'times.cpp',
  'tokenize.cpp',
  'values.cpp',
  'words.cpp',
  'write_flags.cpp',
  'cell_flags.cpp',
)
ncurses = dependency('ncursesw', required: get_option('ncurses'))
configure_file(output: 'ncurses_feature.hpp', configuration: {'NBTFLOW_HAVE_NCURSES': ncurses.found()})
command_needs = [ncurses.partial_dependency(includes: true, link_args: true)]
command_args = ['-DNBTFLOW_VERSION="@0@"'.format(meson.project_version()), '-ffunction-sections']

declarations = ''
additions = ''
foreach name : command_names
  command_sources += files('commands' / name + '.cpp')
  declarations += 'Command @0@_command(); '.format(name)
  additions += 'commands.push_back(@0@_command()); '.format(name)
endforeach
command_sources += configure_file(
  input: 'all_commands.cpp.in',
  output: 'all_commands.cpp',
  configuration: {'declarations': declarations, 'additions': additions},
)

command_wanted = get_option('command').disable_auto_if(meson.is_subproject() or get_option('core_only'))
cli11 = dependency('CLI11', required: command_wanted, include_type: 'system')

# Loading shared libraries takes longer than reading a level.dat. Named first, these archives leave
# nothing for the shared ones to supply, and the linker drops them.
command_archives = []
command_link_args = cpp.get_supported_link_arguments('-Wl,--gc-sections')
if get_option('static_command')
  foreach name : ['boost_iostreams', 'png16', 'z', 'deflate', 'lz4', 'zstd', 'xxhash', 'yaml', 'expat', 'unistring', 're2', 'ncursesw', 'tinfo']
    command_archives += cpp.find_library(name, static: true, required: false)
  endforeach
  command_link_args += cpp.get_supported_link_arguments('-static-libstdc++', '-static-libgcc')
endif
