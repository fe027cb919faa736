// Memory that is freed all at once, and a hash table that points into it.
#pragma once

#include <algorithm>
#include <cstring>
#include <memory>
#include <vector>

#include "numbers.hpp"

namespace heatk {

class Arena {
 public:
  // Room for plain data, filled with zeros.
  template <class T>
  T* take(std::size_t count, std::size_t extra_bytes = 0) {
    std::size_t units = (count * sizeof(T) + extra_bytes + sizeof(Int) - 1) / sizeof(Int);
    if (units > left_) {
      // Small jobs are the common ones, so pages start small.
      std::size_t size = std::max(units, std::clamp<std::size_t>(used_, 1 << 8, 1 << 17));
      pages_.push_back(std::unique_ptr<Int[]>(new Int[size]));
      next_ = pages_.back().get();
      left_ = size;
    }
    Int* place = next_;
    next_ += units, left_ -= units, used_ += units;
    // Zeros stored as Int could be moved past a later access as T.
    if (units) std::memset(place, 0, units * sizeof(Int));
    return reinterpret_cast<T*>(place);
  }

  std::size_t bytes() const { return used_ * sizeof(Int); }

 private:
  std::vector<std::unique_ptr<Int[]>> pages_;
  Int* next_ = nullptr;
  std::size_t left_ = 0, used_ = 0;
};

inline std::uint64_t mixed(std::uint64_t hash, std::uint64_t word) {
  Wide product = Wide(hash ^ word ^ 0x2545F4914F6CDD1D) * 0x9E3779B97F4A7C15;
  return std::uint64_t(product >> 64) ^ std::uint64_t(product);
}

inline std::uint64_t hash_of(const void* data, std::size_t size, std::uint64_t hash = 0) {
  const Byte* bytes = static_cast<const Byte*>(data);
  std::uint64_t word = 0;
  for (; size >= 8; size -= 8, bytes += 8) std::memcpy(&word, bytes, 8), hash = mixed(hash, word);
  for (word = size; size; size--) word = word << 8 | *bytes++;
  return mixed(hash, word);
}

// Open addressing. The keys are wherever the values say, and a value is never zero.
template <class Value>
class Table {
 public:
  template <class Matches>
  Value find(std::uint64_t hash, Matches matches) const {
    for (std::size_t i = hash & mask_; slots_[i].value; i = (i + 1) & mask_)
      if (slots_[i].hash == hash && matches(slots_[i].value)) return slots_[i].value;
    return Value();
  }

  Value insert(std::uint64_t hash, Value value) {
    if (2 * (count_ + 1) > mask_) {
      std::vector<Slot> old(2 * slots_.size());
      old.swap(slots_);
      mask_ = slots_.size() - 1;
      for (const Slot& slot : old)
        if (slot.value) put(slot);
    }
    count_++;
    put({hash, value});
    return value;
  }

  std::size_t bytes() const { return slots_.size() * sizeof(Slot); }

 private:
  struct Slot {
    std::uint64_t hash;
    Value value;
  };

  void put(Slot slot) {
    std::size_t i = slot.hash & mask_;
    while (slots_[i].value) i = (i + 1) & mask_;
    slots_[i] = slot;
  }

  std::vector<Slot> slots_ = std::vector<Slot>(16);
  std::size_t mask_ = 15, count_ = 0;
};

}  // namespace heatk
