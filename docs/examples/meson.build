# Each NAME.cpp becomes example-NAME, which test/examples runs.
example_names = [
  'filter',
  'game_model',
  'item_slot',
  'live_region',
  'message',
  'morning',
  'readme',
  'rows',
  'scan_world',
  'server',
  'streaming',
  'tutorial',
  'world_server',
]

examples = []
foreach name : example_names
  examples += executable(
    'example-' + name,
    name + '.cpp',
    build_by_default: false,
    dependencies: [nbtflow_dep, dependency('boost', include_type: 'system'), dependency('threads')],
    override_options: ['optimization=0'],
  )
endforeach
