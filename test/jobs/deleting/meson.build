sources += files('prune_test.cpp')
