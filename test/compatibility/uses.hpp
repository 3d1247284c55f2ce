// The words in which each release's interface.cpp is written. Most checks happen in the compiler
// and the linker; only the defaults of fields are compared when the program runs.
#pragma once

#include <nbtflow/bind.hpp>
#include <nbtflow/core.hpp>

#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <sstream>
#include <tuple>
#include <type_traits>

// A parameter that became narrower must not pass as a conversion.
#pragma GCC diagnostic error "-Wconversion"
#pragma GCC diagnostic error "-Wsign-conversion"
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
#pragma GCC diagnostic ignored "-Winvalid-offsetof"

/// What templates are tried with.
namespace sample {
struct Handler {
    nbtflow::Flow operator()(const nbtflow::Event& /*event*/) const { return {}; }
};
struct Callbacks : nbtflow::Callbacks<Callbacks> {};
struct Record {
    int number = 0;
};
constexpr auto nbt_fields(std::type_identity<Record> /*type*/) {
    return std::tuple{nbtflow::Field{"number", &Record::number}};
}
}  // namespace sample

template <class T>
using Type = T;

/// An argument, for code that is linked but never run.
template <class T>
T any() noexcept {
    std::abort();
}

template <class T>
bool is_same_default(const T& now, const T& before) {
    if constexpr (std::is_scalar_v<T> || std::is_same_v<T, std::string>) {
        return now == before;
    } else if constexpr (requires { now.has_value(); }) {
        if (!now.has_value() || !before.has_value()) return now.has_value() == before.has_value();
        return is_same_default(*now, *before);
    } else if constexpr (requires { now.size(); }) {
        return now.size() == before.size();
    } else if constexpr (requires { now == nullptr; }) {
        return (now == nullptr) == (before == nullptr);
    } else if constexpr (requires { now == before; }) {
        return now == before;
    } else {
        return false;
    }
}

inline int changed_defaults = 0;

inline void report_default(bool is_kept, const char* owner, const char* field) {
    if (is_kept) return;
    std::printf("the default of %s::%s has changed\n", owner, field);
    ++changed_defaults;
}

// NOLINTBEGIN(bugprone-macro-parentheses)
#define PASTE(a, b) a##b
#define NUMBERED(name, line) PASTE(name, line)

#define SAME(...) static_assert(std::is_same_v<__VA_ARGS__>)
#define SAME_PLACE(Struct, Layout, field)                             \
    static_assert(offsetof(Struct, field) == offsetof(Layout, field), \
                  #Struct "::" #field " has moved")
#define ENUMERATOR(name, value) \
    static_assert(static_cast<long long>(name) == value, #name " has another value")

#define USE [[gnu::used]] void NUMBERED(use_, __LINE__)()
#define CALL(call, ...)                \
    SAME(decltype(call), __VA_ARGS__); \
    USE { static_cast<void>(call); }
#define NOTHROW_CALL(call, ...) \
    CALL(call, __VA_ARGS__)     \
    static_assert(noexcept(call));

/// Deriving from `Struct` lets a default name what is declared inside it.
#define DEFAULTS(Struct, ...)                       \
    struct NUMBERED(Defaults_, __LINE__) : Struct { \
        NUMBERED(Defaults_, __LINE__)() {           \
            const char* const checked = #Struct;    \
            const Struct now{};                     \
            __VA_ARGS__                             \
        }                                           \
    } const NUMBERED(defaults_, __LINE__);
#define KEPT(field) report_default(is_same_default(now.field, before.field), checked, #field)
// NOLINTEND(bugprone-macro-parentheses)
