// Exact sparse elimination, as in linear.py: each column in the earliest that span them all.
#pragma once

#include "storage.hpp"

namespace heatk {

struct Entry {
  std::uint32_t column;
  Small number;
};
using Row = std::vector<Entry>;

struct Span {
  const Entry *first, *last;
  const Entry* begin() const { return first; }
  const Entry* end() const { return last; }
  std::size_t size() const { return last - first; }
};

// Each column as a vector over one denominator.
struct Solution {
  Row entries;
  std::vector<std::uint32_t> starts = {0}, survivors;
  Small denominator = 1;

  Span operator[](std::size_t column) const {
    return {entries.data() + starts[column], entries.data() + starts[column + 1]};
  }
};

// A rule is brought up to date when it is used. So rules stay as short as the quotient is small.
class Eliminator {
 public:
  // After an exception it must not be used again.
  Eliminator(std::size_t columns, Poll& poll) : rules_(columns), sums_(columns), poll_(poll) {}

  void equate_to_zero(const Row& row) {
    for (const Entry& entry : row) update(entry.column);
    substitute(row, 0, new_);
    if (new_.entries.empty()) return;
    Entry last = new_.entries.back();
    new_.entries.pop_back();
    if (last.number > 0)
      for (Entry& entry : new_.entries) entry.number = -entry.number;
    new_.denominator = std::abs(last.number);
    rules_[last.column] = new_;
  }

  Solution solution() {
    Solution solved;
    for (std::uint32_t i = 0; i < rules_.size(); i++) {
      update(i);
      if (has_rule(i)) solved.denominator = lcm(solved.denominator, rules_[i].denominator);
    }
    for (std::uint32_t i = 0; i < rules_.size(); i++) {
      if (!has_rule(i)) {
        solved.survivors.push_back(i);
        solved.entries.push_back({i, solved.denominator});
      }
      for (const Entry& e : rules_[i].entries)
        solved.entries.push_back(
            {e.column, narrowed(Int(e.number) * (solved.denominator / rules_[i].denominator))});
      poll_(1 + rules_[i].entries.size());
      limit(solved.entries.size() <= UINT32_MAX, "its graph has too many states");
      solved.starts.push_back(solved.entries.size());
    }
    solved.entries.shrink_to_fit();
    return solved;
  }

 private:
  struct Rule {
    Row entries;
    Small denominator = 0;  // zero where there is no rule
  };

  bool has_rule(std::uint32_t column) const { return rules_[column].denominator; }

  bool stale(std::uint32_t column) const {
    for (const Entry& entry : rules_[column].entries)
      if (has_rule(entry.column)) return true;
    return false;
  }

  // Write a column's rule in columns that have none. Rules mention earlier columns only.
  void update(std::uint32_t column) {
    if (stale(column)) waiting_.push_back(column);
    while (!waiting_.empty()) {
      std::size_t depth = waiting_.size();
      Rule& rule = rules_[waiting_.back()];
      for (const Entry& entry : rule.entries)
        if (stale(entry.column)) waiting_.push_back(entry.column);
      if (waiting_.size() > depth) continue;
      substitute(rule.entries, rule.denominator, new_);
      rule = new_;
      waiting_.pop_back();
    }
  }

  // The row over a denominator, with the rules put in, sorted and cancelled.
  void substitute(const Row& row, Small denominator, Rule& out) {
    Small common = 1;
    for (const Entry& entry : row)
      if (has_rule(entry.column)) common = lcm(common, rules_[entry.column].denominator);
    touched_.clear();
    auto add = [&](std::uint32_t column, Int number) {
      if (!sums_[column]) touched_.push_back(column);
      sums_[column] = plus(sums_[column], number);
    };
    for (const Entry& entry : row) {
      const Rule& rule = rules_[entry.column];
      if (!rule.denominator) {
        add(entry.column, Int(entry.number) * common);
        continue;
      }
      Small weight = times(entry.number, common / rule.denominator);
      poll_(rule.entries.size());
      for (const Entry& inner : rule.entries) add(inner.column, Int(inner.number) * weight);
    }
    poll_(1 + touched_.size());
    std::sort(touched_.begin(), touched_.end());
    Int whole = Int(denominator) * common, divisor = whole;
    for (std::size_t i = 0; i < touched_.size() && divisor != 1; i++)
      divisor = gcd(sums_[touched_[i]], divisor);
    out.entries.clear();
    for (std::uint32_t column : touched_) {
      if (Int sum = sums_[column])
        out.entries.push_back({column, narrowed(divisor == 1 ? sum : sum / divisor)});
      sums_[column] = 0;
    }
    out.denominator = divisor ? narrowed(whole / divisor) : 0;
  }

  std::vector<Rule> rules_;
  std::vector<Int> sums_;
  std::vector<std::uint32_t> touched_, waiting_;
  Rule new_;
  Poll& poll_;
};

}  // namespace heatk
