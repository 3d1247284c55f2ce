// Lets Ctrl-C reach a scan. Python acts on a signal only between its own instructions, and a
// library that drains an Arrow stream runs none, often on a thread that Python does not know.
#pragma once

namespace nbtflow::python {

/// While one exists, SIGINT is counted on its way to the handler that was there.
class InterruptWatch {
public:
    InterruptWatch();
    InterruptWatch(const InterruptWatch&) = delete;
    InterruptWatch& operator=(const InterruptWatch&) = delete;
    ~InterruptWatch();

    /// Throws Errc::cancelled if there has been a SIGINT since it was made.
    void check() const;

private:
    unsigned count_at_start_;
};

}  // namespace nbtflow::python
