sources = files(
  'file_store.cpp',
  'linear_store.cpp',
  'region_store.cpp',
  'registry.cpp',
)
module_options = ['unity=off']
