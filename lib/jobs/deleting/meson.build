sources += files(
  'guard.cpp',
  'guard_removal.cpp',
  'key_check.cpp',
  'prune.cpp',
  'prune_choice.cpp',
  'value_check.cpp',
)
