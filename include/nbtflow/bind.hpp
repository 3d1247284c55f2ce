// Structs in and out of NBT, from one declaration of their fields.
#pragma once

#include <nbtflow/bind/field.hpp>
#include <nbtflow/bind/read_struct.hpp>
#include <nbtflow/bind/stored_as.hpp>
#include <nbtflow/bind/unknown_entries.hpp>
#include <nbtflow/bind/write_struct.hpp>
