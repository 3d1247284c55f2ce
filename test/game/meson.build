sources = files(
  'bedrock_test.cpp',
  'game_model_corpus_test.cpp',
  'game_model_test.cpp',
  'indexes_test.cpp',
  'joined_sections_test.cpp',
  'needle_test.cpp',
  'schematics_corpus_test.cpp',
  'schematics_test.cpp',
)
