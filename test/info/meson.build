sources = files('info_test.cpp')
