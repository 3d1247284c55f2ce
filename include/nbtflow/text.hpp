// SNBT, JSON and YAML in and out, and the listings.
#pragma once

#include <nbtflow/text/parse.hpp>
#include <nbtflow/text/printer.hpp>
