sources += files('prune.cpp')
