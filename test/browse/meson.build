sources = files(
  'bedrock_test.cpp',
  'database_test.cpp',
  'model_test.cpp',
  'reading_test.cpp',
  'saving_test.cpp',
  'editing_test.cpp',
  'handing_test.cpp',
  'previews_test.cpp',
  'viewing_test.cpp',
)

if libarchive.found()
  sources += files('archive_test.cpp')
endif
