// The family and the potential of Walk.v and WalkProof.v, on the implemented states.
#include <algorithm>

#include "papers/valuation/paper.hpp"

namespace sataudit::papers::valuation {
namespace {

constexpr std::string_view walk_source =
#include "embedded/Walk.v.inc"
    ;
constexpr std::string_view walk_proof =
#include "embedded/WalkProof.v.inc"
    ;

// Two of the first four variables are true, and any two true ones make all true.
Formula avalanche(int k) {
  const int n = k + 2;
  Formula formula(n, {{1, 2, 3}, {1, 2, 4}, {1, 3, 4}, {2, 3, 4}});
  for (Variable x = 1; x <= n; ++x) {
    for (Variable y = 1; y <= n; ++y) {
      for (Variable z = y + 1; z <= n; ++z) {
        if (x != y && x != z) formula.add({Literal(x), ~Literal(y), ~Literal(z)});
      }
    }
  }
  return formula;
}

std::vector<unsigned> below_one(const Target& /*target*/, const Formula& formula,
                                const StochasticSearch::State& levels) {
  const auto n = static_cast<unsigned>(formula.variables());
  return {n - static_cast<unsigned>(std::ranges::count(levels, n))};
}

}  // namespace

evidence::PotentialArgument avalanche_argument(std::vector<Target> readings) {
  return {.readings = std::move(readings),
          .proposed = {.family = "avalanche",
                       .potential = {{"below", "1/4"}},
                       .start = "1/2",
                       .drift = "1/4"},
          .member = avalanche,
          .largest = 60,
          .counts = below_one,
          .exhausted = {2, 3},
          .sampled = {4, 6},
          .module = "Walk",
          .sources = {walk_source, walk_proof}};
}

}  // namespace sataudit::papers::valuation
