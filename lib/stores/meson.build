sources = files(
  'bedrock/actor_index.cpp',
  'bedrock/bedrock_store.cpp',
  'bedrock/chunk_builder.cpp',
  'bedrock/chunk_writes.cpp',
  'bedrock/database_patch.cpp',
  'bedrock/keys.cpp',
  'bedrock/named_records.cpp',
  'bedrock/open_database.cpp',
  'bedrock/range_reader.cpp',
  'bedrock/selection.cpp',
  'bedrock/storages.cpp',
  'bedrock/survey_database.cpp',
  'file_store.cpp',
  'linear_store.cpp',
  'region_store.cpp',
  'registry.cpp',
)
# test/stores puts its own registry in the place of registry.cpp, which must be an object of its own.
module_options = ['unity=off']
