// A handler made of callbacks whose names and parameters the compiler checks.
#pragma once

#include <nbtflow/core/handler.hpp>

#include <utility>

namespace nbtflow {

namespace detail {

struct NoCallbacks {
    void operator()(const Event& /*event*/) const noexcept {}
};

template <class F, class... Arguments>
NBTFLOW_INLINE Flow call_back(F& callback, Arguments... arguments) {
    if constexpr (!std::is_invocable_v<F&, Arguments&...>) {
        static_assert(std::is_invocable_v<F&, Arguments&...>,
                      "this callback's parameters must be those of its method in Callbacks");
        return Flow::stop;
    } else if constexpr (std::is_void_v<std::invoke_result_t<F&, Arguments&...>>) {
        callback(arguments...);
        return Flow::proceed;
    } else {
        return callback(arguments...);
    }
}

/// Whether F takes the number only by narrowing it, which braces refuse. A generic lambda takes no
/// braces at all, so it is not asked.
template <class F, class Number>
inline constexpr bool cuts_number = [] {
    constexpr bool has_one_signature = std::is_pointer_v<F> || requires { &F::operator(); };
    if constexpr (has_one_signature && std::is_arithmetic_v<Number> &&
                  std::is_invocable_v<F&, TextView, Number>) {
        return !requires(F & callback, TextView name, Number number) { callback(name, {number}); };
    } else {
        return false;
    }
}();

/// Gives F the events of one kind, and the earlier callbacks all others. Tag `T` tells the values
/// apart, and EventKind::end_compound stands for every end.
template <EventKind K, Tag T, class F, class Earlier>
struct OneCallback {
    F callback;
    Earlier earlier;

    NBTFLOW_INLINE Flow operator()(const Event& event) {
        const bool is_mine = K == EventKind::end_compound
                                 ? event.is_end()
                                 : event.kind() == K && (K != EventKind::value || event.tag() == T);
        return is_mine ? take(event) : call(earlier, event);
    }

    NBTFLOW_INLINE Flow take(const Event& event) {
        if constexpr (K == EventKind::end_compound) {
            return call_back(callback, event.tag());
        } else if constexpr (K == EventKind::array_piece) {
            return call_back(callback, event.elements());
        } else if constexpr (K == EventKind::begin_compound) {
            return call_back(callback, event.name());
        } else if constexpr (K == EventKind::begin_list) {
            return call_back(callback, event.name(), event.element_tag(), event.size());
        } else if constexpr (K == EventKind::begin_array) {
            return call_back(callback, event.name(), event.tag(), event.size());
        } else if constexpr (T == Tag::end) {
            return call_back(callback);
        } else {
            static_assert(!cuts_number<F, decltype(value_of(event))>,
                          "this callback's parameter cannot hold every value of its tag");
            return call_back(callback, event.name(), value_of(event));
        }
    }

    NBTFLOW_INLINE static auto value_of(const Event& event) noexcept {
        if constexpr (T == Tag::int8) return static_cast<std::int8_t>(event.bits());
        if constexpr (T == Tag::int16) return static_cast<std::int16_t>(event.bits());
        if constexpr (T == Tag::int32) return static_cast<std::int32_t>(event.bits());
        if constexpr (T == Tag::int64) return static_cast<std::int64_t>(event.bits());
        if constexpr (T == Tag::float32)
            return std::bit_cast<float>(static_cast<std::uint32_t>(event.bits()));
        if constexpr (T == Tag::float64) return std::bit_cast<double>(event.bits());
        if constexpr (T == Tag::string) return event.string();
    }
};

template <EventKind K, Tag T, class Chain>
inline constexpr bool has_callback = false;
template <EventKind K, Tag T, EventKind OwnK, Tag OwnT, class F, class Earlier>
inline constexpr bool has_callback<K, T, OneCallback<OwnK, OwnT, F, Earlier>> =
    (K == OwnK && T == OwnT) || has_callback<K, T, Earlier>;

}  // namespace detail

/// A handler that is put together from callbacks, so that a misspelled one does not compile. They
/// have the names and parameters of the methods of Callbacks, and return a Flow or nothing. Each
/// method returns a handler with one callback more.
///
///     reader.read(CheckedCallbacks{}
///                     .on_int([&](TextView, std::int32_t value) { total += value; })
///                     .on_list([](TextView, Tag, std::size_t) { return Flow::skip; }));
template <class Chain = detail::NoCallbacks>
class CheckedCallbacks {
public:
    CheckedCallbacks() = default;

    /// @{
    /// Adds the callback for the events that Callbacks gives to its method of the same name. Adding
    /// one twice does not compile.
    template <class F>
    [[nodiscard]] auto on_absent(F callback) && {
        return with<EventKind::value, Tag::end>(std::move(callback));
    }
    template <class F>
    [[nodiscard]] auto on_byte(F callback) && {
        return with<EventKind::value, Tag::int8>(std::move(callback));
    }
    template <class F>
    [[nodiscard]] auto on_short(F callback) && {
        return with<EventKind::value, Tag::int16>(std::move(callback));
    }
    template <class F>
    [[nodiscard]] auto on_int(F callback) && {
        return with<EventKind::value, Tag::int32>(std::move(callback));
    }
    template <class F>
    [[nodiscard]] auto on_long(F callback) && {
        return with<EventKind::value, Tag::int64>(std::move(callback));
    }
    template <class F>
    [[nodiscard]] auto on_float(F callback) && {
        return with<EventKind::value, Tag::float32>(std::move(callback));
    }
    template <class F>
    [[nodiscard]] auto on_double(F callback) && {
        return with<EventKind::value, Tag::float64>(std::move(callback));
    }
    template <class F>
    [[nodiscard]] auto on_string(F callback) && {
        return with<EventKind::value, Tag::string>(std::move(callback));
    }
    template <class F>
    [[nodiscard]] auto on_compound(F callback) && {
        return with<EventKind::begin_compound>(std::move(callback));
    }
    template <class F>
    [[nodiscard]] auto on_list(F callback) && {
        return with<EventKind::begin_list>(std::move(callback));
    }
    template <class F>
    [[nodiscard]] auto on_array(F callback) && {
        return with<EventKind::begin_array>(std::move(callback));
    }
    template <class F>
    [[nodiscard]] auto on_piece(F callback) && {
        return with<EventKind::array_piece>(std::move(callback));
    }
    template <class F>
    [[nodiscard]] auto on_end(F callback) && {
        return with<EventKind::end_compound>(std::move(callback));
    }
    /// @}

    /// Gives the event to its callback. An event that has none is answered with Flow::proceed.
    NBTFLOW_INLINE Flow operator()(const Event& event) { return detail::call(chain_, event); }

private:
    template <class>
    friend class CheckedCallbacks;

    explicit CheckedCallbacks(Chain chain) : chain_(std::move(chain)) {}

    template <EventKind K, Tag T = Tag::end, class F>
    auto with(F callback) {
        static_assert(!detail::has_callback<K, T, Chain>, "this callback is given twice");
        using Longer = detail::OneCallback<K, T, F, Chain>;
        return CheckedCallbacks<Longer>{Longer{std::move(callback), std::move(chain_)}};
    }

    Chain chain_;
};

}  // namespace nbtflow
