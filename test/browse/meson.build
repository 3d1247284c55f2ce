sources = files('model_test.cpp', 'reading_test.cpp', 'saving_test.cpp')
