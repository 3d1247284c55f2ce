// SNBT, JSON, YAML and the formats of other tools, in and out.
#pragma once

#include <nbtflow/text/parse.hpp>
#include <nbtflow/text/printer.hpp>
