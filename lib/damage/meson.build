sources = files(
  'chunk_probe.cpp',
  'content_judge.cpp',
  'file_forms.cpp',
  'finding.cpp',
  'game_version.cpp',
  'inspect_root.cpp',
  'mend_document.cpp',
  'region_survey.cpp',
  'survey.cpp',
  'survey_plain_file.cpp',
  'terrain_screen.cpp',
)
