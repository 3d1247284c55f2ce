# Each name has a file commands/NAME.cpp that defines `Command NAME_command()`. `--help` lists them
# in this order, under these titles. An underscore stands for a space, as in `region ls`.
command_groups = [
  ['Look at a world or a file', ['info', 'print', 'browse', 'map']],
  ['Find, count and compare', ['list', 'grep', 'get', 'scan', 'du', 'diff']],
  [
    'Change a world',
    ['delete', 'replace_blocks', 'replace_biomes', 'replace_text', 'replace_uuid', 'prune'],
  ],
  ['Mend damage and take changes back', ['check', 'repair', 'restore', 'undo']],
  ['Edit and convert NBT', ['set', 'merge', 'insert', 'remove', 'edit', 'convert']],
  [
    'Work on the chunks of a region file',
    ['region_ls', 'region_get', 'region_put', 'region_delete', 'region_recompress'],
  ],
  ['Get help', ['help', 'man', 'completions']],
]

command_sources = files(
  'curses_terminal.cpp',
  'row_flags.cpp',
  'arguments.cpp',
  'command.cpp',
  'console.cpp',
  'draft.cpp',
  'edit_flags.cpp',
  'habits.cpp',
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

command_names = []
declarations = ''
additions = ''
foreach group : command_groups
  additions += 'groups.push_back({"@0@", {}}); '.format(group[0])
  foreach name : group[1]
    command_names += name
    command_sources += files('commands' / name + '.cpp')
    declarations += 'Command @0@_command(); '.format(name)
    additions += 'groups.back().commands.push_back(@0@_command()); '.format(name)
  endforeach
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
