// Skipping, leaving, capturing and validating agree with reading every event.
#include "fuzzer.hpp"

namespace nbtflow::fuzz {

void check(BytesView input) {
    const DocumentInput given{input};
    const test::Outcome expected = test::read_plainly(given.document, given.plan);
    const std::string difference = test::compare_span(given.document, given.plan, expected);
    require(difference.empty(), difference);
}

std::vector<Bytes> seeds() { return document_seeds(); }

}  // namespace nbtflow::fuzz
