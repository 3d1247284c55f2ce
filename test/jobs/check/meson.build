sources += files('check_test.cpp')
