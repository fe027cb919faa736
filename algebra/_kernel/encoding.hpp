// Monomials, as encoding.py defines them, and lists of them with integer coefficients.
#pragma once

#include <string>

#include "storage.hpp"

namespace heatk {

constexpr int LINK = 32, OPEN = 48, X = 73, NAME = 74, STRUCTURE = 150, ORDER = 234;
constexpr int TRACE = NAME, DIMENSION = NAME + 2, METRIC = NAME + 3;
constexpr int HEAD = 3, MAX_RANK = 6, MAX_ORDER = 20, MAX_LEGS = MAX_RANK + MAX_ORDER;
constexpr int MAX_LENGTH = 400, MAX_FACTORS = 64, MAX_JOINED = 12, MAX_EDGES = 32;

enum Symmetry { SYMMETRIC, ANTISYMMETRIC, RIEMANN };

inline bool is_matrix(Byte structure) { return (structure - STRUCTURE) & 1; }
inline int rank_of(Byte structure) { return unsigned(structure - STRUCTURE) / 2 % (MAX_RANK + 1); }
inline int family_of(Byte structure) { return (structure - STRUCTURE) / 2 / (MAX_RANK + 1); }
inline int legs_of(const Byte* factor) { return rank_of(factor[1]) + factor[2] - ORDER; }

// A factor's part of the tag by which sums are cut into shards. Tags add under products.
inline Byte tag_of(const Byte* head) {
  return head[0] > METRIC ? (head[0] * 32u + head[2]) * 2654435761u >> 13 : 0;
}

class Terms {
 public:
  std::vector<Int> numbers;
  // A run is neighbouring terms with one graph: they differ only in the order of each factor's labels.
  std::vector<std::size_t> runs = {0};
  std::vector<Byte> tags;  // of the runs
  // Labels from here to LINK are unused.
  int width = 0;

  std::size_t size() const { return numbers.size(); }
  const Byte* monomial(std::size_t i) const { return bytes_.data() + starts_[i]; }
  int length(std::size_t i) const { return int(starts_[i + 1] - starts_[i]); }

  // Every monomial comes in here, so the rest of the kernel can trust its form.
  void append(const Byte* m, std::size_t length, Int number, bool in_run = false) {
    limit(length <= MAX_LENGTH, "it is too long");
    Byte tag = 0;
    for (std::size_t at = 0; at < length;) {
      const Byte* f = m + at;
      limit(at + HEAD <= length && f[0] >= NAME && f[0] < STRUCTURE && f[1] >= STRUCTURE &&
                f[1] < ORDER && f[2] >= ORDER && f[2] <= ORDER + MAX_ORDER &&
                (family_of(f[1]) / 2 != RIEMANN || rank_of(f[1]) == 4) &&
                (f[0] != METRIC || legs_of(f) == 2) && (at += HEAD + legs_of(f)) <= length,
            "it is malformed");
      for (const Byte* label = f + HEAD; label < m + at; label++) {
        limit(*label <= X, "it is malformed");
        if (*label < LINK) width = std::max(width, *label + 1);
      }
      tag += tag_of(f);
    }
    bytes_.insert(bytes_.end(), m, m + length);
    starts_.push_back(bytes_.size());
    numbers.push_back(number);
    if (in_run) runs.back()++;
    else runs.push_back(size()), tags.push_back(tag);
  }

  void shrink() {
    bytes_.shrink_to_fit(), starts_.shrink_to_fit(), numbers.shrink_to_fit();
  }

  // For each term: two bytes of length, one that says whether it continues a run, sixteen
  // of the number, and the monomial.
  std::string packed(Stop stop) const {
    Poll poll(stop);
    std::string out;
    out.reserve(bytes_.size() + 19 * size());
    for (std::size_t i = 0, run = 0; i < size(); i++, poll()) {
      out += char(length(i) >> 8), out += char(length(i)), out += char(i < runs[run]);
      run += i == runs[run];
      for (int shift = 120; shift >= 0; shift -= 8) out += char(Wide(numbers[i]) >> shift);
      if (length(i)) out.append(reinterpret_cast<const char*>(monomial(i)), length(i));
    }
    return out;
  }

  void unpack(const Byte* data, std::size_t size, Stop stop) {
    Poll poll(stop);
    for (std::size_t at = 0; at < size; poll()) {
      limit(at + 19 <= size, "it is malformed");
      std::size_t length = data[at] << 8 | data[at + 1];
      Wide number = 0;
      for (int i = 3; i < 19; i++) number = number << 8 | data[at + i];
      bool in_run = data[at + 2];
      limit((at += 19 + length) <= size && (!in_run || continues(data + at - length, length)),
            "it is malformed");
      append(data + at - length, length, Int(number), in_run);
    }
    shrink();
  }

 private:
  bool continues(const Byte* m, std::size_t count) const {
    if (!size() || int(count) != length(size() - 1)) return false;
    for (const Byte *f = monomial(size() - 1), *end = f + count; f < end;) {
      const Byte* next = f + HEAD + legs_of(f);
      if (!std::equal(f, f + HEAD, m) || !std::is_permutation(f + HEAD, next, m + HEAD)) return false;
      m += next - f, f = next;
    }
    return true;
  }

  std::vector<Byte> bytes_;
  std::vector<std::size_t> starts_ = {0};
};

}  // namespace heatk
