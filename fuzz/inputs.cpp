// A span, a stream's window and pushed pieces give the same events, or the same error.
#include "fuzzer.hpp"

namespace nbtflow::fuzz {

void check(BytesView input) {
    const DocumentInput given{input};
    const test::Outcome expected = test::read_plainly(given.document, given.plan);
    const std::string difference =
        test::compare_pieces(given.document, given.plan, given.cuts, expected);
    require(difference.empty(), difference);
}

std::vector<Bytes> seeds() { return document_seeds(); }

}  // namespace nbtflow::fuzz
