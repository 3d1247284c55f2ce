sources += files('check_test.cpp', 'keeping_data_test.cpp')
