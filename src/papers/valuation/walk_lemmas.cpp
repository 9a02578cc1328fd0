// The statements about one variable's walk. Its matrix is not copied from the paper: it comes from
// the step that `valuation-walk` runs, called with every sequence of choices.
#include <fmt/format.h>

#include <map>
#include <numeric>

#include "evidence/step_law.hpp"
#include "papers/valuation/lemmas.hpp"
#include "papers/valuation/paper.hpp"
#include "papers/valuation/walk.hpp"
#include "support/text.hpp"

namespace sataudit::papers::valuation {
namespace {

using Distribution = std::vector<mpq_class>;
using Transitions = std::vector<std::map<int, mpq_class>>;  // a sparse row for each state

// The law of a step, given that it takes the first of three variables.
Transitions walk_matrix(int resolution) {
  const Formula formula(3, {{1, 2, 3}, {-1, 2, 3}});
  ValuationWalk walk(formula, {.resolution = static_cast<std::uint32_t>(resolution)}, {});
  Transitions matrix(resolution + 1);
  for (std::uint32_t level = 0; level < matrix.size(); ++level) {
    for (const auto& [state, probability] : evidence::law_of_step(walk, {0, level, 0, 0})) {
      if (state[2] + state[3] == 0) matrix[level][static_cast<int>(state[1])] += 3 * probability;
    }
  }
  return matrix;
}

Distribution after_steps(Distribution from, const Transitions& matrix, int steps) {
  for (; steps > 0; --steps) {
    Distribution to(from.size());
    for (std::size_t i = 0; i < from.size(); ++i) {
      for (const auto& [j, probability] : matrix[i]) to[j] += from[i] * probability;
    }
    from = std::move(to);
  }
  return from;
}

Distribution certainly(int state, int resolution) {
  Distribution distribution(resolution + 1);
  distribution[state] = 1;
  return distribution;
}

mpq_class total_of(const Distribution& distribution) {
  return std::accumulate(distribution.begin(), distribution.end(), mpq_class(0));
}

audit::Ruling judge_stationary(const audit::Context& context) {
  const int most = context.effort(100, 1000);
  return audit::ruling_on(
      check_stationary(most, printed_stationary),
      fmt::format(
          "For M = 1 to {}, in exact rationals and with the matrix of the implemented step, "
          "the printed law sums to 1 and one step leaves it as it is.",
          most));
}

audit::Ruling judge_limits(const audit::Context& context) {
  const int most = context.effort(24, 64);
  return audit::ruling_on(
      check_limits(most, printed_limit),
      fmt::format("For M = 1 to {}, in exact rationals: each step changes the class, the printed "
                  "limits on each class sum to 1, and a step takes those of one class to those of "
                  "the other. From every even state, 2M steps can reach 0, so the walk converges "
                  "to these limits.",
                  most));
}

audit::Ruling judge_powers(const audit::Context& context) {
  const int most = context.effort(200, 2000);
  return audit::ruling_on(check_powers(2 * most, printed_power),
                          fmt::format("All 25 entries of A^(2k−1) and of A^(2k) equal the printed "
                                      "ones for k = 1 to {}, in exact rationals.",
                                      most));
}

audit::Ruling judge_m1(const audit::Context& context) {
  const int variables = context.effort(5, 6);
  const int clauses = context.effort(4, 5);
  const audit::LemmaCheck check = check_schoening_step(variables, clauses, ClauseChoice::random);
  return audit::ruling_on(
      check,
      fmt::format("The two implemented steps have exactly the same law from each of the {} "
                  "that are no model, over all formulas of up to {} variables and {} clauses "
                  "up to renaming. The budgets differ: 4n² steps against 3n.",
                  count_of(check.cases, "assignment"), variables, clauses));
}

}  // namespace

mpq_class printed_stationary(int resolution, int state) {
  return mpq_class(1) / (state == 0 || state == resolution ? 2 * resolution : resolution);
}

audit::LemmaCheck check_stationary(int most_resolution, const StateLaw& law) {
  audit::LemmaCheck check;
  for (int m = 1; m <= most_resolution; ++m) {
    Distribution claimed;
    for (int state = 0; state <= m; ++state) claimed.push_back(law(m, state));
    check.expect(total_of(claimed) == 1 && after_steps(claimed, walk_matrix(m), 1) == claimed,
                 [&] { return fmt::format("for M = {} the law is not a stationary one", m); });
  }
  return check;
}

mpq_class printed_limit(int resolution, int state) {
  return mpq_class(state == 0 || state == resolution ? 1 : 2) / resolution;
}

// If some power of the two-step chain can reach one state from all, the chain converges to its only
// stationary law (Doeblin's condition).
audit::LemmaCheck check_limits(int most_resolution, const StateLaw& law) {
  audit::LemmaCheck check;
  for (int m = 1; m <= most_resolution; ++m) {
    const Transitions matrix = walk_matrix(m);
    std::array<Distribution, 2> limits{Distribution(m + 1), Distribution(m + 1)};
    bool converges = true;
    for (int state = 0; state <= m; ++state) {
      limits[state % 2][state] = law(m, state);
      for (const auto& move : matrix[state]) converges = converges && (move.first + state) % 2 == 1;
      if (state % 2 == 0) {
        converges = converges && after_steps(certainly(state, m), matrix, 2 * m)[0] > 0;
      }
    }
    check.expect(converges && total_of(limits[0]) == 1 &&
                     after_steps(limits[0], matrix, 1) == limits[1] &&
                     after_steps(limits[1], matrix, 1) == limits[0],
                 [&] { return fmt::format("for M = {} these are not the limits", m); });
  }
  return check;
}

mpq_class printed_power(int exponent, int from, int to) {
  const mpq_class half(1, 2);
  const mpq_class p(mpz_class(1) << ((exponent + 1) / 2));  // 2^k
  const mpq_class o = 0;
  using Row = std::array<mpq_class, 5>;
  const std::array<Row, 3> odd{Row{o, (p / 2 + 1) / p, o, (p / 2 - 1) / p, o},
                               Row{(p / 2 + 1) / (2 * p), o, half, o, (p / 2 - 1) / (2 * p)},
                               Row{o, half, o, half, o}};
  const std::array<Row, 3> even{Row{(p / 2 + 1) / (2 * p), o, half, o, (p / 2 - 1) / (2 * p)},
                                Row{o, (p + 1) / (2 * p), o, (p - 1) / (2 * p), o},
                                Row{half / 2, o, half, o, half / 2}};
  // The last two rows are printed as the first two, reversed.
  const std::array<Row, 3>& rows = exponent % 2 == 1 ? odd : even;
  return from <= 2 ? rows.at(from).at(to) : rows.at(4 - from).at(4 - to);
}

audit::LemmaCheck check_powers(int most_exponent, const PowerLaw& law) {
  constexpr int resolution = 4;
  const Transitions matrix = walk_matrix(resolution);
  audit::LemmaCheck check;
  for (int from = 0; from <= resolution; ++from) {
    Distribution row = certainly(from, resolution);
    for (int exponent = 1; exponent <= most_exponent; ++exponent) {
      row = after_steps(row, matrix, 1);
      for (int to = 0; to <= resolution; ++to) {
        check.expect(row[to] == law(exponent, from, to), [&] {
          return fmt::format("entry ({}, {}) of A^{} is {}", from + 1, to + 1, exponent,
                             row[to].get_str());
        });
      }
    }
  }
  return check;
}

audit::LemmaCheck check_schoening_step(int most_variables, int most_clauses, ClauseChoice choice) {
  audit::LemmaCheck check;
  for_each_small_formula(most_variables, most_clauses, [&](const Formula& formula) {
    ValuationWalk walk(formula, {.resolution = 1}, {});
    const auto schoening = uniform_walk(formula, {}, choice, {});
    for (std::uint32_t values = 0; values < 1U << formula.variables(); ++values) {
      StochasticSearch::State state{0};
      for (int place = 0; place < formula.variables(); ++place)
        state.push_back(values >> place & 1);
      schoening->restore(state);
      if (schoening->solved()) continue;
      check.expect(evidence::law_of_step(walk, state) == evidence::law_of_step(*schoening, state),
                   [&] { return "the steps differ on " + audit::in_brackets(formula); });
    }
  });
  return check;
}

void add_walk_lemmas(audit::Paper& paper) {
  paper.add({
      {"valuation.stationary", "Proposition 3",
       "A variable's walk has the stationary law 1/(2M) at both ends and 1/M between them.",
       "The sentence on a variable at 1 is cut off; as in the printed matrix, it moves down.",
       judge_stationary},
      {"valuation.limits", "Proposition 5",
       "The walk has period 2, and on each class tends to 1/M at the ends and 2/M between them.",
       "", judge_limits},
      {"valuation.powers", "Appendix A3",
       "For M = 4 the powers of the matrix have the printed closed forms.", "", judge_powers},
      {"valuation.m1", "§2", "With M = 1 a step is a step of Schöning's algorithm.",
       "Schöning's \"some clause\" is a uniformly random one. With M = 1 no variable can start at "
       "1/2, so only the step is compared.",
       judge_m1},
  });
}

}  // namespace sataudit::papers::valuation
