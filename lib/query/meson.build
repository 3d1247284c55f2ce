sources = files(
  'automaton.cpp',
  'fold_case.cpp',
  'path.cpp',
  'pattern.cpp',
)
