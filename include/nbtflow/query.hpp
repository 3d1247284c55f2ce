// Paths, and what is done with them to one document.
#pragma once

#include <nbtflow/query/path.hpp>
#include <nbtflow/query/path_matcher.hpp>
