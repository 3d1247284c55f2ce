// The optional tree: an owning, ordered, mutable document.
#pragma once

#include <nbtflow/tree/tree_builder.hpp>
#include <nbtflow/tree/tree_file.hpp>
#include <nbtflow/tree/value.hpp>
#include <nbtflow/tree/value_member.hpp>
