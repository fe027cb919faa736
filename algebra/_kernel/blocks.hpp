// The block of a graph, as in graph.py: its states, and their quotient by the graph's symmetry.
#pragma once

#include "labelling.hpp"
#include "straighten.hpp"

namespace heatk {

constexpr std::size_t MAX_STATES = 1 << 22;

// A bit for each edge, and above them one for each open label.
inline int bit_of(int label) { return label < OPEN ? label : label - OPEN + MAX_EDGES; }

// Without an instruction for it, the compiler's own count is a call into a library.
inline int count_bits(std::uint64_t x) {
  x -= x >> 1 & 0x5555555555555555;
  x = (x & 0x3333333333333333) + (x >> 2 & 0x3333333333333333);
  return ((x + (x >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101 >> 56;
}

// A vertex of a block. A state is a number with a digit for each, the first the most significant.
struct Site {
  Space* space;
  std::uint64_t legs;  // the bits of the labels that are not loops
  std::uint32_t stride;
  Byte first_loop, loops;

  // A label's number within the factor.
  Byte local(int label) const {
    std::uint64_t bit = std::uint64_t(1) << bit_of(label);
    return legs & bit ? loops + count_bits(legs & (bit - 1)) : label - first_loop;
  }

  void labels(Byte* out) const {
    for (int i = 0; i < loops; i++) *out++ = first_loop + i;
    for (std::uint64_t left = legs; left; left &= left - 1) {
      int bit = __builtin_ctzll(left);
      *out++ = bit < MAX_EDGES ? bit : bit - MAX_EDGES + OPEN;
    }
  }
};

// Vertices that symmetries tie together. Its problem recurs in many graphs.
struct Cluster {
  std::uint64_t members;
  const Solution* quotient;
};

// A list of vertices, which all graphs on them share.
struct Frame {
  int size;
  Vertex* vertices;
};

struct Block {
  Int* sums;  // of each state, while a reduction runs
  std::uint32_t states;  // zero if the block vanishes
  int cluster_count;
  Cluster* clusters;
  const Frame* frame;

  Site* sites() { return reinterpret_cast<Site*>(this + 1); }
};

class Blocks {
 public:
  explicit Blocks(Poll& poll) : poll_(poll) {}

  Space* space(Vertex vertex, int loops, int links) {
    // The key is the structure, the loops, and how often each label stands.
    key_.assign({char(head_byte(vertex, 1) & ~1), char(loops)});
    key_.append(loops, 2).append(links, 1);
    int open = 0;
    for (; open_label(vertex, open); open++) {
      if (open && open_label(vertex, open) == open_label(vertex, open - 1)) key_.back()++;
      else key_ += 1;
    }
    auto& known = spaces_[key_];
    if (!known)
      known = std::make_unique<Space>(key_[0], loops, key_.substr(2), 2 * loops + links + open, poll_);
    return known.get();
  }

  Block* make(const Graph& g, const Frame* frame, const std::vector<Order>& automorphisms,
              Arena& arena) {
    Block* block = arena.take<Block>(1, g.size * sizeof(Site));
    block->frame = frame;
    Site* sites = block->sites();
    for (int e = g.edges - 1; e >= 0; e--) {
      auto [i, j] = g.ends[e];
      if (i == j) sites[i].loops++, sites[i].first_loop = e;
      else sites[i].legs |= std::uint64_t(1) << e, sites[j].legs |= std::uint64_t(1) << e;
    }
    std::size_t states = 1;
    for (int i = g.size - 1; i >= 0; i--) {
      Site& site = sites[i];
      site.space = space(g.vertices[i], site.loops, count_bits(site.legs));
      for (int k = 0; open_label(g.vertices[i], k); k++)
        site.legs |= std::uint64_t(1) << bit_of(open_label(g.vertices[i], k));
      site.stride = states;
      limit((states *= site.space->basis.size()) <= MAX_STATES, "its graph has too many states");
    }
    if (states && find_moves(g, sites, automorphisms) && tie(block, arena)) block->states = states;
    return block;
  }

  std::size_t quotient_bytes() const { return quotient_bytes_; }
  void forget_quotients() { quotients_.clear(), quotient_bytes_ = 0; }

 private:
  // A symmetry. Sites with one state give only a sign, and the others that it changes are `touched`.
  struct Move {
    int sign;
    std::uint64_t touched;
    Order source;
    Byte images[MAX_EDGES];
  };

  // What a move calls each label of the factor that comes to a site.
  static Form relabelling(const Site* sites, const Move& move, int i) {
    Form labels = {};
    sites[move.source[i]].labels(labels.data());
    for (int k = 0; k < sites[i].space->labels; k++)
      labels[k] = sites[i].local(labels[k] < OPEN ? move.images[labels[k]] : labels[k]);
    return labels;
  }

  static const Space::Value& moved(Space& space, std::size_t state, const Byte* labels) {
    Byte slots[MAX_RANK];
    for (int k = 0; k < space.rank; k++) slots[k] = labels[space.basis[state][k]];
    return space.straightened(slots);
  }

  // False if a symmetry alone makes the block vanish.
  bool keep(Move move, const Site* sites, int size, std::uint64_t suspects) {
    move.sign = 1, move.touched = 0;
    for (int i = 0; i < size; i++) {
      Space& space = *sites[i].space;
      if (!(suspects >> i & 1) || !space.rank) continue;
      Form labels = relabelling(sites, move, i);
      if (space.basis.size() == 1) {
        // Together these carry a character of a finite group, so their sizes multiply to one.
        const Space::Value& value = moved(space, 0, labels.data());
        move.sign *= value.vector.first->number > 0 ? value.sign : -value.sign;
      } else if (move.source[i] != i ||
                 !std::is_sorted(labels.begin(), labels.begin() + space.labels)) {
        move.touched |= std::uint64_t(1) << i;
      }
    }
    if (move.touched) moves_.push_back(move);
    return move.touched || move.sign > 0;
  }

  bool find_moves(const Graph& g, const Site* sites, const std::vector<Order>& automorphisms) {
    moves_.clear();
    Move move = {};
    std::iota(move.source.begin(), move.source.end(), 0);
    for (int e = 0; e + 1 < g.edges; e++) {
      auto [i, j] = g.ends[e];
      // Loops are swapped within a factor's space.
      if (g.ends[e] != g.ends[e + 1] || i == j) continue;
      std::iota(move.images, move.images + g.edges, 0);
      std::swap(move.images[e], move.images[e + 1]);
      if (!keep(move, sites, g.size, std::uint64_t(1) << i | std::uint64_t(1) << j)) return false;
    }
    for (const Order& order : automorphisms) {
      move.source = order;
      g.reordered(order, move.images);
      if (!keep(move, sites, g.size, ~std::uint64_t(0))) return false;
    }
    return true;
  }

  // Group the moves into clusters. False if one of them has no state left.
  bool tie(Block* block, Arena& arena) {
    std::uint64_t groups[MAX_FACTORS];
    int count = 0;
    for (const Move& move : moves_) {
      std::uint64_t joined = move.touched;
      for (int k = count - 1; k >= 0; k--)
        if (groups[k] & move.touched) joined |= groups[k], groups[k] = groups[--count];
      groups[count++] = joined;
    }
    block->cluster_count = count;
    block->clusters = arena.take<Cluster>(count);
    for (int k = 0; k < count; k++) {
      block->clusters[k] = {groups[k], quotient(block->sites(), groups[k])};
      if (block->clusters[k].quotient->survivors.empty()) return false;
    }
    return true;
  }

  const Solution* quotient(const Site* sites, std::uint64_t mask) {
    int members[MAX_FACTORS], count = 0;
    Space* spaces[MAX_FACTORS];
    for (std::uint64_t left = mask; left; left &= left - 1, count++)
      spaces[count] = sites[members[count] = __builtin_ctzll(left)].space;
    // The key is the spaces, and for each move its sign and each member's source and labels.
    key_.assign(1, count).append(reinterpret_cast<char*>(spaces), count * sizeof(Space*));
    std::size_t first_move = key_.size();
    for (const Move& move : moves_) {
      if (!(move.touched & mask)) continue;
      key_ += char(move.sign < 0);
      for (int k = 0; k < count; k++) {
        key_ += char(std::find(members, members + count, move.source[members[k]]) - members);
        Form labels = relabelling(sites, move, members[k]);
        key_.append(labels.begin(), labels.begin() + spaces[k]->labels);
      }
    }
    auto known = quotients_.find(key_);
    if (known != quotients_.end()) return &known->second;
    const Byte* key = reinterpret_cast<const Byte*>(key_.data());
    Solution solved = solve(spaces, count, key + first_move, key + key_.size());
    quotient_bytes_ += solved.entries.size() * sizeof(Entry) + 4 * solved.starts.size() + 256;
    return &quotients_.emplace(key_, std::move(solved)).first->second;
  }

  // Each state equals its image under each move.
  Solution solve(Space** spaces, int count, const Byte* moves, const Byte* end) {
    std::uint32_t strides[MAX_FACTORS], states = 1;
    Small denominator = 1;
    for (int k = count - 1; k >= 0; k--) {
      strides[k] = states, states *= spaces[k]->basis.size();
      denominator = times(denominator, spaces[k]->denominator);
    }
    Eliminator eliminator(states, poll_);
    Row row, spare;
    for (std::uint32_t state = 0; state < states; state++) {
      std::uint32_t digits[MAX_FACTORS];
      for (int k = 0; k < count; k++) digits[k] = state / strides[k] % spaces[k]->basis.size();
      for (const Byte* move = moves; move < end;) {
        row.assign(1, {0, *move++ ? -1 : 1});
        for (int k = 0; k < count; move += 1 + spaces[k++]->labels)
          multiply(row, spare, moved(*spaces[k], digits[move[0]], move + 1), strides[k]);
        poll_(1 + row.size());
        if (row.size() == 1 && row[0].column == state && row[0].number == denominator) continue;
        row.push_back({state, -denominator});
        eliminator.equate_to_zero(row);
      }
    }
    return eliminator.solution();
  }

  Poll& poll_;
  std::string key_;
  std::vector<Move> moves_;
  std::unordered_map<std::string, std::unique_ptr<Space>> spaces_;
  std::unordered_map<std::string, Solution> quotients_;
  std::size_t quotient_bytes_ = 0;
};

}  // namespace heatk
