sources = files('own_store_test.cpp')
