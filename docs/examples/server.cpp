// A server on Boost.Asio. Clients send orders as Java network NBT, back to back and with no
// framing, and get one answer for each. Usage: example-server [PORT]. It listens on loopback only.
#include <nbtflow/bind.hpp>
#include <nbtflow/core.hpp>

#include <boost/asio/io_context.hpp>
#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/steady_timer.hpp>
#include <boost/asio/write.hpp>

#include <iostream>

namespace {

using namespace nbtflow;
namespace asio = boost::asio;
using asio::ip::tcp;
using boost::system::error_code;

struct Item {
    TextView id;
    std::uint8_t count = 1;
};

constexpr auto nbt_fields(std::type_identity<Item> /*type*/) {
    return std::tuple{Field{"id", &Item::id},
                      Field{"count", &Item::count}.or_named("Count").or_default()};
}

struct Order {
    std::int32_t number = 0;
    TextView player;
    std::vector<Item> items;
};

constexpr auto nbt_fields(std::type_identity<Order> /*type*/) {
    return std::tuple{Field{"number", &Order::number}, Field{"player", &Order::player},
                      Field{"items", &Order::items}};
}

struct Receipt {
    std::int32_t number = 0;
    TextView player;
    std::int64_t total = 0;
};

constexpr auto nbt_fields(std::type_identity<Receipt> /*type*/) {
    return std::tuple{Field{"number", &Receipt::number}, Field{"player", &Receipt::player},
                      Field{"total", &Receipt::total}};
}

constexpr ReadOptions from_a_stranger{.dialect = Dialect::java_network,
                                      .limits = Limits::network()};

/// Reads, answers, and only then reads again, so a client that takes no answers holds up only
/// itself.
class Connection : public std::enable_shared_from_this<Connection> {
public:
    explicit Connection(tcp::socket socket)
        : socket_(std::move(socket)), idle_(socket_.get_executor()) {}

    void read() {
        if (!is_lost_) restart_timer();
        socket_.async_read_some(asio::buffer(received_),
                                [self = shared_from_this()](error_code ended, std::size_t size) {
                                    self->on_read(static_cast<bool>(ended), size);
                                });
    }

private:
    void on_read(bool ended, std::size_t size) {
        // Closing a socket that has unread input could destroy the last answer, so that is drained.
        if (!is_lost_) take(BytesView{received_}.first(size));
        if (ended && !is_lost_ && !message_.empty()) refuse(Problem::from(parser_.finish()));
        asio::async_write(socket_, asio::buffer(answers_.bytes().data(), answers_.bytes().size()),
                          [self = shared_from_this(), ended](error_code failed, std::size_t) {
                              self->answers_.reset();
                              if (self->is_lost_)
                                  (void)self->socket_.shutdown(tcp::socket::shutdown_send, failed);
                              if (!ended && !failed) self->read();
                          });
    }

    /// The parser finds where each message ends, and refuses a bad one as soon as that shows.
    void take(BytesView bytes) {
        while (!bytes.empty()) {
            const FeedResult result = parser_.feed(bytes);
            if (result.status == FeedStatus::failed) {
                is_lost_ = true;  // Nothing says where the next message would start.
                return refuse(Problem::from(parser_.error()));
            }
            message_.insert(message_.end(), bytes.begin(), bytes.begin() + result.consumed);
            bytes = bytes.subspan(result.consumed);
            if (result.status == FeedStatus::done) {
                answer(message_);
                message_.clear();
                parser_.reset();
            }
        }
    }

    void answer(BytesView message) {
        const Bound<Order> order = read_struct<Order>(message, from_a_stranger);
        if (order.problem) return refuse(*order.problem);

        Receipt receipt{order.value.number, order.value.player};
        for (const Item& item : order.value.items) receipt.total += item.count;
        if (const auto problem = write_struct(answers_, receipt)) throw Exception{*problem};
    }

    void refuse(const Problem& problem) {
        answers_.begin_compound().write("error", problem.describe()).end_compound();
    }

    void restart_timer() {
        idle_.expires_after(std::chrono::minutes{1});
        idle_.async_wait([weak = weak_from_this()](error_code cancelled) {
            if (const auto self = weak.lock(); self && !cancelled)
                (void)self->socket_.close(cancelled);
        });
    }

    tcp::socket socket_;
    asio::steady_timer idle_;
    std::array<std::byte, 4096> received_{};
    PushParser parser_{from_a_stranger};
    Bytes message_;
    Writer answers_{WriteOptions{.dialect = Dialect::java_network, .multi = true}};
    bool is_lost_ = false;
};

void accept_next(tcp::acceptor& acceptor) {
    acceptor.async_accept([&acceptor](error_code failed, tcp::socket socket) {
        if (!failed) std::make_shared<Connection>(std::move(socket))->read();
        accept_next(acceptor);
    });
}

}  // namespace

int main(int count, char** arguments) try {
    const auto port = static_cast<std::uint16_t>(count > 1 ? std::stoi(arguments[1]) : 0);
    asio::io_context io;
    tcp::acceptor acceptor{io, {asio::ip::address_v4::loopback(), port}};
    std::cout << "listening on port " << acceptor.local_endpoint().port() << '\n' << std::flush;
    accept_next(acceptor);
    io.run();
} catch (const std::exception& exception) {
    std::cerr << exception.what() << '\n';
    return 1;
}
