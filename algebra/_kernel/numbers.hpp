// Checked integers, and the two ways in which work is given up.
#pragma once

#include <chrono>
#include <cstdint>
#include <exception>
#include <stdexcept>

namespace heatk {

using Byte = std::uint8_t;
using Small = std::int64_t;
using Int = __int128;
using Wide = unsigned __int128;

// Python has an exception waiting, such as KeyboardInterrupt.
struct Interrupted {};

using Stop = int (*)();

// Every loop that can run long reports its work here. Asking whether to stop takes Python's lock,
// so that is done by the clock, and the clock is read only now and then.
class Poll {
 public:
  explicit Poll(Stop stop = nullptr) : stop(stop) {}
  Stop stop;

  void operator()(std::size_t work = 1) {
    if ((done_ += work) >= 4096) ask();
  }

 private:
  [[gnu::noinline]] void ask() {
    done_ = 0;
    auto now = std::chrono::steady_clock::now();
    if (!stop || now < next_) return;
    next_ = now + std::chrono::milliseconds(50);
    if (stop()) throw Interrupted();
  }

  std::size_t done_ = 0;
  std::chrono::steady_clock::time_point next_;
};

// A thread's first exception allocates its record of exceptions, and aborts if that fails.
// So the record is made while there is memory.
inline void prepare_to_throw() { [[maybe_unused]] volatile int count = std::uncaught_exceptions(); }

[[noreturn]] inline void overflow() { throw std::overflow_error("a number is too long"); }

inline void limit(bool kept, const char* message) {
  if (!kept) throw std::invalid_argument(message);
}

template <class T>
T plus(T a, T b) {
  if (__builtin_add_overflow(a, b, &a)) overflow();
  return a;
}

template <class T>
T times(T a, T b) {
  if (__builtin_mul_overflow(a, b, &a)) overflow();
  return a;
}

// Most numbers fit a word, and then their product cannot overflow.
template <>
inline Int times(Int a, Int b) {
  if (a == Small(a) && b == Small(b)) return Int(Small(a)) * Small(b);
  if (__builtin_mul_overflow(a, b, &a)) overflow();
  return a;
}

// The result can be negated.
inline Small narrowed(Int a) {
  if (a > INT64_MAX || a < -INT64_MAX) overflow();
  return Small(a);
}

template <class T>
T gcd(T a, T b) {
  if (a < 0) a = times<T>(a, -1);
  if (b < 0) b = times<T>(b, -1);
  while (b) {
    T rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

template <class T>
T lcm(T a, T b) {
  return a % b ? times(a / gcd(a, b), b) : a;
}

}  // namespace heatk
