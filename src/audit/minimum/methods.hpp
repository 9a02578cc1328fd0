// The smallest counterexamples to a target of which nothing is known: every formula in order of
// size, one of each class under renaming and negation.
#pragma once

#include <vector>

#include "audit/minimum/minimum.hpp"
#include "audit/minimum/theory.hpp"

namespace sataudit::audit {

// There is no end to the formulas, so without a deadline or options.clauses the enumeration stops
// after this time.
inline constexpr double default_enumeration_seconds = 10;

Minimum minimum_by_enumeration(const Target& target, const MinimumOptions& options);

// Counterexamples to an algorithm that has a theory: by one SAT query, or by a search.

struct QueryAnswer {
  std::optional<Formula> counterexample;
  Formula query;
  std::string proof;  // if there is no counterexample, a checked LRAT refutation of the query
};

// Asks for an unsatisfiable formula that the algorithm accepts, on at most so many variables and
// clauses; the latter may be ExcludedSizes::any. Throws Expired.
QueryAnswer ask_for_counterexample(const Theory& theory, int variables, int clauses,
                                   const Deadline& deadline);

// The counterexample with fewest variables, and of those with fewest clauses, confirmed and
// archived. Nothing if there is none on up to theory.quick_variables variables. Throws Expired.
std::optional<evidence::Finding> smallest_by_queries(const Target& target, const Theory& theory,
                                                     const Options& options);

// Whether the target says "satisfiable". Throws Expired.
bool accepts(const Target& target, const Formula& formula, const Deadline& deadline = {});

// One round of search::descend(), whose sizes go by the number of the round. Throws Expired.
std::vector<Formula> search_round(const Target& target, const Theory& theory, std::uint64_t seed,
                                  std::uint64_t round, const Deadline& deadline);

// Rounds differ in their number of variables, which repeats with this period.
inline constexpr std::uint64_t rounds_in_cycle = 5;

}  // namespace sataudit::audit
