// Random walks on complete assignments. Each step takes an unsatisfied clause and makes one of its
// literals true. The counters are `tries` and `flips`.
#pragma once

#include <memory>

#include "solver/stochastic/stochastic_search.hpp"
#include "solver/target.hpp"

namespace sataudit {

// Which unsatisfied clause a step takes.
enum class ClauseChoice { random, first };

// The walk that takes each literal of the clause with equal probability. Its state has a value, 0
// or 1, for each slot.
std::unique_ptr<StochasticSearch> uniform_walk(const Formula& formula, Budget budget,
                                               ClauseChoice choice, const Run& run,
                                               Answer given_up = Answer::unknown);

// The parameter `tries`: how often a walk starts from a new random assignment.
Parameter tries_parameter();

// The parameter `give-up`: what a walk answers when its budget is spent.
Parameter give_up_parameter();
Answer given_up_answer(const Parameters& parameters);

// WalkSAT as in Selman, Kautz and Cohen, "Noise strategies for improving local search".
Algorithm walksat();

// WalkSAT and Papadimitriou's walk: controls for the tests of randomised algorithms.
std::vector<Algorithm> control_walks();

}  // namespace sataudit
