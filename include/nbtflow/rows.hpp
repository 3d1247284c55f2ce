// Rows and their options. The jobs module makes them.
#pragma once

#include <nbtflow/rows/row.hpp>
#include <nbtflow/rows/row_options.hpp>
