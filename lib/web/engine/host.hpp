// What the engine asks of the worker that runs it. src/worker/module.ts is the other side.
#pragma once

#include <cstddef>
#include <cstdint>

#ifdef __EMSCRIPTEN__
#define NBTFLOW_FROM_HOST(name) __attribute__((import_module("env"), import_name("host_" #name)))
#else
#define NBTFLOW_FROM_HOST(name)
#endif

namespace nbtflow::web::host {

enum class Entry : std::uint8_t { missing, file, folder, behind_a_file };

/// JavaScript has no other numbers.
struct Facts {
    double number = 0;
    double size = 0;
    double modified_at_ms = 0;
};

NBTFLOW_FROM_HOST(status) Entry status(const char* path, std::size_t size, Facts* facts);

/// Each name is followed by a zero byte. Returns the room that they need, and fills only enough
/// room.
NBTFLOW_FROM_HOST(names)
std::size_t names(const char* folder, std::size_t size, char* out, std::size_t room);

/// The part must lie inside the file. Fails if the file has changed since the user chose it.
NBTFLOW_FROM_HOST(read) bool read(double number, double offset, std::byte* out, std::size_t size);

/// A message in JSON, about the request that is running.
NBTFLOW_FROM_HOST(send) void send(const char* json, std::size_t size);

/// Copies the bytes, and returns the number by which the next message can name them.
NBTFLOW_FROM_HOST(attach) std::size_t attach(const std::byte* bytes, std::size_t size);

}  // namespace nbtflow::web::host
