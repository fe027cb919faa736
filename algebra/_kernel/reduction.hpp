// Reduce a sum of graded monomials to the basis, as in reduction.py. This is the inner loop.
#pragma once

#include "blocks.hpp"

namespace heatk {

// Terms, in stretches that each have a denominator.
struct Result {
  Terms terms;
  std::vector<std::pair<std::size_t, Small>> stretches;
  Int numerator = 1, denominator = 1;

  void end_stretch(Small below) {
    if (!stretches.empty() && stretches.back().second == below) stretches.back().first = terms.size();
    else stretches.push_back({terms.size(), below});
  }

  // Make the numbers coprime integers, times numerator / denominator.
  void normalize(Poll& poll) {
    for (auto [end, below] : stretches) denominator = lcm<Int>(denominator, below);
    std::size_t i = 0;
    Int divisor = 0;
    for (auto [end, below] : stretches)
      for (Int factor = denominator / below; i < end; i++, poll()) {
        terms.numbers[i] = times(terms.numbers[i], factor);
        if (divisor != 1) divisor = gcd(terms.numbers[i], divisor);
      }
    if (divisor > 1)
      for (Int& number : terms.numbers) poll(), number /= (numerator = divisor);
    terms.shrink();
  }
};

class Reducer {
 public:
  Poll poll;

  // Where the monomials of one graph go: the block, each factor's site, and each edge's name.
  struct Route {
    Block* block;
    Byte sites[MAX_FACTORS], names[X + 1];
  };

  // False if a metric must be contracted first.
  bool find_route(const Byte* monomial, int length, Route& route) {
    const Byte* factors[MAX_FACTORS];
    Vertex vertices[MAX_FACTORS];
    Byte written[MAX_FACTORS], codes[MAX_EDGES], labels[MAX_EDGES];
    int size = 0, commuting = 0;
    poll();
    for (const Byte* f = monomial; f < monomial + length; f += HEAD + legs_of(f), size++) {
      if (is_summed_metric(f)) return false;
      limit(size < MAX_FACTORS, "it has too many factors");
      Vertex vertex = vertex_of(f);
      int at = size;
      if (!is_matrix(f[1]))
        for (commuting++; at >= commuting || (at && vertices[at - 1] > vertex); at--)
          vertices[at] = vertices[at - 1], factors[at] = factors[at - 1], written[at] = written[at - 1];
      vertices[at] = vertex, factors[at] = f, written[at] = size;
    }
    int edges = sorted_edges(factors, size, codes, labels);
    const Place& place = placed(vertices, size, codes, edges);
    const Byte *names = place.data() + edges, *order = names + edges;
    std::iota(route.names + OPEN, route.names + X + 1, OPEN);
    for (int e = 0; e < edges; e++) route.names[labels[e]] = names[e];
    for (int i = 0; i < size; i++) route.sites[written[order[i]]] = i;
    Block* block = route.block = place.block;
    if (block->states && !block->sums) {
      touched_.push_back(block);
      block->sums = sums_.take<Int>(block->states);
    }
    return true;
  }

  // Hand on each state of some factors, the first of which has this place in the monomial.
  template <class Sink>
  void straighten(const Route& route, int place, const Byte* f, const Byte* end, Int number, Sink sink) {
    // Most factors straighten to one term, which needs no list.
    std::uint32_t state = 0;
    Small scale = 1;
    product_.resize(1), product_[0] = {0, 1};
    for (; f < end; f += HEAD + legs_of(f), place++) {
      int rank = rank_of(f[1]);
      if (!rank) continue;
      const Site& site = route.block->sites()[route.sites[place]];
      Byte slots[MAX_RANK];
      for (int k = 0; k < rank; k++) slots[k] = site.local(route.names[f[HEAD + k]]);
      const Space::Value& value = site.space->straightened(slots);
      if (!value.vector.size()) return;
      if (value.vector.size() > 1) {
        multiply(product_, spare_, value, site.stride);
        continue;
      }
      state += value.vector.first->column * site.stride;
      scale = times(scale, value.sign * value.vector.first->number);
    }
    poll(product_.size());
    for (const Entry& entry : product_)
      sink(state + entry.column, times<Int>(number, times(scale, entry.number)));
  }

  void add(const Byte* monomial, int length, Int number) {
    Route route;
    if (find_route(monomial, length, route)) add(route, monomial, length, number);
    else add_contracted(monomial, length, number);
  }

  void add(const Route& route, const Byte* monomial, int length, Int number) {
    if (Int* sums = route.block->sums)
      straighten(route, 0, monomial, monomial + length, number,
                 [&](std::uint32_t state, Int term) { sums[state] = plus(sums[state], term); });
  }

  // Divide what was added by the symmetries, and append it.
  void finish(Result& result) {
    for (Block* block : touched_) {
      poll(block->states);
      Small denominator = 1;
      for (int i = 0; i < block->frame->size; i++)
        denominator = times(denominator, block->sites()[i].space->denominator);
      for (int k = 0; k < block->cluster_count; k++) {
        divide(*block, block->clusters[k]);
        denominator = times(denominator, block->clusters[k].quotient->denominator);
      }
      write(*block, denominator, result);
    }
    clear();
  }

  // Drop what was added. Graphs are remembered until they fill this much memory.
  void clear(std::size_t bytes = 160 << 20) {
    for (Block* block : touched_) block->sums = nullptr;
    touched_.clear();
    sums_ = Arena();
    bool full = blocks_.quotient_bytes() > 2 * bytes;
    if (full || graphs_.bytes() + places_.bytes() > bytes) frames_ = {}, places_ = {}, graphs_ = {};
    if (full) blocks_.forget_quotients();
  }

 private:
  // A labelled graph. Its data are the codes of its edges, their names, and the order of its vertices.
  struct Place {
    const Frame* frame;
    Block* block;
    Byte* data() const { return reinterpret_cast<Byte*>(const_cast<Place*>(this) + 1); }
  };

  static Vertex vertex_of(const Byte* f) {
    Byte open[MAX_LEGS + 1];
    int count = 0;
    for (const Byte *label = f + HEAD, *end = label + legs_of(f); label < end; label++)
      open[count] = *label, count += *label >= OPEN;
    Vertex vertex = Vertex(f[0] << 16 | f[1] << 8 | f[2]) << HEAD_SHIFT;
    limit(count <= MAX_OPEN, "a factor has too many free indices");
    for (int i = 1; i < count; i++)
      for (int j = i; j && open[j] < open[j - 1]; j--) std::swap(open[j], open[j - 1]);
    Vertex labels = 0;
    for (int i = 0; i < count; i++) labels = labels << 5 | (open[i] - OPEN + 1);
    return vertex | labels << open_shift(count - 1);
  }

  static bool is_summed_metric(const Byte* f) {
    return f[0] == METRIC && std::min(f[HEAD], f[HEAD + 1]) < OPEN;
  }

  void add_contracted(const Byte* monomial, int length, Int number) {
    Byte rest[MAX_LENGTH];
    int at = 0;
    while (!is_summed_metric(monomial + at)) at += HEAD + legs_of(monomial + at);
    auto [low, high] = std::minmax(monomial[at + HEAD], monomial[at + HEAD + 1]);
    Byte* end = std::copy(monomial + at + HEAD + 2, monomial + length, std::copy_n(monomial, at, rest));
    limit(std::count(rest, end, low) == (low != high), "its indices do not pair up");
    std::replace(rest, end, low, high);
    if (low == high) *end++ = DIMENSION, *end++ = STRUCTURE, *end++ = ORDER;
    add(rest, end - rest, number);
  }

  // An edge's code says which of the joined vertices it joins. Their labels sort along.
  static int sorted_edges(const Byte** factors, int size, Byte* codes, Byte* labels) {
    Byte owners[X + 1] = {};
    std::uint64_t once = 0, twice = 0;
    int joined = 0, ends = 0;
    for (int i = 0; i < size; i++) {
      int before = ends;
      for (const Byte *l = factors[i] + HEAD, *end = l + legs_of(factors[i]); l < end; l++) {
        std::uint64_t bit = std::uint64_t(*l < OPEN) << (*l & 63);
        owners[*l] = owners[*l] << 4 | joined;
        twice |= once & bit, once |= bit, ends += *l < OPEN;
      }
      joined += ends > before;
    }
    int edges = count_bits(once);
    limit(once == twice && ends == 2 * edges, "its indices do not pair up");
    limit(joined <= MAX_JOINED, "too many of its factors have summed indices");
    limit(edges <= MAX_EDGES, "it has too many summed indices");
    // Counting the smaller keys has no branch, and runs in vector registers.
    std::int16_t keys[MAX_EDGES];
    std::fill_n(keys, MAX_EDGES, INT16_MAX);
    for (int e = 0; once; once &= once - 1, e++) {
      int label = __builtin_ctzll(once);
      keys[e] = owners[label] << 6 | label;
    }
    for (int e = 0; e < edges; e++) {
      std::int16_t place = 0, key = keys[e];
      for (int other = 0; other < 16; other++) place += keys[other] < key;
      for (int other = 16; other < edges; other++) place += keys[other] < key;
      codes[place] = key >> 6, labels[place] = key & 63;
    }
    return edges;
  }

  const Frame* framed(const Vertex* vertices, int size) {
    std::uint64_t hash = hash_of(vertices, size * sizeof(Vertex));
    auto same = [&](const Frame* f) {
      return f->size == size && std::equal(vertices, vertices + size, f->vertices);
    };
    if (const Frame* known = frames_.find(hash, same)) return known;
    Frame* frame = graphs_.take<Frame>(1);
    *frame = {size, graphs_.take<Vertex>(size)};
    std::copy_n(vertices, size, frame->vertices);
    return frames_.insert(hash, frame);
  }

  static int summed_legs(Vertex vertex) {
    int legs = rank_of(head_byte(vertex, 1)) + head_byte(vertex, 2) - ORDER;
    for (int i = 0; open_label(vertex, i); i++) legs--;
    return legs;
  }

  const Place& placed(const Vertex* vertices, int size, const Byte* codes, int edges,
                      const std::vector<Order>* automorphisms = nullptr) {
    const Frame* frame = framed(vertices, size);
    std::uint64_t hash = hash_of(codes, edges, std::uintptr_t(frame));
    auto same = [&](const Place* p) {
      return p->frame == frame && std::equal(codes, codes + edges, p->data());
    };
    if (const Place* known = places_.find(hash, same)) return *known;

    Graph graph = {size, edges, frame->vertices, {}};
    Byte joined[MAX_FACTORS], names[MAX_EDGES];
    for (int i = 0, n = 0; i < size; i++)
      if (summed_legs(vertices[i])) joined[n++] = i;
    for (int e = 0; e < edges; e++) graph.ends[e] = {joined[codes[e] >> 4], joined[codes[e] & 15]};
    Order order = {};
    std::iota(order.begin(), order.begin() + size, 0);
    std::iota(names, names + edges, 0);
    Block* block;
    if (automorphisms) {
      block = blocks_.make(graph, frame, *automorphisms, graphs_);
    } else {
      auto inert = [&](int i) {
        return !summed_legs(vertices[i]) && blocks_.space(vertices[i], 0, 0)->basis.size() < 2;
      };
      const std::vector<Order>& orders = labeller_.least(graph, inert);
      std::vector<Order> symmetries = generators(orders, size, poll);
      Graph least = graph.reordered(order = orders[0], names);
      Vertex moved[MAX_FACTORS];
      Byte least_codes[MAX_EDGES];
      for (int i = 0, n = 0; i < size; i++)
        joined[i] = n, n += summed_legs(moved[i] = vertices[order[i]]) > 0;
      for (int e = 0; e < edges; e++)
        least_codes[e] = joined[least.ends[e][0]] << 4 | joined[least.ends[e][1]];
      const Place& home = placed(moved, size, least_codes, edges, &symmetries);
      if (same(&home)) return home;
      block = home.block;
    }
    Place* place = graphs_.take<Place>(1, 2 * edges + size);
    *place = {frame, block};
    Byte* next = std::copy_n(names, edges, std::copy_n(codes, edges, place->data()));
    std::copy_n(order.begin(), size, next);
    return *places_.insert(hash, place);
  }

  // The states in which only these sites' digits are not zero, in order.
  static void offsets(Block& block, std::uint64_t sites, std::vector<std::uint32_t>& out) {
    out.assign(1, 0);
    for (int i = block.frame->size - 1; i >= 0; i--) {
      const Site& site = block.sites()[i];
      std::size_t count = out.size(), digits = sites >> i & 1 ? site.space->basis.size() : 1;
      for (std::size_t k = count; k < count * digits; k++) out.push_back(out[k - count] + site.stride);
    }
  }

  // A state is written in earlier ones that survive, so this can work in place.
  void divide(Block& block, const Cluster& cluster) {
    offsets(block, cluster.members, inside_), offsets(block, ~cluster.members, outside_);
    for (std::uint32_t rest : outside_) {
      Int* sums = block.sums + rest;
      for (std::size_t state = 0; state < inside_.size(); state++) {
        Int number = sums[inside_[state]];
        if (!number) continue;
        sums[inside_[state]] = 0;
        poll((*cluster.quotient)[state].size());
        for (const Entry& entry : (*cluster.quotient)[state]) {
          Int& sum = sums[inside_[entry.column]];
          sum = plus(sum, times<Int>(number, entry.number));
        }
      }
    }
  }

  void write(Block& block, Small denominator, Result& result) {
    int size = block.frame->size;
    // The block's denominator is a bound, of which most cancels.
    Small divisor = denominator;
    for (std::uint32_t state = 0; state < block.states && divisor > 1; state++)
      if (block.sums[state]) divisor = gcd(divisor, Small(block.sums[state] % divisor));
    Byte labels[MAX_FACTORS][MAX_LEGS], monomial[MAX_LENGTH];
    for (int i = 0; i < size; i++) block.sites()[i].labels(labels[i]);
    for (std::uint32_t state = 0, count = 0; state < block.states; state++) {
      if (!block.sums[state]) continue;
      poll();
      Byte* end = monomial;
      for (std::uint32_t i = 0, rest = state; int(i) < size; i++) {
        const Site& site = block.sites()[i];
        const Form& form = site.space->basis[rest / site.stride];
        rest %= site.stride;
        for (int k = 0; k < HEAD; k++) *end++ = head_byte(block.frame->vertices[i], k);
        for (int k = 0; k < site.space->legs; k++) *end++ = labels[i][form[k]];
      }
      Int number = block.sums[state];
      result.terms.append(monomial, end - monomial, divisor > 1 ? number / divisor : number, count++);
    }
    result.end_stretch(denominator / divisor);
  }

  Labeller labeller_{poll};
  Blocks blocks_{poll};
  Arena graphs_, sums_;
  Table<const Frame*> frames_;
  Table<const Place*> places_;
  std::vector<Block*> touched_;
  Row product_, spare_;
  std::vector<std::uint32_t> inside_, outside_;
};

}  // namespace heatk
