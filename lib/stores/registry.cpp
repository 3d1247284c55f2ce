// The list of stores. It is alone in its object file, so that a test can link a longer one.
#include "stores/stores.hpp"

#include <array>

namespace nbtflow::detail {

std::span<const StoreType* const> store_types() {
    static constexpr std::array types{&linear_store, &region_store, &file_store, &bedrock_store,
                                      &bedrock_record_store};
    return types;
}

}  // namespace nbtflow::detail
