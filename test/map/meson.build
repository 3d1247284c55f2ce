sources = files('looks_test.cpp', 'terrain_test.cpp', 'heat_test.cpp', 'picture_test.cpp')
