// Checked integers, and the two ways in which work is given up.
#pragma once

#include <cstdint>
#include <stdexcept>

namespace heatk {

using Byte = std::uint8_t;
using Small = std::int64_t;
using Int = __int128;
using Wide = unsigned __int128;

// Python has an exception waiting, such as KeyboardInterrupt.
struct Interrupted {};

// Asks from time to time whether to go on.
class Poll {
 public:
  int (*stop)() = nullptr;

  void operator()(std::size_t work = 1) {
    if ((done_ += work) < (1 << 16)) return;
    done_ = 0;
    if (stop && stop()) throw Interrupted();
  }

 private:
  std::size_t done_ = 0;
};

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
