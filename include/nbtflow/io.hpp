// Files, pipes and compression.
#pragma once

#include <nbtflow/io/atomic_file.hpp>
#include <nbtflow/io/backup.hpp>
#include <nbtflow/io/compression.hpp>
#include <nbtflow/io/devices.hpp>
#include <nbtflow/io/file_reader.hpp>
#include <nbtflow/io/file_writer.hpp>
#include <nbtflow/io/load_file.hpp>
#include <nbtflow/io/mapped_file.hpp>
