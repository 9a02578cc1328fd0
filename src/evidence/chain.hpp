// The Markov chain of a randomised algorithm on one formula. It is unfolded from the start and step
// functions that run the algorithm, by calling them with every sequence of choices.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "solver/stochastic/stochastic_search.hpp"
#include "solver/target.hpp"

namespace sataudit::evidence {

struct Chain {
  // All states that hold a model are merged into `success`, and all states from which no model can
  // be reached into `dead_end`. Neither has moves. The moves of `origin` choose the initial state,
  // which costs no step.
  static constexpr std::uint32_t success = 0;
  static constexpr std::uint32_t dead_end = 1;
  static constexpr std::uint32_t origin = 2;

  struct Fraction {
    std::uint64_t above = 1;
    std::uint64_t below = 1;
  };
  struct Move {
    std::uint32_t to = 0;
    std::uint32_t probability = 0;  // an index into `probabilities`
  };

  std::vector<std::vector<Move>> moves;  // for each state; two may lead to the same state
  std::vector<Fraction> probabilities;
  Budget budget;
};

// Nothing if the chain has more than `most_moves` moves, or is on course for far more. Throws
// Expired.
std::optional<Chain> unfold(StochasticSearch& search, std::size_t most_moves,
                            const Deadline& deadline);

// The same for a target, which has a chain only if its solver is a StochasticSolver.
std::optional<Chain> chain_of(const Target& target, const Formula& formula, std::size_t most_moves,
                              const Deadline& deadline = {});

}  // namespace sataudit::evidence
