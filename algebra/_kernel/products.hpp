// Sums of products of derivatives of polynomials, term by term, as in products.py.
#pragma once

#include <utility>

#include "reduction.hpp"

namespace heatk {

// Of one view. Each is a level of recursion.
constexpr std::size_t MAX_DERIVATIVES = 32;

// Some terms with their labels renamed, and then differentiated. Python owns what it points to.
struct View {
  const Terms* terms;
  const Byte* renaming;
  const Byte* derivatives;  // pairs: by which vector, and in which direction
  std::size_t derivative_count;
};

struct Product {
  Int number;
  std::vector<View> views;
};

// Hands each term of a product to a sink, if its tag is the wanted one under a mask.
template <class Sink>
class Expansion {
 public:
  Expansion(Sink& sink, Poll& poll, bool contracted) : sink_(sink), poll_(poll), contracted_(contracted) {
    std::iota(same_.begin(), same_.end(), 0);
  }

  void run(const Product& product, int tag, int mask) {
    views_ = &product.views, mask_ = mask, largest_ = width_ = 0, derivatives_ = 0;
    int count = views_->size();
    limit(count && count <= MAX_FACTORS, "it has too many factors");
    for (int i = 0; i < count; i++) {
      const View& view = (*views_)[i];
      if (view.terms->size() > terms(largest_).size()) largest_ = i;
      derivatives_ += view.derivative_count;
      std::iota(names_[i], names_[i] + LINK, width_);
      limit((width_ += view.terms->width) <= LINK, "it has too many summed indices");
      std::copy(view.renaming + LINK, view.renaming + 256, names_[i] + LINK);
      limit(std::equal(names_[i] + NAME, names_[i] + 256, same_.begin() + NAME), "it is malformed");
      limit(*std::max_element(names_[i] + LINK, names_[i] + NAME) <= X, "it is malformed");
      limit(view.derivative_count <= MAX_DERIVATIVES, "it has too many derivatives");
      for (std::size_t k = 0; k < 2 * view.derivative_count; k++)
        limit(view.derivatives[k] <= X, "it is malformed");
    }
    choose(0, tag, product.number);
  }

 private:
  // Places that hold the same label and are interchangeable: one slot, or a factor's derivatives.
  struct Group {
    Byte* places[MAX_ORDER];
    int count;
  };

  // The derivatives of a product of runs have one graph, if they hit the same factors. A path has
  // the place of each factor that was hit.
  using Path = std::uint64_t;
  static constexpr std::size_t PLACE_BITS = 9, MAX_PATH = 64 / PLACE_BITS;
  static_assert(MAX_LENGTH <= 1 << PLACE_BITS);

  struct Known {
    std::uint64_t choice = 0;
    Path path;
    Reducer::Route route;
  };

  const Terms& terms(int i) const { return *(*views_)[i].terms; }

  // Choose a run of each factor. The largest comes last, where a wrong tag costs least.
  void choose(int i, Byte tag, Int number) {
    if (i == largest_) return choose(i + 1, tag, number);
    bool last = i == int(views_->size());
    const std::vector<Byte>& tags = terms(last ? largest_ : i).tags;
    poll_(1 + tags.size() / 64);
    for (std::size_t run = 0, end = tags.size(), mask = mask_; run < end; run++) {
      if (last && (tags[run] ^ tag) & mask) continue;
      runs_[last ? largest_ : i] = run;
      if (!last) choose(i + 1, tag - tags[run], number);
      else if (!together(number)) choice_++, one_by_one(0, monomial_, number);
    }
  }

  std::size_t first_term(int i) const { return terms(i).runs[runs_[i]]; }
  std::size_t end_term(int i) const { return terms(i).runs[runs_[i] + 1]; }

  Byte* write(int i, std::size_t term, Byte* out) {
    const Byte *m = terms(i).monomial(term), *end = m + terms(i).length(term), *names = names_[i];
    limit(out - monomial_ + (end - m) <= MAX_LENGTH, "it is too long");
    for (starts_[i] = out; m < end;) *out++ = names[*m++];
    return starts_[i + 1] = out;
  }

  void one_by_one(std::size_t i, Byte* out, Int number) {
    if (i == views_->size()) return differentiate(0, 0, number, nullptr, 0);
    for (std::size_t term = first_term(i); term < end_term(i); term++)
      one_by_one(i + 1, write(i, term, out), times(number, terms(i).numbers[term]));
  }

  // All products of some runs have one graph. So each run is straightened by itself, and only
  // numbers are multiplied out. This is what makes a product of two long jets affordable.
  bool together(Int number) {
    if constexpr (!std::is_same_v<Sink, Reducer>) {
      return false;
    } else {
      int count = views_->size(), place = 0;
      bool single = true;
      for (int i = 0; i < count; i++) single &= end_term(i) - first_term(i) == 1;
      if (contracted_ || derivatives_ || single) return false;
      Byte* end = monomial_;
      for (int i = 0; i < count; i++) end = write(i, first_term(i), end);
      Reducer::Route route;
      if (!sink_.find_route(monomial_, end - monomial_, route)) return false;
      if (!route.block->states) return true;
      if (dense_.size() < route.block->states) dense_.resize(route.block->states);
      left_.assign(1, {0, number});
      for (int i = 0; i < count; i++) {
        right_.clear();
        for (std::size_t term = first_term(i); term < end_term(i); term++) {
          write(i, term, starts_[i]);
          auto collect = [&](std::uint32_t state, Int value) {
            if (!dense_[state]) right_.push_back({state, 0});
            dense_[state] = plus(dense_[state], value);
          };
          sink_.straighten(route, place, starts_[i], starts_[i + 1], terms(i).numbers[term], collect);
        }
        for (const Byte* f = starts_[i]; f < starts_[i + 1]; f += HEAD + legs_of(f)) place++;
        both_.clear();
        for (auto [state, value] : right_) {
          if (!(value = std::exchange(dense_[state], 0))) continue;
          poll_(left_.size());
          Int* sums = route.block->sums + state;
          for (auto [other, factor] : left_) {
            if (i + 1 < count) both_.push_back({state + other, times(value, factor)});
            else sums[other] = plus(sums[other], times(value, factor));
          }
        }
        left_.swap(both_);
      }
      return true;
    }
  }

  // Each derivative from the k-th of view i on. The second of two equal ones starts `after` the first.
  void differentiate(std::size_t i, std::size_t k, Int number, const Byte* after, Path path) {
    poll_();
    while (i < views_->size() && k == (*views_)[i].derivative_count) i++, k = 0;
    if (i == views_->size()) return contracted_ ? contract(number) : emit(number, path);
    const View& view = (*views_)[i];
    const Byte *pair = view.derivatives + 2 * k, old = pair[0], direction = pair[1];
    bool twice = !after && k + 1 < view.derivative_count && old != direction && pair[2] == old &&
                 pair[3] == direction;
    Byte* f = starts_[i];
    auto replace = [&](Byte* place, int count, bool apart) {
      *place = direction;
      differentiate(i, k + 1, times<Int>(number, apart ? 2 * count : count), twice ? place : nullptr,
                    path << PLACE_BITS | (f - monomial_));
      *place = old;
    };
    while (f < starts_[i + 1]) {
      Byte *derivatives = f + HEAD + rank_of(f[1]), *end = f + HEAD + legs_of(f);
      for (Byte* slot = f + HEAD; slot < derivatives; slot++)
        if (*slot == old && (!after || slot > after)) replace(slot, 1, after);
      if (int count = !after || after < end ? std::count(derivatives, end, old) : 0)
        replace(std::find(derivatives, end, old), count, after && after < derivatives);
      f = end;
    }
  }

  // Wick's theorem: pair off the x in all ways. Each multigraph on the groups is made once.
  void contract(Int number) {
    int total = 0;
    Small ways = 1;
    group_count_ = 0;
    for (Byte* f = monomial_; f < starts_[views_->size()];) {
      Byte *derivatives = f + HEAD + rank_of(f[1]), *end = f + HEAD + legs_of(f);
      bool begun = false;
      for (Byte* place = f + HEAD; place < end; place++) {
        if (*place != X) continue;
        limit(width_ + ++total / 2 <= LINK && total <= MAX_ORDER, "it has too many summed indices");
        if (!begun) groups_[group_count_++].count = 0;
        Group& group = groups_[group_count_ - 1];
        group.places[group.count++] = place;
        ways *= group.count;
        begun = place >= derivatives;
      }
      f = end;
    }
    if (total % 2 == 0) pair_off(0, 0, 0, width_, ways, number);
  }

  // Join group i to group j or later. It has `run` edges to j already.
  void pair_off(int i, int j, int run, Byte label, Small ways, Int number) {
    while (i < group_count_ && !groups_[i].count) j = ++i, run = 0;
    if (i == group_count_) return emit(times<Int>(number, ways));
    Byte* first = groups_[i].places[--groups_[i].count];
    for (; j < group_count_; j++, run = 0) {
      if (!groups_[j].count) continue;
      Byte* second = groups_[j].places[--groups_[j].count];
      *first = *second = label;
      pair_off(i, j, run + 1, label + 1, ways / ((run + 1) * (1 + (i == j))), number);
      *second = X, groups_[j].count++;
    }
    *first = X, groups_[i].count++;
  }

  void emit(Int number) {
    poll_();
    sink_.add(monomial_, starts_[views_->size()] - monomial_, number);
  }

  void emit(Int number, [[maybe_unused]] Path path) {
    if constexpr (std::is_same_v<Sink, Reducer>) {
      int length = starts_[views_->size()] - monomial_;
      Known& known = known_[mixed(0, path) % std::size(known_)];
      if (known.choice != choice_ || known.path != path) {
        bool kept = derivatives_ <= MAX_PATH && sink_.find_route(monomial_, length, known.route);
        known.choice = kept ? choice_ : 0, known.path = path;
      }
      if (known.choice) return sink_.add(known.route, monomial_, length, number);
    }
    emit(number);
  }

  Sink& sink_;
  Poll& poll_;
  const bool contracted_;
  const std::vector<View>* views_ = nullptr;
  int mask_ = 0, largest_ = 0, width_ = 0, group_count_ = 0;
  std::size_t derivatives_ = 0;
  std::uint64_t choice_ = 0;  // counts the choices of runs
  Known known_[64];
  std::size_t runs_[MAX_FACTORS];
  std::array<Byte, 256> same_;
  std::vector<Int> dense_;
  std::vector<std::pair<std::uint32_t, Int>> left_, right_, both_;
  Byte names_[MAX_FACTORS][256], monomial_[MAX_LENGTH], *starts_[MAX_FACTORS + 1];
  Group groups_[MAX_ORDER];
};

// Adds up terms that are written alike, and uses no identity.
class Adder {
 public:
  explicit Adder(Poll& poll) : poll_(poll) {}

  void add(const Byte* monomial, int length, Int number) {
    std::uint64_t hash = hash_of(monomial, length);
    auto same = [&](std::size_t n) {
      return all_.length(n - 1) == length && std::equal(monomial, monomial + length, all_.monomial(n - 1));
    };
    if (std::size_t n = seen_.find(hash, same)) {
      all_.numbers[n - 1] = plus(all_.numbers[n - 1], number);
    } else {
      all_.append(monomial, length, number);
      seen_.insert(hash, all_.size());
    }
  }

  void finish(Result& result) {
    for (std::size_t i = 0; i < all_.size(); i++, poll_())
      if (all_.numbers[i]) result.terms.append(all_.monomial(i), all_.length(i), all_.numbers[i]);
    result.end_stretch(1);
    all_ = {}, seen_ = {};
  }

 private:
  Poll& poll_;
  Terms all_;
  Table<std::size_t> seen_;
};

// A large sum is done in pieces, by more bits of the tag, so that what it touches stays in the cache.
template <class Sink>
void sum_into(Sink& sink, Poll& poll, const std::vector<Product>& products, bool contracted,
              int shard, int shards, Result& result) {
  double size = 0;
  for (const Product& product : products) {
    double terms = 1;
    for (const View& view : product.views) terms *= view.terms->size() * (1 + view.derivative_count);
    size += terms;
  }
  int pieces = shards;
  while (pieces < 256 && size > 4e5 * pieces && size > 50.0 * pieces * products.size()) pieces *= 2;
  Expansion<Sink> expansion(sink, poll, contracted);
  for (int tag = shard; tag < pieces; tag += shards) {
    for (const Product& product : products) expansion.run(product, tag, pieces - 1);
    sink.finish(result);
  }
  result.normalize(poll);
}

// Each thread remembers graphs of its own, so no lock is needed.
inline void combine(const std::vector<Product>& products, bool reducing, bool contracted, int shard,
                    int shards, Stop stop, Result& result) {
  prepare_to_throw();
  static thread_local std::unique_ptr<Reducer> kept;
  limit(0 <= shard && shard < shards && shards <= 256 && !(shards & (shards - 1)), "it has no shard");
  // After an exception the reducer may hold half a sum, and is not put back.
  std::unique_ptr<Reducer> reducer = kept ? std::move(kept) : std::make_unique<Reducer>();
  reducer->poll.stop = stop;
  Adder adder(reducer->poll);
  if (reducing) sum_into(*reducer, reducer->poll, products, contracted, shard, shards, result);
  else sum_into(adder, reducer->poll, products, contracted, shard, shards, result);
  kept = std::move(reducer);
}

}  // namespace heatk
