// The statements about the clustered expression E*, in appendices A2 and A4.
#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "checkers/model.hpp"
#include "checkers/z3_oracle.hpp"
#include "papers/valuation/lemmas.hpp"
#include "papers/valuation/paper.hpp"
#include "search/enumerate/cores.hpp"
#include "solver/parts/flip_counts.hpp"
#include "support/text.hpp"

namespace sataudit::papers::valuation {
namespace {

// Definition 3. Every double is a rational.
mpq_class exact_valuation(const Formula& formula, const Valuation& valuation) {
  mpq_class product = 1;
  for (const Clause clause : formula) {
    mpq_class either = 0;
    for (const Literal literal : clause) {
      const mpq_class value(valuation[literal.slot()]);
      const mpq_class own = literal.positive() ? value : 1 - value;
      either += own - either * own;
    }
    product *= either;
  }
  return product;
}

// The variables of the clauses that hold `variable`.
std::set<Variable> cluster_of(const Formula& formula, Variable variable) {
  std::set<Variable> cluster;
  for (const Clause clause : formula) {
    if (std::ranges::count(clause, variable, &Literal::variable) == 0) continue;
    for (const Literal literal : clause) cluster.insert(literal.variable());
  }
  return cluster;
}

int delta_of(const FlipCounts<Tracked::makes>& counts, Variable variable) {
  return counts.makes(variable) - counts.breaks(variable);
}

audit::Ruling judge_clustered(const audit::Context& context) {
  const int clauses = context.effort(3, 4);
  const int core_clauses = context.effort(9, 10);
  const audit::LemmaCheck check =
      check_clustered(clustered, clauses, core_clauses, context.deadline);
  return audit::ruling_on(
      check,
      fmt::format("Z3 gives E and E* the same answer, a model of E* gives one of E, and the sizes "
                  "are as stated, for {}: up to renaming, all of up to {} clauses, all minimally "
                  "unsatisfiable ones of up to {}, and each of those without its last clause.",
                  count_of(check.cases, "formula"), clauses, core_clauses));
}

audit::Ruling judge_climb_monotone(const audit::Context& context) {
  const int parts = context.effort(4, 8);
  const audit::LemmaCheck check = check_climb(maximiser, parts, context.deadline);
  return audit::ruling_on(
      check, fmt::format(
                 "In exact rationals, the implemented step does not lower the valuation of E* in "
                 "any of {}: both types of cluster, for a variable that occurs once, twice or more "
                 "often, with all valuations of the cluster in multiples of 1/{}.",
                 count_of(check.cases, "case"), parts));
}

audit::Ruling judge_cluster_table(const audit::Context& /*context*/) {
  const std::vector<ClusterRow> rows = printed_cluster_table();
  audit::Ruling ruling = audit::ruling_on(
      check_cluster_table(rows),
      fmt::format("All {} rows are as printed: the clauses' values, the stars, and make − break as "
                  "the implemented algorithm counts it.",
                  rows.size()));
  Table table{"The printed table of the cluster (x ∨ a)(x ∨ b)(¬x ∨ c).",
              {"x", "a", "b", "c", "x ∨ a", "x ∨ b", "¬x ∨ c", "Δ"}};
  for (const ClusterRow& row : rows) {
    std::vector<std::string>& cells = table.rows.emplace_back();
    for (const int value : row.values) cells.push_back(std::to_string(value));
    for (const int value : row.clauses) cells.push_back(std::to_string(value));
    cells.push_back(row.delta ? std::to_string(*row.delta) : "*");
  }
  ruling.exhibits.emplace_back(table);
  return ruling;
}

audit::Ruling judge_flip_lemma(const audit::Context& context) {
  const int clauses = context.effort(3, 4);
  const audit::LemmaCheck check = check_flip_lemma(clauses, Offering::primary_clauses);
  return audit::ruling_on(
      check, fmt::format("Flipping the primary variable has Δ ≥ 0 for each of the {} that E* has, "
                         "over all its assignments and all formulas of up to {} clauses up to "
                         "renaming. The lemma does not say that a positive flip ever comes.",
                         count_of(check.cases, "unsatisfied primary clause"), clauses));
}

}  // namespace

void for_each_small_formula(int most_variables, int most_clauses,
                            const std::function<void(const Formula&)>& visit) {
  for (int clauses = 1; clauses <= most_clauses; ++clauses) {
    for (int variables = 3; variables <= std::min(most_variables, 3 * clauses); ++variables) {
      search::all_formulas(variables, clauses, 3, 3)
          .for_each_leaf({}, [&](const search::ShortFormula& f) { visit(search::to_formula(f)); });
    }
  }
}

audit::LemmaCheck check_clustered(const std::function<Clustered(const Formula&)>& construct,
                                  int most_clauses, int most_core_clauses,
                                  const Deadline& deadline) {
  audit::LemmaCheck check;
  const auto try_formula = [&](const Formula& formula) {
    const Clustered star = construct(formula);
    const auto model = checkers::z3_model(star.formula, deadline);
    const bool agrees = model ? checkers::is_model(formula, star.project(*model))
                              : !checkers::z3_satisfiable(formula, deadline);
    const bool sized =
        star.formula.slots() - 1 == 3 * formula.size() && star.formula.size() == 4 * formula.size();
    check.expect(agrees && sized, [&] {
      return fmt::format("E* has the wrong {} for {}", agrees ? "size" : "models",
                         audit::in_brackets(formula));
    });
  };
  for_each_small_formula(3 * most_clauses, most_clauses, try_formula);
  for (int clauses = 1; clauses <= most_core_clauses; ++clauses) {
    search::all_cores({.clauses = clauses, .least_width = 3})
        .for_each_leaf({}, [&](const search::ShortFormula& core) {
          try_formula(search::to_formula(core));
          try_formula(search::to_formula(std::span(core).first(core.size() - 1)));
        });
  }
  return check;
}

audit::LemmaCheck check_climb(const ClimbStep& step, int parts, const Deadline& deadline) {
  // Variables 1 to 4 give each kind of cluster.
  const Formula star = clustered(Formula(6, {{1, 2, 3}, {-1, -2, -4}, {1, 5, 6}})).formula;
  const Occurrences occurrences(star);
  audit::LemmaCheck check;
  for (Variable x = 1; x <= star.variables(); ++x) {
    const std::set<Variable> cluster = cluster_of(star, x);
    for (std::uint64_t code = 0;; ++code) {
      deadline.check();
      Valuation valuation(star.slots(), 0.5);
      std::uint64_t digits = code;
      for (const Variable v : cluster) {
        valuation[v] = static_cast<double>(digits % (parts + 1)) / parts;
        digits /= parts + 1;
      }
      if (digits > 0) break;
      const mpq_class before = exact_valuation(star, valuation);
      valuation[x] = step(cluster_cubic(star, occurrences, x, valuation), valuation[x]);
      const mpq_class after = exact_valuation(star, valuation);
      check.expect(after >= before, [&] {
        return fmt::format("a step on variable {} of {} lowers the valuation from {} to {}", x,
                           audit::in_brackets(star), before.get_d(), after.get_d());
      });
    }
  }
  return check;
}

std::vector<ClusterRow> printed_cluster_table() {
  const std::nullopt_t star = std::nullopt;
  return {{{0, 0, 0, 0}, {0, 0, 1}, +1},   {{1, 0, 0, 0}, {1, 1, 0}, -1},
          {{0, 1, 0, 0}, {1, 0, 1}, 0},    {{1, 1, 0, 0}, {1, 1, 0}, 0},
          {{0, 0, 1, 0}, {0, 1, 1}, 0},    {{1, 0, 1, 0}, {1, 1, 0}, 0},
          {{0, 0, 0, 1}, {0, 0, 1}, +2},   {{1, 0, 0, 1}, {1, 1, 1}, star},
          {{0, 1, 1, 0}, {1, 1, 1}, star}, {{1, 1, 1, 0}, {1, 1, 0}, +1},
          {{0, 1, 0, 1}, {1, 0, 1}, +1},   {{1, 1, 0, 1}, {1, 1, 1}, star},
          {{0, 0, 1, 1}, {0, 1, 1}, +1},   {{1, 0, 1, 1}, {1, 1, 1}, star},
          {{0, 1, 1, 1}, {1, 1, 1}, star}, {{1, 1, 1, 1}, {1, 1, 1}, star}};
}

audit::LemmaCheck check_cluster_table(const std::vector<ClusterRow>& table) {
  FlipCounts<Tracked::makes> counts(Formula(4, {{1, 2}, {1, 3}, {-1, 4}}));
  audit::LemmaCheck check;
  std::set<std::array<int, 4>> assignments;
  for (const ClusterRow& row : table) {
    assignments.insert(row.values);
    FlipCounts<Tracked::makes>::Values values{0};
    values.insert(values.end(), row.values.begin(), row.values.end());
    counts.assign(values);
    const std::array<int, 3> clauses{counts.satisfied(0), counts.satisfied(1), counts.satisfied(2)};
    const bool delta_fits =
        counts.unsatisfied().empty() ? !row.delta : row.delta == delta_of(counts, 1);
    check.expect(clauses == row.clauses && delta_fits,
                 [&] { return fmt::format("row {} is wrong", check.cases); });
  }
  check.expect(assignments.size() == 16, [] { return "an assignment has no row"; });
  return check;
}

audit::LemmaCheck check_flip_lemma(int most_clauses, Offering offering) {
  audit::LemmaCheck check;
  for_each_small_formula(3 * most_clauses, most_clauses, [&](const Formula& formula) {
    const Formula star = clustered(formula).formula;
    FlipCounts<Tracked::makes> counts(star);
    FlipCounts<Tracked::makes>::Values values(star.slots());
    for (std::uint32_t code = 0; code < 1U << star.variables(); ++code) {
      for (std::size_t slot = 1; slot < values.size(); ++slot)
        values[slot] = code >> (slot - 1) & 1;
      counts.assign(values);
      for (const std::uint32_t index : counts.unsatisfied()) {
        for (const Literal literal : counts.formula()[index]) {
          // A clause is primary for a variable that has the same sign in its clause of three.
          const bool primary = star.literals()[literal.slot() - 1] == literal;
          if (!primary && offering == Offering::primary_clauses) continue;
          check.expect(delta_of(counts, literal.variable()) >= 0, [&] {
            return fmt::format("flipping variable {} of {} can lose a clause", literal.variable(),
                               audit::in_brackets(star));
          });
        }
      }
    }
  });
  return check;
}

void add_cluster_lemmas(audit::Paper& paper) {
  paper.add({
      {"valuation.clustered", "Appendices A2, A4",
       "E* is satisfiable exactly when E is, and has 3c variables and 4c clauses.",
       "A variable that occurs once has a cycle of one clause, which is a tautology.",
       judge_clustered},
      {"valuation.climb-monotone", "Appendix A2",
       "No step of the hill climber lowers the valuation of E*.", "", judge_climb_monotone},
      {"valuation.cluster-table", "Appendix A4",
       "The table of a cluster's 16 assignments is right.", "", judge_cluster_table},
      {"valuation.flip-lemma", "Appendix A4",
       "An unsatisfied primary clause offers a flip with Δ ≥ 0.", "", judge_flip_lemma},
  });
}

}  // namespace sataudit::papers::valuation
