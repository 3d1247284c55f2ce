// The mark on everything that the shared libraries export.
#pragma once

/// Marks a name that the shared libraries export. Your own code has no need of it.
#define NBTFLOW_API __attribute__((visibility("default")))
