sources = files('own_store_test.cpp', 'palette_entry_test.cpp')
