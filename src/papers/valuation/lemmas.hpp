// The checks behind the paper's lemmas, in rationals and on the code that the algorithms run. Each
// takes a part of its statement as an argument, so that a test can hand it a false one.
#pragma once

#include <gmpxx.h>

#include <array>
#include <functional>
#include <optional>

#include "audit/judges/lemma.hpp"
#include "papers/valuation/climb.hpp"
#include "papers/valuation/clustered.hpp"
#include "solver/controls/walks.hpp"

namespace sataudit::papers::valuation {

// The walk of one variable, in walk_lemmas.cpp. State i is the valuation i/M.

using StateLaw = std::function<mpq_class(int resolution, int state)>;
// Proposition 3.
mpq_class printed_stationary(int resolution, int state);
audit::LemmaCheck check_stationary(int most_resolution, const StateLaw& law);
// Proposition 5: the limit of p(0, state) over the steps that have the parity of the state.
mpq_class printed_limit(int resolution, int state);
audit::LemmaCheck check_limits(int most_resolution, const StateLaw& law);

// Appendix A3: an entry of A^exponent for M = 4.
using PowerLaw = std::function<mpq_class(int exponent, int from, int to)>;
mpq_class printed_power(int exponent, int from, int to);
audit::LemmaCheck check_powers(int most_exponent, const PowerLaw& law);

// For M = 1 a step has the law of Schöning's with this choice of clause, from every assignment that
// is no model of a formula of up to so many clauses and variables.
audit::LemmaCheck check_schoening_step(int most_variables, int most_clauses, ClauseChoice choice);

// The clustered expression, in cluster_lemmas.cpp.

// Visits each formula of three literals a clause within the sizes, up to renaming and negation.
void for_each_small_formula(int most_variables, int most_clauses,
                            const std::function<void(const Formula&)>& visit);

audit::LemmaCheck check_clustered(const std::function<Clustered(const Formula&)>& construct,
                                  int most_clauses, int most_core_clauses,
                                  const Deadline& deadline = {});

// No step lowers the valuation of E*, from any valuations of a cluster in multiples of 1/parts.
using ClimbStep = std::function<double(const Cubic&, double current)>;
audit::LemmaCheck check_climb(const ClimbStep& step, int parts, const Deadline& deadline = {});

struct ClusterRow {
  std::array<int, 4> values;   // x, a, b, c
  std::array<int, 3> clauses;  // x or a, x or b, not x or c
  std::optional<int> delta;    // of flipping x; none in a starred row
};
std::vector<ClusterRow> printed_cluster_table();
audit::LemmaCheck check_cluster_table(const std::vector<ClusterRow>& table);

// The unsatisfied clauses of a cluster that are claimed to offer a flip with delta >= 0.
enum class Offering { primary_clauses, all_clauses };
audit::LemmaCheck check_flip_lemma(int most_clauses, Offering offering);

}  // namespace sataudit::papers::valuation
