// RapidJSON's document, for tests that read expected values.
#pragma once

// RapidJSON 1.1.0 adds to a null pointer to learn that its stack is still to be allocated.
#if defined(__clang__)
#pragma clang attribute push(__attribute__((no_sanitize("pointer-overflow"))), apply_to = function)
#endif
#include <rapidjson/document.h>
#if defined(__clang__)
#pragma clang attribute pop
#endif
