# Tests of the project's shape, and of its promise that old programs and scripts keep working.
python = find_program('python3')

test('layers', python, args: files('layers_test.py'), suite: 'guards')
test('portable', python, args: [files('portable_test.py'), meson.project_build_root()], suite: 'guards', timeout: 1200)
test('headers', python, args: [files('headers_test.py'), cpp.cmd_array()], suite: 'guards', timeout: 1200)
test(
  'exports',
  python,
  args: [files('exports_test.py'), shared_libraries['nbtflow'], shared_libraries['nbtflow-core']],
  suite: 'guards',
)

# This links only if everything that the command calls is exported.
test(
  'shared-command',
  executable(
    'nbtflow-shared',
    build_by_default: false,
    dependencies: [command_needs, dependency('threads')],
    link_language: 'cpp',
    link_with: shared_libraries['nbtflow'],
    objects: command.extract_all_objects(recursive: false),
  ),
  args: '--version',
  suite: 'guards',
)

test(
  'docs',
  python,
  args: [files('../docs/docs_test.py'), meson.project_build_root()],
  depends: [command, sample_world],
  suite: 'guards',
  timeout: 1200,
)

test(
  'compatibility',
  python,
  args: [files('compatibility_test.py'), command, shared_libraries['nbtflow'], cpp.cmd_array()],
  suite: 'guards',
  timeout: 1200,
)

releases = {'0.1': ['interface', 'packets', 'worlds'], '0.2': ['interface', 'servers']}
foreach release, programs : releases
  kept = '../compatibility' / release
  test(
    'compatibility-@0@-commands'.format(release),
    python,
    args: [files('../docs/docs_test.py'), meson.project_build_root(), files(kept / 'commands.md')],
    depends: [command, sample_world],
    suite: 'guards',
    timeout: 1200,
  )
  foreach program : programs
    name = 'compatibility-@0@-@1@'.format(release, program)
    test(
      name,
      executable(
        name,
        kept / program + '.cpp',
        build_by_default: false,
        include_directories: public_include,
        link_with: shared_libraries['nbtflow'],
        override_options: test_options,
      ),
      suite: 'guards',
    )
  endforeach
endforeach

if get_option('lz4').disabled()
  test(
    'minimal',
    executable(
      'test-minimal',
      'minimal_test.cpp',
      build_by_default: false,
      dependencies: [boost_test, nbtflow_dep],
      include_directories: include_directories('..'),
      link_whole: support,
      override_options: test_options,
    ),
    suite: 'minimal',
  )
endif
