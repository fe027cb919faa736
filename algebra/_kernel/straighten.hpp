// One factor alone, as in straighten.py: a basis modulo its symmetries and cyclic identities.
#pragma once

#include <array>
#include <tuple>
#include <unordered_map>

#include "encoding.hpp"
#include "linear.hpp"

namespace heatk {

// A factor's labels, numbered within it: the loops first, then the others in their order.
using Form = std::array<Byte, MAX_LEGS>;

// The factors of one structure that have the same labels.
class Space {
 public:
  const int rank, loops, legs, labels;
  std::vector<Form> basis;
  Small denominator = 1;

  // `counts` says how often each label stands.
  Space(Byte structure, int loops, const std::string& counts, int legs, Poll& poll)
      : rank(rank_of(structure)), loops(loops), legs(legs), labels(counts.size()),
        symmetry_(family_of(structure) / 2), counts_(counts), poll_(poll) {
    Form form = {};
    arrange(form, 0);
    std::sort(forms_.begin(), forms_.end(), [&](const Form& a, const Form& b) {
      poll();
      return preference(a) < preference(b);
    });
    for (std::uint32_t i = 0; i < forms_.size(); i++) columns_[key(forms_[i].data())] = i;
    Eliminator eliminator(forms_.size(), poll);
    for (const Form& each : forms_) {
      if (family_of(structure) % 2) identities(each, eliminator);
      for (int loop = 0; loop + 1 < loops; loop++) {
        Form swapped = each;
        for (Byte& label : swapped) label += (label == loop) - (label == loop + 1);
        Row row;
        add(row, each, -1), add(row, swapped, 1);
        eliminator.equate_to_zero(row);
      }
    }
    solved_ = eliminator.solution();
    denominator = solved_.denominator;
    std::vector<std::uint32_t> place(forms_.size());
    for (std::uint32_t column : solved_.survivors) {
      place[column] = basis.size();
      basis.push_back(forms_[column]);
    }
    for (Entry& entry : solved_.entries) entry.column = place[entry.column];
    forms_ = std::vector<Form>();
  }

  struct Value {
    Span vector;
    int sign;
  };

  // The factor with these slots, in the basis and over the denominator.
  const Value& straightened(const Byte* slots) {
    // The mixing is one to one, so equal hashes are equal keys.
    std::uint64_t hash = key(slots) * 0x9E3779B97F4A7C15;
    hash ^= hash >> 32;
    if (const Value* known = known_.find(hash, [](const Value*) { return true; })) return *known;
    Form form = {};
    std::copy_n(slots, rank, form.begin());
    Value* value = values_.take<Value>(1);
    if ((value->sign = sort_slots(form))) value->vector = solved_[columns_.at(key(form.data()))];
    return *known_.insert(hash, value);
  }

 private:
  std::uint32_t key(const Byte* slots) const {
    std::uint32_t key = 0;
    for (int i = 0; i < rank; i++) key = key << 5 | slots[i];
    return key;
  }

  // Bring the slots to their least form, and return the sign, which may be zero.
  int sort_slots(Form& f) const {
    int sign = 1;
    auto order = [&](int i) {
      if (symmetry_ != SYMMETRIC) sign *= (f[i] < f[i + 1]) - (f[i] > f[i + 1]);
      if (f[i] > f[i + 1]) std::swap(f[i], f[i + 1]);
    };
    if (symmetry_ != RIEMANN) {
      for (int end = rank - 1; end > 0; end--)
        for (int i = 0; i < end; i++) order(i);
      return sign;
    }
    order(0), order(2);
    if (std::tie(f[2], f[3]) < std::tie(f[0], f[1])) std::swap(f[0], f[2]), std::swap(f[1], f[3]);
    return sign;
  }

  // Every filling of the slots from here on that is in least form and not zero.
  void arrange(Form& form, int slot) {
    poll_();
    if (slot == rank) {
      Form least = form;
      if (!sort_slots(least) || least != form) return;
      for (int label = 0; label < labels; label++)
        for (int n = 0; n < counts_[label]; n++) least[slot++] = label;
      return forms_.push_back(least);
    }
    int lowest = !slot ? 0 : form[symmetry_ == RIEMANN && slot == 2 ? 0 : slot - 1];
    for (int label = lowest; label < labels; label++) {
      if (!counts_[label]) continue;
      counts_[label]--, form[slot] = label;
      arrange(form, slot + 1);
      counts_[label]++;
    }
  }

  // R, then Ric, then Riem; divergences of F.
  std::tuple<int, int, std::uint32_t> preference(const Form& f) const {
    int traces = 0, summed = 0;
    for (int i = 0; i < rank; i++)
      if (f[i] < loops) summed++, traces += std::count(f.begin(), f.begin() + i, f[i]);
    return {-traces, -summed, key(f.data())};
  }

  void add(Row& row, Form form, int number) const {
    if (int sign = sort_slots(form)) row.push_back({columns_.at(key(form.data())), sign * number});
  }

  void identities(const Form& form, Eliminator& eliminator) const {
    // The factor, and `sign` times each exchange of one place with a place of a range.
    auto exchanges = [&](int place, int first, int end, int sign) {
      Row row;
      add(row, form, 1);
      for (int other = first; other < end; other++) {
        Form swapped = form;
        std::swap(swapped[place], swapped[other]);
        add(row, swapped, sign);
      }
      eliminator.equate_to_zero(row);
    };
    if (symmetry_ == SYMMETRIC) {
      for (int slot = 0; slot < rank; slot++) exchanges(slot, rank, legs, 1);
      return;
    }
    int group = symmetry_ == RIEMANN ? 2 : rank;
    if (symmetry_ == RIEMANN) exchanges(1, 2, 4, -1);
    for (int place = rank; place < legs; place++)
      for (int i = 0; i < (symmetry_ == RIEMANN ? 2 : 1); i++)
        exchanges(place, i * group, (i + 1) * group, -1);
  }

  const int symmetry_;
  std::string counts_;
  Poll& poll_;
  std::vector<Form> forms_;
  std::unordered_map<std::uint32_t, std::uint32_t> columns_;
  Solution solved_;
  Table<const Value*> known_;
  Arena values_;
};

// Multiply a vector on the states of some factors by a vector on those of one more.
inline void multiply(Row& product, Row& spare, const Space::Value& value, std::uint32_t stride) {
  spare.clear();
  for (const Entry& right : value.vector)
    for (const Entry& left : product)
      spare.push_back({left.column + right.column * stride,
                       times(left.number, value.sign * right.number)});
  product.swap(spare);
}

}  // namespace heatk
