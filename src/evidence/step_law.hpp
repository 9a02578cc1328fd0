// The exact distribution of one step of a randomised algorithm, from its implemented step function.
#pragma once

#include <gmpxx.h>

#include <map>

#include "solver/stochastic/stochastic_search.hpp"

namespace sataudit::evidence {

using StepLaw = std::map<StochasticSearch::State, mpq_class>;

// Each state that a try can begin in, with its probability.
StepLaw law_of_start(StochasticSearch& search);

// Each state that one step from `from` can lead to, with its probability.
StepLaw law_of_step(StochasticSearch& search, const StochasticSearch::State& from);

}  // namespace sataudit::evidence
