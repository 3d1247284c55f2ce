// A three-way merge of stored bytes.
#include "query/restore.hpp"

#include "query/outline.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

class Restorer {
public:
    Restorer(const RawView& original, const RawView& reread, const RawView& edited)
        : original_(original), reread_(reread), edited_(edited) {}

    Bytes run() {
        for (pending_.push_back({0, 0, 0}); !pending_.empty();) {
            const Versions next = pending_.back();
            pending_.pop_back();
            restore(next);
        }
        std::sort(patches_.begin(), patches_.end(),
                  [](const Patch& a, const Patch& b) { return a.place.data() < b.place.data(); });
        const BytesView whole = edited_.value(0).bytes;
        const std::byte* copied = whole.data();
        Bytes out;
        for (const Patch& patch : patches_) {
            append_bytes(out, {copied, patch.place.data()});
            append_bytes(out, patch.bytes);
            copied = patch.place.data() + patch.place.size();
        }
        append_bytes(out, {copied, whole.data() + whole.size()});
        return out;
    }

private:
    struct Versions {
        Outline::Id original;
        Outline::Id reread;
        Outline::Id edited;
    };

    struct Patch {
        BytesView place;
        Bytes bytes;
    };

    void restore(const Versions& ids) {
        const RawView original = original_.value(ids.original);
        const RawView reread = reread_.value(ids.reread);
        const RawView edited = edited_.value(ids.edited);
        if (original.tag != edited.tag || reread.tag != edited.tag) return;
        if (to_chars(original.bytes) == to_chars(reread.bytes)) return;
        if (to_chars(edited.bytes) == to_chars(reread.bytes)) {
            patches_.push_back({edited.bytes, {original.bytes.begin(), original.bytes.end()}});
        } else if (is_container(edited.tag)) {
            restore_children(ids);
        }
    }

    void restore_children(const Versions& ids) {
        const std::vector<Outline::Id> sources = originals_of_reread(ids);
        for (const Counterparts& pair : pair_children(reread_, ids.reread, edited_, ids.edited)) {
            if (pair.left == Outline::none || pair.right == Outline::none) continue;
            const Outline::Id source = sources[pair.left_index];
            if (source == Outline::none) continue;
            restore_name(original_.name(source), pair.right);
            pending_.push_back({source, pair.left, pair.right});
        }
    }

    /// Names may not have survived, so positions are trusted unless duplicates were merged.
    std::vector<Outline::Id> originals_of_reread(const Versions& ids) {
        std::vector<Outline::Id> sources = original_.children(ids.original);
        if (sources.size() == reread_.children(ids.reread).size()) return sources;
        sources.clear();
        for (const Counterparts& pair :
             pair_children(reread_, ids.reread, original_, ids.original)) {
            sources.push_back(pair.right);
        }
        return sources;
    }

    void restore_name(TextView original, Outline::Id entry) {
        const TextView name = edited_.name(entry);
        if (name.bytes() == original.bytes()) return;
        const RawView value = edited_.value(entry);
        const auto stored = [&](TextView text) {
            return stored_value(Event::value({}, text), value.dialect).bytes;
        };
        const std::size_t size = stored(name).size();
        patches_.push_back({{value.bytes.data() - size, size}, stored(original)});
    }

    Outline original_;
    Outline reread_;
    Outline edited_;
    std::vector<Versions> pending_;
    std::vector<Patch> patches_;
};

}  // namespace

Bytes restore_unchanged(const RawView& original, const RawView& reread, const RawView& edited) {
    return Restorer{original, reread, edited}.run();
}

}  // namespace nbtflow::detail
