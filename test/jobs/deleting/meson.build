sources += files('guard_test.cpp', 'misspelling_test.cpp', 'prune_test.cpp')
