// The wording of each loss.
#include "text/losses.hpp"

namespace nbtflow::detail {
namespace {

const char* loss_message(Loss loss) {
    switch (loss) {
        case Loss::root_name: return "the root's name is left out";
        case Loss::dialect: return "the text does not record that the dialect is not Java's";
        case Loss::bedrock_header: return "the Bedrock header is left out";
        case Loss::several_roots: return "the text holds several roots; read it with --multi";
        case Loss::empty_list_tag: return "the element tag of empty lists is left out";
        case Loss::escaped_in_xml:
            return "what XML cannot hold is escaped; nbtflow reads it back, but XNBTEdit does not";
        case Loss::emoji_in_other_tool:
            return "nbtflow reads emoji back, but this format's own tool would store them in a "
                   "way that Java Edition refuses";
        case Loss::tags: return "plain JSON has no tags: numbers and arrays read back as others";
        case Loss::non_finite_in_game:
            return "nbtflow reads NaN and the infinities back as numbers, but the game does not";
        case Loss::java_in_nbt2json:
            return "the text does not record that the dialect is Java's; read it with --dialect "
                   "java, or with --big-endian in nbt2json";
        case Loss::long_array_in_tool:
            return "nbtflow reads long arrays back, but this format's own tool damages them";
        case Loss::infinity_in_nbt2json:
            return "nbtflow reads an infinity back, but nbt2json makes NaN of it";
        case Loss::non_finite: return "the game will not read NaN or an infinity as a number";
        case Loss::non_finite_in_json:
            return "JSON has no NaN or infinity, so they are printed as strings";
        case Loss::nan_bits: return "a NaN has unusual bits, which are left out";
        case Loss::stray_bytes:
            return "a string holds bytes that are not text, and will read back changed";
        case Loss::lone_surrogate: return "half of a surrogate pair is printed as U+FFFD";
        case Loss::empty_key: return "the game will refuse the empty key in this text";
        case Loss::escaped_for_terminal:
            return "control characters are escaped for the terminal, and will not read back; "
                   "write to a file instead";
        case Loss::mixed_list: return "the game before 1.21.5 will refuse a list of mixed tags";
        case Loss::control_character:
            return "control characters are escaped for the terminal, which the game before "
                   "1.21.5 will refuse; write to a file instead";
    }
    return "";
}

bool typed_json_avoids(Loss loss) {
    return loss != Loss::several_roots && loss != Loss::non_finite_in_game &&
           loss != Loss::long_array_in_tool && loss != Loss::non_finite && loss < Loss::empty_key;
}

}  // namespace

void Losses::report_first(Loss loss) {
    reported_.add(loss);
    handler_({.severity = loss < Loss::non_finite ? Severity::note : Severity::warning,
              .message = loss_message(loss),
              .hint = typed_json_avoids(loss) ? "typed-json keeps everything" : ""});
}

}  // namespace nbtflow::detail
