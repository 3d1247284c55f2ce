sources = files('database_test.cpp', 'peer_test.cpp')
