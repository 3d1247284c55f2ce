// The whole core, which needs the standard library only.
#pragma once

#include <nbtflow/core/callbacks.hpp>
#include <nbtflow/core/checked_callbacks.hpp>
#include <nbtflow/core/game_size.hpp>
#include <nbtflow/core/push_parser.hpp>
#include <nbtflow/core/reader.hpp>
#include <nbtflow/core/stream_reader.hpp>
#include <nbtflow/core/writer.hpp>
