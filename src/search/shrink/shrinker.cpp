#include "search/shrink/shrinker.hpp"

#include <algorithm>
#include <bit>
#include <unordered_set>

#include "search/shrink/cuts.hpp"
#include "search/shrink/passes.hpp"
#include "support/parallel.hpp"
#include "support/random.hpp"

namespace sataudit::search {
namespace {

// Goes once through the ranges of one length of one pass: forwards in the first attempt, backwards
// in the second, and from anywhere in later ones.
struct Sweep {
  const Pass* pass;
  const ShrinkOptions* options;
  std::size_t length;
  int attempt;
  std::size_t turn = 0;

  std::optional<Formula> next(const Formula& formula) {
    const std::size_t places = pass->places(formula);
    const std::size_t ranges = (places + length - 1) / length;
    const std::size_t start = attempt < 2 ? 0 : (mix(attempt) >> 48) * ranges >> 16;
    while (turn < ranges) {
      options->deadline.check();
      const std::size_t first =
          (start + (attempt % 2 == 0 ? turn : ranges - 1 - turn)) % ranges * length;
      ++turn;
      if (auto smaller =
              candidate(formula, options->form, *pass, first, std::min(first + length, places)))
        return smaller;
    }
    return std::nullopt;
  }

  // The same turn comes again, as other places have moved into it.
  void succeeded(const Formula& /*before*/, const Formula& /*after*/) { --turn; }
};

class Shrinker {
 public:
  Shrinker(const Predicate& holds, const ShrinkOptions& options)
      : holds_(holds), options_(options) {}

  // Returns false if it was cut short. Each stage finds less for a test than the one before: large
  // cuts, then single steps, then ranges of every length, which only make sure of the minimum.
  bool attempt(const Formula& start, int number) {
    current_ = start;
    number_ = number;
    try {
      cut_coarsely();
      while (any_pass_gains(false) || any_pass_gains(true)) {
      }
      return true;
    } catch (const Expired&) {
      return false;
    } catch (const std::bad_alloc&) {
      return false;
    }
  }

  const Formula& current() const { return current_; }
  std::uint64_t tests() const { return tests_; }

 private:
  // Tests the source's candidates, several at once, up to the first that holds. That becomes the
  // current formula, and the source goes back to where it was when it had given that one.
  template <typename Source>
  bool advance(Source& source) {
    struct Trial {
      Formula formula;
      std::uint64_t key;
      Source after;
      bool holds = false;
    };
    for (bool more = true; more;) {
      std::vector<Trial> trials;
      while (more && std::ssize(trials) < options_.jobs) {
        options_.deadline.check();
        auto smaller = source.next(current_);
        more = smaller.has_value();
        const std::uint64_t key = more ? smaller->hash() : 0;
        if (more && !refused_.contains(key)) trials.push_back({std::move(*smaller), key, source});
      }
      parallel_for(trials.size(), options_.jobs,
                   [&](std::size_t i) { trials[i].holds = holds_(trials[i].formula); });
      for (Trial& trial : trials) {
        if (refused_.contains(trial.key)) continue;  // the same as an earlier one of this batch
        if (tests_++ >= options_.most_tests) throw Expired();
        if (!trial.holds) {
          refused_.insert(trial.key);
          continue;
        }
        source = trial.after;
        source.succeeded(current_, trial.formula);
        current_ = std::move(trial.formula);
        if (options_.progress) options_.progress(current_);
        return true;
      }
    }
    return false;
  }

  void cut_coarsely() {
    Cuts cuts(current_, options_.form, number_, options_.deadline);
    while (advance(cuts)) {
    }
  }

  // Stops at the first that does, so that the cheaper ones have their turn again. Renumbering is
  // always by ranges, as gaps can be long.
  bool any_pass_gains(bool by_ranges) {
    for (const Pass& pass : passes()) {
      const bool ranges = pass.in_ranges && (by_ranges || &pass == &passes()[renumbering]);
      if (by_ranges && !ranges) continue;
      bool gained = false;
      for (std::size_t length = ranges ? std::bit_ceil(pass.places(current_)) : 1; length > 0;
           length /= 2) {
        for (Sweep sweep{&pass, &options_, length, number_}; advance(sweep);) gained = true;
      }
      if (gained) return true;
    }
    return false;
  }

  const Predicate& holds_;
  const ShrinkOptions& options_;
  Formula current_;
  int number_ = 0;
  std::unordered_set<std::uint64_t> refused_;
  std::uint64_t tests_ = 0;
};

}  // namespace

Shrunk shrink(const Formula& formula, const Predicate& holds, const ShrinkOptions& options) {
  Shrinker shrinker(holds, options);
  Shrunk best;
  for (int number = 0; number < options.attempts; ++number) {
    const bool minimal = shrinker.attempt(formula, number);
    if (number == 0 || extent_of(shrinker.current()) < extent_of(best.formula))
      best = {shrinker.current(), minimal};
    if (!minimal || best.formula.size() <= 1 || shrinker.tests() > options.enough_tests) break;
  }
  best.tests = shrinker.tests();
  return best;
}

std::vector<std::string> pass_names() {
  std::vector<std::string> names;
  for (const Pass& pass : passes()) names.emplace_back(pass.name);
  return names;
}

}  // namespace sataudit::search
