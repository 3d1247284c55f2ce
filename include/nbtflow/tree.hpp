// The optional tree: an owning, ordered, mutable document.
#pragma once

#include <nbtflow/tree/detail/value_member.hpp>
#include <nbtflow/tree/tree_builder.hpp>
#include <nbtflow/tree/tree_file.hpp>
#include <nbtflow/tree/value.hpp>
