// The mark on everything that the shared libraries export.
#pragma once

#define NBTFLOW_API __attribute__((visibility("default")))
