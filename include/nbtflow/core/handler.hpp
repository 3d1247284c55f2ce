// What receives events, and how it steers their source.
#pragma once

#include <nbtflow/core/event.hpp>

#include <concepts>
#include <functional>

namespace nbtflow {

/// A handler's answer to an event.
enum class Flow : std::uint8_t {
    /// Go on with the next event.
    proceed,
    /// Pass over the container just begun, its end event included. Otherwise like proceed.
    skip,
    /// As skip, and pass over all later siblings too. The end of the parent comes next.
    leave,
    /// Give no more events. The source's call returns, and that is no error.
    stop,
};

/// A callable that takes `const Event&` and returns a Flow, or nothing to proceed.
template <class H>
concept Handler = requires(H& handler, const Event& event) {
    { handler(event) } -> std::same_as<Flow>;
}
|| requires(H& handler, const Event& event) {
    { handler(event) } -> std::same_as<void>;
};

namespace detail {

template <class H>
NBTFLOW_INLINE Flow call(H& handler, const Event& event) {
    if constexpr (std::is_void_v<decltype(handler(event))>) {
        handler(event);
        return Flow::proceed;
    } else {
        return handler(event);
    }
}

}  // namespace detail

/// Refers to any handler, which must outlive it. Sources that are not templates take one. Giving
/// one to a reader costs a call for each event, and saves compiling the tokenizer for the handler.
class HandlerView {
public:
    /// Any handler converts to a view of it, without being copied.
    template <Handler H>
    requires(!std::same_as<std::remove_cvref_t<H>, HandlerView>) HandlerView(H&& handler)
    noexcept  // NOLINT(bugprone-forwarding-reference-overload)
        : handler_(const_cast<void*>(static_cast<const void*>(&handler))),
          call_([](void* erased, const Event& event) {
              return detail::call(*static_cast<std::remove_reference_t<H>*>(erased), event);
          }) {}

    /// Calls the handler. If that returns nothing, the answer is Flow::proceed.
    Flow operator()(const Event& event) const { return call_(handler_, event); }

private:
    void* handler_;
    Flow (*call_)(void*, const Event&);
};

/// Holds a callback that answers with a Flow, or with nothing to proceed. Flow::stop ends the work
/// that calls it. Unless that work says otherwise, any other answer proceeds.
template <class... Arguments>
class FlowFunction {
public:
    /// Holds no callback.
    FlowFunction() noexcept = default;

    /// Keeps a copy of the callable, as std::function does.
    template <std::invocable<Arguments...> Callable>
    requires(!std::same_as<Callable, FlowFunction>) FlowFunction(Callable callable) {
        if constexpr (std::is_void_v<std::invoke_result_t<Callable&, Arguments...>>) {
            function_ = [callable = std::move(callable)](Arguments... arguments) mutable {
                callable(arguments...);
                return Flow::proceed;
            };
        } else {
            function_ = std::move(callable);
        }
    }

    /// Whether it holds a callback.
    explicit operator bool() const noexcept { return function_ != nullptr; }
    /// Calls the callback, which must be there.
    Flow operator()(Arguments... arguments) const { return function_(arguments...); }

private:
    std::function<Flow(Arguments...)> function_;
};

}  // namespace nbtflow
