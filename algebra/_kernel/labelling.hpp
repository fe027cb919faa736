// The least labelling of a graph and its automorphisms, as in graph.py.
#pragma once

#include <array>
#include <numeric>
#include <tuple>

#include "encoding.hpp"

namespace heatk {

// A head, then the open labels, sorted, in five bits each. It compares as the string does.
using Vertex = Wide;
constexpr int HEAD_SHIFT = 104, MAX_OPEN = 20;
constexpr Small MAX_ORDERS = 3628800;

inline Byte head_byte(Vertex v, int i) { return Byte(v >> (HEAD_SHIFT + 16 - 8 * i)); }
inline int open_shift(int i) { return HEAD_SHIFT - 5 * (i + 1); }

// The i-th open label, or zero after the last.
inline int open_label(Vertex v, int i) {
  int code = i < MAX_OPEN ? int(v >> open_shift(i)) & 31 : 0;
  return code ? OPEN + code - 1 : 0;
}

using Order = std::array<Byte, MAX_FACTORS>;

// The commuting vertices come first, sorted, and the edges are sorted.
struct Graph {
  int size = 0, edges = 0;
  const Vertex* vertices = nullptr;
  std::array<Byte, 2> ends[MAX_EDGES];

  // The place of each edge in the sorted list, once the vertices stand in this order.
  Graph reordered(const Order& order, Byte* names) const {
    Byte to[MAX_FACTORS];
    std::uint32_t keys[MAX_EDGES];
    for (int i = 0; i < size; i++) to[order[i]] = i;
    for (int e = 0; e < edges; e++) {
      Byte a = to[ends[e][0]], b = to[ends[e][1]];
      keys[e] = std::min(a, b) << 16 | std::max(a, b) << 8 | e;
    }
    std::sort(keys, keys + edges);
    Graph moved = *this;
    for (int e = 0; e < edges; e++) {
      moved.ends[e] = {Byte(keys[e] >> 16), Byte(keys[e] >> 8)};
      names[keys[e] & 255] = e;
    }
    return moved;
  }
};

class Labeller {
 public:
  explicit Labeller(Poll& poll) : poll_(poll) {}

  // Every order of the vertices that gives the least graph, but for swaps of inert vertices.
  template <class Inert>
  const std::vector<Order>& least(const Graph& g, Inert inert) {
    graph_ = &g, best_.clear();
    int n = g.size, count = 0;
    while (count < n && !is_matrix(head_byte(g.vertices[count], 1))) count++;
    for (int i = 0; i < n; i++) std::fill_n(joins_[i], n, 0);
    for (int e = 0; e < g.edges; e++) {
      auto [i, j] = g.ends[e];
      joins_[j][i] = ++joins_[i][j];
    }
    int turns = n && head_byte(g.vertices[0], 0) == TRACE ? std::max(n - count, 1) : 1;
    for (int turn = 0; turn < turns; turn++) {
      Order order = {};
      for (int i = 0; i < n; i++) order[i] = i < count ? i : count + (i - count + turn) % (n - count);
      classify(order, count, inert);
      do consider(order);
      while (next(order));
    }
    return best_;
  }

 private:
  // Sort equal commuting vertices by an invariant, and find those that it does not tell apart.
  template <class Inert>
  void classify(Order& order, int count, Inert inert) {
    const Graph& g = *graph_;
    Byte colour[MAX_FACTORS];
    for (int i = 0; i < g.size; i++)
      colour[order[i]] = i && i < count && g.vertices[i] == g.vertices[i - 1] ? colour[i - 1] : i;
    classes_.clear();
    Small orders = 1;
    for (int first = 0, end; first < count; first = end) {
      for (end = first + 1; end < count && colour[end] == colour[first];) end++;
      if (end - first == 1 || inert(first)) continue;
      for (int i = first; i < end; i++) {
        auto& key = invariants_[i] = {};
        key[0] = joins_[i][i];
        int filled = 2;
        for (int j = 0; j < g.size; j++) {
          key[1] += joins_[i][j] > 0;
          for (int m = joins_[i][j] * (1 + (i == j)); m; m--) key[filled++] = colour[j];
        }
        std::sort(key.begin() + 2, key.begin() + filled);
      }
      std::sort(order.begin() + first, order.begin() + end, [&](Byte a, Byte b) {
        return std::tie(invariants_[a], a) < std::tie(invariants_[b], b);
      });
      for (int from = first, to; from < end; from = to) {
        for (to = from + 1; to < end && invariants_[order[to]] == invariants_[order[from]];)
          limit((orders *= ++to - from) <= MAX_ORDERS, "too many of its factors are alike");
        if (to - from > 1) classes_.push_back({from, to});
      }
    }
  }

  bool next(Order& order) const {
    for (auto [from, to] : classes_)
      if (std::next_permutation(order.begin() + from, order.begin() + to)) return true;
    return false;
  }

  // Of two sorted lists of edges, the lesser has more where they first differ.
  int compare(const Order& a, const Order& b) const {
    const Vertex* v = graph_->vertices;
    int n = graph_->size;
    for (int i = 0; i < n; i++)
      if (v[a[i]] != v[b[i]]) return v[a[i]] < v[b[i]] ? -1 : 1;
    for (int i = 0; i < n; i++)
      for (int j = i; j < n; j++)
        if (int more = joins_[b[i]][b[j]] - joins_[a[i]][a[j]]) return more;
    return 0;
  }

  void consider(const Order& order) {
    poll_();
    int sign = best_.empty() ? -1 : compare(order, best_[0]);
    if (sign < 0) best_.clear();
    if (sign <= 0) best_.push_back(order);
  }

  Poll& poll_;
  const Graph* graph_ = nullptr;
  Byte joins_[MAX_FACTORS][MAX_FACTORS];
  std::array<Byte, 2 + MAX_LEGS> invariants_[MAX_FACTORS];
  std::vector<std::pair<int, int>> classes_;
  std::vector<Order> best_;
};

// Few automorphisms of the least graph that generate all, from the orders that give it.
// They are found along the chain of stabilizers, and those that move few vertices are preferred.
inline std::vector<Order> generators(const std::vector<Order>& orders, int size, Poll& poll) {
  std::vector<Order> chosen;
  if (orders.size() == 1) return chosen;
  Byte to[MAX_FACTORS], orbit[MAX_FACTORS];
  for (int i = 0; i < size; i++) to[orders[0][i]] = orbit[i] = i;
  std::vector<std::tuple<int, int, Order>> group;
  for (std::size_t k = 1; k < orders.size(); k++, poll()) {
    Order element = {};
    int first = 0, moved = 0;
    for (int i = size - 1; i >= 0; i--)
      if ((element[i] = to[orders[k][i]]) != i) first = i, moved++;
    group.push_back({-first, moved, element});
  }
  std::sort(group.begin(), group.end(), [&](auto& a, auto& b) { return poll(), a < b; });
  for (auto& [minus_first, moved, element] : group) {
    if (orbit[-minus_first] == orbit[element[-minus_first]]) continue;
    chosen.push_back(element);
    for (int i = 0; i < size; i++)
      std::replace(orbit, orbit + size, Byte(orbit[element[i]]), Byte(orbit[i]));
  }
  return chosen;
}

}  // namespace heatk
