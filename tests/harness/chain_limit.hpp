#pragma once

#include <gmpxx.h>

#include <optional>
#include <vector>

#include "evidence/chain.hpp"

namespace sataudit::evidence {

// The exact probability that one try with no limit on its steps finds no model. There is no result
// if the chain has both a dead end and a cycle through several states.
inline std::optional<mpq_class> failure_in_the_limit(const Chain& chain) {
  const auto probability = [&](const Chain::Move& move) -> mpq_class {
    const Chain::Fraction& fraction = chain.probabilities[move.probability];
    return mpq_class(fraction.above) / fraction.below;
  };
  // A state passes its mass on once all the states that lead to it have.
  std::vector<std::size_t> waiting(chain.moves.size());
  for (std::uint32_t from = 0; from < chain.moves.size(); ++from) {
    for (const Chain::Move& move : chain.moves[from]) waiting[move.to] += move.to != from;
  }
  if (waiting[Chain::dead_end] == 0) return mpq_class(0);
  std::vector<mpq_class> masses(chain.moves.size());
  masses[Chain::origin] = 1;
  std::vector<std::uint32_t> ready{Chain::origin};
  for (std::size_t i = 0; i < ready.size(); ++i) {
    const std::uint32_t from = ready[i];
    mpq_class leaving = 1;
    for (const Chain::Move& move : chain.moves[from]) {
      if (move.to == from) leaving -= probability(move);
    }
    for (const Chain::Move& move : chain.moves[from]) {
      if (move.to == from) continue;
      masses[move.to] += masses[from] * probability(move) / leaving;
      if (--waiting[move.to] == 0) ready.push_back(move.to);
    }
  }
  if (masses[Chain::success] + masses[Chain::dead_end] != 1) return std::nullopt;
  return masses[Chain::dead_end];
}

}  // namespace sataudit::evidence
