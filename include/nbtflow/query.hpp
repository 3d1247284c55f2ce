// Paths, and what is done with them to one document.
#pragma once

#include <nbtflow/query/diff.hpp>
#include <nbtflow/query/edit.hpp>
#include <nbtflow/query/filter.hpp>
#include <nbtflow/query/path.hpp>
#include <nbtflow/query/path_matcher.hpp>
