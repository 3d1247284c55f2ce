// The formats of file that nbtflow knows.
#pragma once

#include "world/store.hpp"

namespace nbtflow::detail {

extern const StoreType linear_store;
extern const StoreType region_store;
extern const StoreType file_store;
extern const StoreType bedrock_store;
extern const StoreType bedrock_record_store;

/// For StoreType::survey.
void survey_database(File opened, const InputFile& file, const ExternalFiles& externals,
                     const InputOptions& options, FileReport& report);

}  // namespace nbtflow::detail
