// The argument behind a SuccessBound. The potential of a state is a product of factors, one for
// each of some things that are counted in it. If on member k of a family it starts at most at
// start^k in the mean, is at least 1 in a solved state, and gains at most drift^k a step in the
// mean, then the bound holds. Coq proves the three conditions of its own definition of the
// algorithm for every k; potential_check.hpp checks them on the implemented one for small k.
#pragma once

#include <gmpxx.h>

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "evidence/coq_file.hpp"
#include "evidence/finding.hpp"
#include "solver/stochastic/stochastic_search.hpp"

namespace sataudit::evidence {

struct PotentialArgument {
  // The readings that it covers, each a StochasticSolver, with the largest budget that is tried.
  std::vector<Target> readings;
  // The family's name and the numbers. An entry has a copy, and is checked on its own.
  SuccessBound proposed;

  std::function<Formula(int k)> member;
  int largest = 0;  // of the members that are ever built
  // How often each factor is taken in a state, with the factors in the order of their names.
  std::function<std::vector<unsigned>(const Target&, const Formula&,
                                      const StochasticSearch::State&)>
      counts;
  std::vector<int> exhausted;  // members on which every reachable state is checked
  std::vector<int> sampled;    // members on which states of some runs are

  // A Coq module with `chance` and `family`. One of the same name and "Proof" has `is_ordinary`,
  // and `check_sound`, which takes the factors, the start and the drift.
  std::string module;
  std::vector<std::string_view> sources;
};

// Throws Error unless it is a whole number or a fraction of two.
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
// with a bound and a model. Only numbers of the finding go into the file. Throws Error if one is
// none.
CoqFile state_bound(const Finding& finding, const PotentialArgument& argument);

}  // namespace sataudit::evidence
