// What the programs of this release share. They use no test framework, as a user's would not.
#pragma once

#include <cstdio>
#include <string_view>

/// Returns the number of failures: 0 or 1.
inline int expect(std::string_view found, std::string_view wanted) {
    if (found == wanted) return 0;
    std::printf("found:\n%.*s\nwanted:\n%.*s\n", static_cast<int>(found.size()), found.data(),
                static_cast<int>(wanted.size()), wanted.data());
    return 1;
}
