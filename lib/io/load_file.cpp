// Loads a whole file, sound or damaged.
#include <nbtflow/io/load_file.hpp>

#include "io/detection.hpp"
#include "io/faults.hpp"
#include "io/held_file.hpp"
#include "io/salvage_file.hpp"
#include "io/signatures.hpp"
#include "io/sources.hpp"

#include <nbtflow/core/reader.hpp>

namespace nbtflow {
namespace {

enum class OnDamage : std::uint8_t { refuse, salvage };

/// More of them than any codec's trailer has.
bool ends_in_zeros(BytesView stored) {
    return stored.size() - (to_chars(stored).find_last_not_of('\0') + 1) > 16;
}

class Loader {
public:
    Loader(const std::string& name, const LoadOptions& options, OnDamage on_damage)
        : name_(name),
          options_(options),
          on_damage_(on_damage),
          report_(detail::naming_file(options.on_problem, name)) {}

    FileContent load(detail::File file) {
        named([&] {
            content_.stamp = file.stamp();
            read_stored(std::move(file));
            open(stored_);
        });
        if (decompressor_) return with_copy();
        stored_.erase(stored_.begin(), stored_.end() - static_cast<std::ptrdiff_t>(bytes_.size()));
        content_.bytes = std::move(stored_);
        return std::move(content_);
    }

    FileContent load_bytes(BytesView stored) {
        named([&] { open(stored); });
        return with_copy();
    }

    detail::HeldFile hold(Bytes stored) {
        std::shared_ptr<const Bytes> plain = std::make_shared<Bytes>(std::move(stored));
        named([&] { open(*plain); });
        detail::HeldFile held{content_.form, content_.is_text, bytes_, std::move(plain)};
        if (decompressor_) held.owner = std::move(decompressor_);
        return held;
    }

private:
    template <class Work>
    void named(const Work& work) {
        try {
            work();
        } catch (const Exception& exception) {
            detail::throw_in_file(exception, name_);
        }
    }

    void open(BytesView stored) {
        bytes_ = stored;
        decompress();
        examine();
    }

    FileContent with_copy() {
        stored_ = Bytes{};
        content_.bytes.assign(bytes_.begin(), bytes_.end());
        return std::move(content_);
    }

    [[nodiscard]] std::uint64_t limit() const { return options_.limits.max_inflated_bytes; }

    void read_stored(detail::File file) {
        // Data that does not compress grows a little.
        const std::uint64_t most = std::max(limit(), limit() + limit() / 64 + 1024);
        const std::uint64_t size = content_.stamp ? content_.stamp->size : 0;
        if (size > most) throw detail::too_inflated(limit());
        stored_.reserve(size + 1);  // One more, to meet the end without growing.
        try {
            detail::read_rest(detail::source_of_file(std::move(file)), stored_, most);
        } catch (const Exception& exception) {
            if (exception.error().code == Errc::too_inflated) throw detail::too_inflated(limit());
            throw;
        }
    }

    void meet_damage(const Problem& problem) const {
        const ErrorKind kind = problem.error.kind();
        const bool is_damage = kind == ErrorKind::truncated || kind == ErrorKind::malformed;
        if (on_damage_ == OnDamage::refuse || !is_damage) throw Exception{problem};
        report_(problem);
    }

    /// A crash can leave zeros for the end of a file, and zeros inflate to plausible nonsense.
    /// Returns the damage, and leaves in the decompressor what precedes it.
    static Problem without_zeros(BytesView stored, Compression compression,
                                 Decompressor& decompressor) {
        const BytesView start = stored.first(to_chars(stored).find_last_not_of('\0') + 1);
        const auto failure_of = [&](BytesView bytes) {
            try {
                static_cast<void>(decompressor.decompress(bytes, compression));
                return Problem{};
            } catch (const Exception& exception) {
                return exception.problem();
            }
        };
        if (Problem cut = failure_of(start); cut.error.code == Errc::truncated) return cut;
        return failure_of(stored);
    }

    void decompress() {
        content_.form.compression = Compression::none;
        for (unsigned layers = 0;; ++layers) {
            const Compression compression = detail::compression_of(bytes_);
            if (compression == Compression::none) return;
            detail::note_layer(content_.form, compression, layers, report_);
            auto decompressor = std::make_shared<Decompressor>(options_.limits);
            try {
                bytes_ = decompressor->decompress(bytes_, compression, report_);
            } catch (const Exception& exception) {
                meet_damage(on_damage_ == OnDamage::salvage && ends_in_zeros(bytes_)
                                ? without_zeros(bytes_, compression, *decompressor)
                                : exception.problem());
                bytes_ = decompressor->salvaged();
            }
            decompressor_ = std::move(decompressor);
        }
    }

    void examine() {
        if (bytes_.size() > limit()) throw detail::too_inflated(limit());
        detail::Detection detection;
        try {
            detection = detail::detect(bytes_, detail::Extent::whole, options_);
        } catch (const Exception& exception) {
            meet_damage(exception.problem());
            return;
        }
        detection.form.compression = content_.form.compression;
        content_.form = detection.form;
        content_.is_text = detection.is_text;
        bytes_ = bytes_.subspan(detection.header_bytes());
        if (!detection.is_text) validate(detection);
    }

    void validate(const detail::Detection& detection) const {
        std::uint64_t read_bytes = bytes_.size();
        if (!detection.is_exact) {
            Reader reader{bytes_, {.dialect = detection.form.dialect, .limits = options_.limits}};
            while (options_.multi && reader.next_root()) {}
            if (reader.validate()) return meet_damage(Problem::from(reader.error(), reader.path()));
            read_bytes = reader.consumed();
        }
        detail::report_oddities(detection, read_bytes, bytes_.size(), report_);
    }

    const std::string& name_;
    const LoadOptions& options_;
    OnDamage on_damage_;
    ProblemHandler report_;
    FileContent content_;  // Its bytes are filled in last.
    Bytes stored_;
    std::shared_ptr<Decompressor> decompressor_;  // Of the innermost layer.
    BytesView bytes_;  // The end of what that has inflated, or else of the stored bytes.
};

}  // namespace

FileContent load_file(const std::string& path, const LoadOptions& options) {
    return Loader{path, options, OnDamage::refuse}.load(detail::File::open(path));
}

FileContent load_file(BytesView stored, const std::string& name, const LoadOptions& options) {
    return Loader{name, options, OnDamage::refuse}.load_bytes(stored);
}

detail::HeldFile detail::hold_file(Bytes stored, const std::string& name,
                                   const LoadOptions& options) {
    return Loader{name, options, OnDamage::refuse}.hold(std::move(stored));
}

FileContent detail::salvage_file(File file, const LoadOptions& options) {
    const std::string name = file.name();
    return Loader{name, options, OnDamage::salvage}.load(std::move(file));
}

}  // namespace nbtflow
