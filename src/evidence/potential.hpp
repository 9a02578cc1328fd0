// The potential-function argument behind a SuccessBound. The potential of a state is a product of
// fixed factors, each raised to a count that is taken from the state. The bound holds on member k
// of a family under three conditions: the expected initial potential is at most start^k, a solved
// state has potential at least 1, and a step adds at most drift^k in expectation. Coq proves the
// conditions for every k, for its own definition of the algorithm. potential_check.hpp checks them
// for small k on the C++ implementation.
#pragma once

#include <gmpxx.h>

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "evidence/finding.hpp"
#include "evidence/theorem.hpp"
#include "solver/stochastic/stochastic_search.hpp"

namespace sataudit::evidence {

struct PotentialArgument {
  // The readings that the argument covers, each a StochasticSolver, with the largest budget that is
  // tried.
  std::vector<Target> readings;
  // The family's name and the numbers. An entry has a copy, and is checked on its own.
  SuccessBound proposed;

  std::function<Formula(int k)> member;
  int largest = 0;  // the largest k for which a member is built
  // The exponent of each factor in a state, with the factors in the order of their names.
  std::function<std::vector<unsigned>(const Target&, const Formula&,
                                      const StochasticSearch::State&)>
      counts;
  std::vector<int> exhausted;  // members on which every reachable state is checked
  std::vector<int> sampled;    // members on which the states of sample runs are checked

  // The name M of a Coq module that defines `chance` and `family`. The module MProof has
  // `is_ordinary`, and `check_sound`, which takes the factors, the start and the drift.
  std::string module;
  std::vector<std::string_view> sources;
};

// Reads "3" or "4/5". Throws Error for anything else.
mpq_class parse_fraction(const std::string& text);

mpq_class raised_to(const mpq_class& base, unsigned long exponent);

// start^k + steps drift^k.
mpq_class value_of(const SuccessBound& bound, std::uint64_t k, std::uint64_t steps);

// Throws Error unless the target is a StochasticSolver. The formula must outlive the search.
std::unique_ptr<StochasticSearch> search_of(const Target& target, const Formula& formula);

// The first member on which the proposed bound is at most `at_most`, for the first reading. Throws
// Error if there is none, and Expired.
Finding first_hard_member(const PotentialArgument& argument, const std::string& at_most,
                          const Deadline& deadline);

// States `has_model`, `in_family`, `bounded`, `rarely_solved` and `claim_is_false` of a finding
// with a bound and a model. Only numbers of the finding go into the file. Throws Error if one of
// them is malformed.
CoqFile state_bound(const Finding& finding, const PotentialArgument& argument);

}  // namespace sataudit::evidence
