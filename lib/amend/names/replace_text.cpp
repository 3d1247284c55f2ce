// Runs the table `text` over each document, and splices the strings of the chosen rows.
#include "amend/guard_rows.hpp"
#include "amend/names/text_splices.hpp"
#include "tables/value_notes.hpp"
#include "text/fold_case.hpp"
#include "write/rewrite_pass.hpp"

#include <nbtflow/text/printer.hpp>

#include <algorithm>
#include <deque>

namespace nbtflow {
namespace detail {
namespace {

/// Beyond these the game refuses a page, and with it the book.
constexpr std::size_t longest_draft_page = 1024;
constexpr std::size_t longest_page = 32767;

/// As Java counts them.
std::size_t java_length(std::string_view utf8) {
    std::size_t length = 0;
    for (const char c : utf8) {
        const auto byte = static_cast<unsigned char>(c);
        length += byte >= 0xf0 ? 2 : (byte & 0xc0U) != 0x80 ? 1 : 0;
    }
    return length;
}

std::string quoted_start_of(const StoredText& text) {
    constexpr std::size_t most_bytes = 200;
    std::string plain = shown_text_of(text);
    if (plain.size() > most_bytes) {
        std::size_t end = most_bytes;
        while (end > 0 && (plain[end] & 0xc0) == 0x80) --end;
        plain.replace(end, plain.size(), "...");
    }
    std::string quoted;
    append_json(quoted, Event::value({}, TextView{plain}));
    return quoted;
}

/// The work of one thread.
class TextWorker {
public:
    TextWorker(const TextReplacement& replacement, const RowPlan& plan, GameRun& run)
        : replacement_(replacement),
          documents_(run),
          rows_(plan, [this](auto /*slots*/, const RawView& /*subject*/) { take_row(); }),
          reader_(game_table("text").make_reader(rows_)),
          objects_(static_cast<ObjectTableReader&>(*reader_)) {
        append_folded(folded_old_, TextView{replacement.from});
    }

    Verdict operator()(const Document& document) {
        document_ = &document;
        splices_.clear();
        verdict_ = {};
        GameDocument game = documents_.of(document);
        // `list` leaves out the copy of a player in level.dat, but the game may load it.
        game.roster = nullptr;
        rows_.begin(game.origin);
        reader_->read(game);
        if (splices_.empty()) return {};
        verdict_.kind = ChangeKind::replace;
        verdict_.bytes = with_splices(document.bytes, document.form.dialect, std::move(splices_));
        return std::move(verdict_);
    }

    [[nodiscard]] QueryRemarks take_remarks() { return rows_.take_remarks(); }
    [[nodiscard]] std::int64_t newest_version() const { return documents_.newest_version(); }

    std::uint64_t matched_rows = 0;
    /// Rows that would match but for their case.
    std::uint64_t near_rows = 0;

private:
    void take_row() {
        const GameObject& object = objects_.row_object();
        const StoredText text = stored_text_of(objects_, object);
        // Few rows hold the words, and this is much quicker than taking each apart.
        folded_.clear();
        append_folded(folded_, TextView{shown_text_of(text)});
        if (folded_.find(folded_old_) == std::string::npos) return;

        TextSplices found = splices_for(text, replacement_);
        ++(found.matches > 0 ? matched_rows : near_rows);
        if (found.obstacle.empty() && is_too_long(object, found))
            found.obstacle = "the game would refuse so long a text";
        if (!found.obstacle.empty()) {
            return document_->report({.severity = Severity::warning,
                                      .message = "left alone: " + std::string{found.obstacle},
                                      .path = objects_.finder().path_of(object)});
        }
        if (found.splices.empty()) return;
        ++verdict_.values;
        verdict_.description.append(objects_.finder().path_of(object))
            .append(": ")
            .append(quoted_start_of(text))
            .append(" -> ")
            .append(shown_after(text, found)) += '\n';
        std::ranges::move(found.splices, std::back_inserter(splices_));
        found = splices_for({filtered_lines_of(object), text.form, text.role}, replacement_);
        if (!is_too_long(object, found))
            std::ranges::move(found.splices, std::back_inserter(splices_));
    }

    [[nodiscard]] bool is_too_long(const GameObject& object, const TextSplices& found) const {
        const bool is_page = object.role == Role::page || object.role == Role::plain_page;
        if (!is_page || object.whole.dialect == Dialect::bedrock) return false;
        const std::size_t most =
            is_draft_page(objects_, object) ? longest_draft_page : longest_page;
        return std::ranges::any_of(found.splices, [&](const StringSplice& splice) {
            return splice.text.size() > splice.stored.size() && java_length(splice.text) > most;
        });
    }

    /// Read back from the new bytes, so that a dry run shows what `list` will.
    static std::string shown_after(StoredText text, const TextSplices& found) {
        std::deque<Bytes> lines;
        for (RawView& line : text.lines) {
            std::vector<StringSplice> own = found.splices;
            const std::string_view old = to_chars(line.bytes);
            std::erase_if(own, [&](const StringSplice& splice) {
                return splice.stored.data() < old.data() ||
                       splice.stored.data() >= old.data() + old.size();
            });
            line.bytes = lines.emplace_back(with_splices(line.bytes, line.dialect, std::move(own)));
        }
        return quoted_start_of(text);
    }

    const TextReplacement& replacement_;
    GameDocuments documents_;
    ChosenRows rows_;
    std::unique_ptr<GameReader> reader_;
    ObjectTableReader& objects_;
    std::string folded_old_;
    std::string folded_;
    const Document* document_ = nullptr;
    std::vector<StringSplice> splices_;
    Verdict verdict_;
};

void check_texts(const TextReplacement& replacement) {
    if (replacement.from.empty()) throw Exception{Errc::usage, "the text to replace is empty"};
    for (const std::string* const text : {&replacement.from, &replacement.to}) {
        if (!TextView{*text}.is_text())
            throw Exception{Errc::usage, printable(*text) + " is not UTF-8"};
    }
}

Problem no_match_note(const TextReplacement& replacement, std::uint64_t near_rows) {
    Problem note{.severity = Severity::note,
                 .message = std::string{replacement.where.empty() ? "no" : "no chosen"} +
                            " text holds " + printable(replacement.from)};
    if (near_rows > 0) {
        note.hint = "some do in another case; add --ignore-case";
    } else if (replacement.from.find(section_sign) != std::string::npos) {
        note.hint = "leave out the style codes, as `list text` does; they are kept";
    } else {
        note.hint = "`nbtflow list text` shows the texts, and `nbtflow grep` finds any string";
    }
    return note;
}

}  // namespace
}  // namespace detail

RewriteStats replace_text(const TextReplacement& replacement,
                          const std::vector<std::string>& inputs, const InputOptions& options,
                          const Destination& destination) {
    using namespace detail;
    check_texts(replacement);
    const GameTable& table = game_table("text");
    RowPlan plan{table.shape, {.where = replacement.where}};
    plan.show_nothing();
    WriteSession session{inputs, with_parts_of(table, options), destination,
                         WriteSession::Purpose::amend};
    const Inputs named{inputs};
    GameRun run{table, plan, named, session.options()};
    const bool is_guarded = guard_rows(session, table, plan, run);
    std::deque<TextWorker> workers;
    run_rewrite_pass(session, session.files(), [&]() -> Rewriter {
        return std::ref(workers.emplace_back(replacement, plan, run));
    });

    QueryRemarks remarks;
    std::uint64_t matched_rows = 0;
    std::uint64_t near_rows = 0;
    std::int64_t newest_version = 0;
    for (TextWorker& worker : workers) {
        remarks.add(worker.take_remarks());
        matched_rows += worker.matched_rows;
        near_rows += worker.near_rows;
        newest_version = std::max(newest_version, worker.newest_version());
    }
    remarks.report(plan, [&](const Problem& note) {
        // The guard has spoken of keys that no row has.
        if (!is_guarded || !is_missing_key_note(note)) session.tally().report(note);
    });
    if (!is_guarded) note_impossible_values(plan, options.on_problem);
    note_newer_version(newest_version, options.on_problem);
    if (matched_rows == 0 && !workers.empty())
        session.tally().report(no_match_note(replacement, near_rows));
    return session.finish();
}

}  // namespace nbtflow
