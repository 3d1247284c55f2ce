// Keeps the entries before the damage, and fills in the rest from a backup.
#include "damage/mend_document.hpp"

#include <nbtflow/core/detail/unicode.hpp>
#include <nbtflow/core/reader.hpp>
#include <nbtflow/core/writer.hpp>

#include <set>

namespace nbtflow::detail {
namespace {

RawView entry_of(const RawView& compound, TextView name) {
    RawView found;
    if (compound.tag != Tag::compound) return found;
    Reader reader{compound};
    static_cast<void>(reader.next());
    for (const Event& entry : reader) {
        if (!entry.is_end() && entry.name() == name) found = reader.capture();
        reader.skip();
    }
    return found;
}

class Mender {
public:
    Mender(BytesView damaged, const ReadOptions& options)
        : damaged_(damaged),
          reader_(damaged, options),
          writer_({.dialect = options.dialect, .limits = options.limits}) {}

    MendedDocument run(const RawView& backup) {
        const Event* const root = reader_.next();
        const bool is_compound = root != nullptr && root->tag() == Tag::compound;
        begin(is_compound ? root->name() : TextView{}, backup);
        while (is_compound && !open_.empty() && !reader_.error()) next_entry();
        result_.was_cut = !open_.empty();
        while (!open_.empty()) {
            restore_missing(open_.back());
            end();
        }
        writer_.finish().throw_if_set();
        result_.bytes.assign(writer_.bytes().begin(), writer_.bytes().end());
        if (!result_.was_cut) {
            const BytesView rest = damaged_.subspan(reader_.consumed());
            result_.bytes.insert(result_.bytes.end(), rest.begin(), rest.end());
        }
        return std::move(result_);
    }

private:
    struct Compound {
        RawView backup;
        std::set<std::string> names;
    };

    void next_entry() {
        const Event* const event = reader_.next();
        if (event == nullptr) return;
        if (event->is_end()) return end();
        const TextView name = event->name();
        if (event->tag() == Tag::compound) {
            open_.back().names.insert(name.str());
            return begin(name, entry_of(open_.back().backup, name));
        }
        if (event->tag() == Tag::list && event->element_tag() == Tag::compound)
            return list_of_compounds(name);
        const RawView value = reader_.capture();
        if (!reader_.error()) keep(name, value);
    }

    void list_of_compounds(TextView name) {
        std::vector<RawView> elements;
        for (const Event* element = reader_.next(); element != nullptr && !element->is_end();
             element = reader_.next()) {
            const RawView whole = reader_.capture();
            if (!reader_.error()) elements.push_back(whole);
        }
        if (reader_.error() && entry_of(open_.back().backup, name).tag != Tag::end) return;
        open_.back().names.insert(name.str());
        put(Event::begin_list(name, Tag::compound, elements.size()));
        for (const RawView& element : elements) copy({}, element);
        writer_.end_list();
        if (!reader_.error() || !elements.empty()) ++result_.kept;
    }

    void keep(TextView name, const RawView& value) {
        open_.back().names.insert(name.str());
        copy(name, value);
        ++result_.kept;
    }

    void restore_missing(const Compound& compound) {
        if (compound.backup.tag != Tag::compound) return;
        Reader reader{compound.backup};
        static_cast<void>(reader.next());
        for (const Event& entry : reader) {
            if (entry.is_end()) break;
            const RawView value = reader.capture();
            if (compound.names.contains(entry.name().str())) continue;
            copy(entry.name(), value);
            ++result_.restored;
        }
    }

    void begin(TextView name, const RawView& backup) {
        put(Event::begin_compound(name));
        open_.push_back({backup, {}});
    }

    void end() {
        writer_.end_compound();
        open_.pop_back();
    }

    void copy(TextView name, const RawView& value) {
        Reader reader{value};
        put(reader.next()->renamed(name));
        for (const Event& event : reader) put(event);
    }

    void put(const Event& event) {
        if (event.is_end() || event.kind() == EventKind::array_piece) {
            writer_(event);
            return;
        }
        const TextView name = acceptable(event.name(), name_);
        writer_(event.tag() == Tag::string ? Event::value(name, acceptable(event.string(), string_))
                                           : event.renamed(name));
    }

    /// Java's own encoding of the text, with U+FFFD for each byte that is none.
    static TextView acceptable(TextView text, std::string& storage) {
        std::string_view rest = text.bytes();
        if (text.encoding() != TextEncoding::modified_utf8 || !java_refuses(rest)) return text;
        storage.clear();
        while (!rest.empty()) {
            const char32_t c = take_code_point(rest, text.encoding());
            append_code_point(storage, c >= stray_byte ? U'\ufffd' : c, text.encoding());
        }
        return {storage, text.encoding()};
    }

    BytesView damaged_;
    Reader reader_;
    Writer writer_;
    std::vector<Compound> open_;
    std::string name_;
    std::string string_;
    MendedDocument result_;
};

}  // namespace

MendedDocument mend_document(BytesView damaged, const ReadOptions& options, const RawView& backup) {
    return Mender{damaged, options}.run(backup);
}

}  // namespace nbtflow::detail
