// The layout of the JSON formats that state each tag: one entry a line, and numbers side by side.
#pragma once

#include "text/formatter.hpp"

namespace nbtflow::detail {

class JsonTreeFormatter : public Formatter {
public:
    void put(const Event& event) final;

protected:
    /// `compound` is the two brackets around a compound's entries.
    JsonTreeFormatter(ByteSink sink, const PrintOptions& options, std::string_view compound)
        : Formatter(std::move(sink), options), compound_(compound), compact_(options.compact) {}

    /// Writes what comes before a value or an opening bracket, and returns what must follow the
    /// value. A root counts as named.
    virtual std::string_view introduce(const Event& event, bool named) = 0;
    virtual void put_value(const Event& value) = 0;
    /// The elements of a piece, with commas between them.
    virtual void put_piece(ArrayView elements);

    /// For a format with one object around all of its roots: a member of that object, in JSON.
    void put_header_member(std::string_view key, std::string_view value);
    /// Its last member, which holds the roots.
    void begin_roots(std::string_view key);

    [[nodiscard]] bool at_root() const noexcept { return open_.size() == margin_; }
    [[nodiscard]] bool is_compact() const noexcept { return compact_; }
    void put_comma() { out().put(compact_ ? "," : ", "); }
    void put_key(std::string_view key);
    void put_number(const Event& value);

private:
    struct Open {
        Tag tag = Tag::compound;
        std::string_view after{};
        bool one_line = false;
        bool filled = false;
    };

    void end_text() final;
    void break_line(std::size_t depth);
    void separate();
    void close();

    std::vector<Open> open_;  // With a header, the roots are the entries of the first.
    std::string_view compound_;
    std::size_t margin_ = 0;  // 1 with a header.
    bool compact_;
};

}  // namespace nbtflow::detail
