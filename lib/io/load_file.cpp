// Loads a whole file, sound or damaged.
#include <nbtflow/io/load_file.hpp>

#include "io/detection.hpp"
#include "io/faults.hpp"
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
        return named([&] {
            content_.stamp = file.stamp();
            read_stored(std::move(file));
            decompress(content_.bytes);
            examine();
        });
    }

    FileContent load_bytes(BytesView stored) {
        return named([&] {
            if (!decompress(stored)) {
                if (stored.size() > limit()) throw detail::too_inflated(limit());
                content_.bytes.assign(stored.begin(), stored.end());
            }
            examine();
        });
    }

private:
    template <class Work>
    FileContent named(const Work& work) {
        try {
            work();
        } catch (const Exception& exception) {
            detail::throw_in_file(exception, name_);
        }
        return std::move(content_);
    }

    [[nodiscard]] std::uint64_t limit() const { return options_.limits.max_inflated_bytes; }

    void read_stored(detail::File file) {
        // Data that does not compress grows a little.
        const std::uint64_t most = std::max(limit(), limit() + limit() / 64 + 1024);
        const std::uint64_t size = content_.stamp ? content_.stamp->size : 0;
        if (size > most) throw detail::too_inflated(limit());
        content_.bytes.reserve(size + 1);  // One more, to meet the end without growing.
        try {
            detail::read_rest(detail::source_of_file(std::move(file)), content_.bytes, most);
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

    /// Leaves the content alone and returns false if `stored` is not compressed.
    bool decompress(BytesView stored) {
        content_.form.compression = Compression::none;
        for (unsigned layers = 0;; ++layers) {
            const Compression compression = detail::compression_of(stored);
            if (compression == Compression::none) return layers != 0;
            detail::note_layer(content_.form, compression, layers, report_);
            Decompressor decompressor{options_.limits};
            try {
                stored = decompressor.decompress(stored, compression, report_);
            } catch (const Exception& exception) {
                meet_damage(on_damage_ == OnDamage::salvage && ends_in_zeros(stored)
                                ? without_zeros(stored, compression, decompressor)
                                : exception.problem());
                stored = decompressor.salvaged();
            }
            content_.bytes = Bytes(stored.begin(), stored.end());
            stored = content_.bytes;
        }
    }

    void examine() {
        if (content_.bytes.size() > limit()) throw detail::too_inflated(limit());
        detail::Detection detection;
        try {
            detection = detail::detect(content_.bytes, detail::Extent::whole, options_);
        } catch (const Exception& exception) {
            meet_damage(exception.problem());
            return;
        }
        detection.form.compression = content_.form.compression;
        content_.form = detection.form;
        content_.is_text = detection.is_text;
        Bytes& bytes = content_.bytes;
        bytes.erase(bytes.begin(),
                    bytes.begin() + static_cast<std::ptrdiff_t>(detection.header_bytes()));
        if (!detection.is_text) validate(detection);
    }

    void validate(const detail::Detection& detection) const {
        std::uint64_t read_bytes = content_.bytes.size();
        if (!detection.is_exact) {
            Reader reader{content_.bytes,
                          {.dialect = detection.form.dialect, .limits = options_.limits}};
            while (options_.multi && reader.next_root()) {}
            if (reader.validate()) return meet_damage(Problem::from(reader.error(), reader.path()));
            read_bytes = reader.consumed();
        }
        detail::report_oddities(detection, read_bytes, content_.bytes.size(), report_);
    }

    const std::string& name_;
    const LoadOptions& options_;
    OnDamage on_damage_;
    ProblemHandler report_;
    FileContent content_;
};

}  // namespace

FileContent load_file(const std::string& path, const LoadOptions& options) {
    return Loader{path, options, OnDamage::refuse}.load(detail::File::open(path));
}

FileContent load_file(BytesView stored, const std::string& name, const LoadOptions& options) {
    return Loader{name, options, OnDamage::refuse}.load_bytes(stored);
}

FileContent detail::salvage_file(File file, const LoadOptions& options) {
    const std::string name = file.name();
    return Loader{name, options, OnDamage::salvage}.load(std::move(file));
}

}  // namespace nbtflow
