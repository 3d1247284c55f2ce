sources += files(
  'check.cpp',
  'chunk_probe.cpp',
  'finding.cpp',
  'inspect_root.cpp',
  'mend_document.cpp',
  'region_survey.cpp',
  'repair.cpp',
  'repair_region.cpp',
  'set_aside.cpp',
  'survey.cpp',
)
