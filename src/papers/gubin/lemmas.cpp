// The paper's statements about the matrix, each put to Z3 for all formulas or matrices of a size.
#include "papers/gubin/lemmas.hpp"

#include <fmt/format.h>

#include "papers/gubin/filter.hpp"
#include "papers/gubin/paper.hpp"
#include "search/generate/family.hpp"
#include "support/text.hpp"

namespace sataudit::papers::gubin {
namespace {

// For each clause, a literal for each string of its truth table.
using StringLiterals = std::vector<search::Literals>;

// Calls visit() with the two strings of each false element on or below the diagonal.
template <typename Visit>
void for_each_false_element(const Matrix& matrix, const StringLiterals& strings, Visit visit) {
  for (std::size_t i = 0; i < matrix.clauses(); ++i) {
    for (std::size_t j = 0; j <= i; ++j) {
      for (unsigned mu = 0; mu < matrix.strings(i); ++mu) {
        for (unsigned nu = 0; nu < matrix.strings(j); ++nu) {
          if (matrix.at(i, mu, j, nu) && matrix.at(j, nu, i, mu)) continue;
          visit(strings[i][mu], strings[j][nu]);
        }
      }
    }
  }
}

// The matrix is that of all clauses there are; a formula's own is the part for its clauses.
Formula grid_without_model(int variables, const Matrix& matrix) {
  search::Circuit circuit;
  const search::SymbolicFormula symbolic(circuit, variables, 1);
  symbolic.require_unsatisfiable();
  StringLiterals in_grid(matrix.clauses());
  for (std::size_t i = 0; i < matrix.clauses(); ++i) {
    for (unsigned mu = 0; mu < matrix.strings(i); ++mu) in_grid[i].push_back(circuit.input());
    search::Literals some = in_grid[i];
    some.push_back(~symbolic.holds(symbolic.candidates()[i]));
    circuit.require(some);
  }
  for_each_false_element(matrix, in_grid, [&](Literal a, Literal b) { circuit.require({~a, ~b}); });
  return circuit.formula();
}

// The circuit's first variables are those of the formula.
Formula model_without_grid(const Formula& all, const Matrix& matrix) {
  search::Circuit circuit;
  for (int v = 0; v < all.variables(); ++v) circuit.input();
  StringLiterals in_grid(matrix.clauses());
  for (std::size_t i = 0; i < matrix.clauses(); ++i) {
    const Literal held = circuit.input();
    search::Literals satisfied(all[i].begin(), all[i].end());
    satisfied.push_back(~held);
    circuit.require(satisfied);
    for (unsigned mu = 0; mu < matrix.strings(i); ++mu) {
      search::Literals agrees{held};
      for (std::size_t b = 0; b < all[i].size(); ++b) {
        agrees.emplace_back(all[i][b].variable(), (mu >> b & 1) != 0);
      }
      in_grid[i].push_back(circuit.all(agrees));
    }
  }
  search::Literals some_false;
  for_each_false_element(matrix, in_grid, [&](Literal a, Literal b) {
    some_false.push_back(circuit.only_if_both(a, b));
  });
  circuit.require(some_false);
  return circuit.formula();
}

// Any matrix of 8 x 8 boxes whose box (0, column) is all false, with a true element after so many
// iterations of formula 3.2. That formula has no negation, so "true only if" is all that it takes.
Formula survivor_of_false_box(int clauses, int column, int iterations) {
  const int side = 8 * clauses;
  search::Circuit circuit;
  const auto unknown_matrix = [&] {
    search::Literals elements(static_cast<std::size_t>(side) * side);
    for (Literal& element : elements) element = circuit.input();
    return elements;
  };
  search::Literals matrix = unknown_matrix();
  for (int place = 0; place < 64; ++place) {
    circuit.require({~matrix[place / 8 * side + 8 * column + place % 8]});
  }
  for (int s = 0; s < iterations; ++s) {
    const search::Literals next = unknown_matrix();
    for (int place = 0; place < side * side; ++place) {
      for (int k = 0; k < clauses; ++k) {
        search::Literals support{~next[place]};
        for (int alpha = 8 * k; alpha < 8 * k + 8; ++alpha) {
          support.push_back(circuit.only_if_both(matrix[place / side * side + alpha],
                                                 matrix[alpha * side + place % side]));
        }
        circuit.require(support);
      }
    }
    matrix = next;
  }
  circuit.require(matrix);
  return circuit.formula();
}

audit::Ruling judge_grid(const audit::Context& context) {
  const int variables = context.effort(4, 5);
  const auto build = [](const Formula& formula) { return Matrix(formula); };
  return audit::ruling_on(
      check_grid_theorem(variables, build, context.deadline),
      fmt::format("Z3 proves both directions at once for all 2^{} formulas on {} variables, with "
                  "the matrix that the filters use: no unsatisfiable formula has a solution grid, "
                  "and the grid of every model is all true.",
                  search::all_clauses(variables, 1, 3).size(), variables));
}

audit::Ruling judge_spread(const audit::Context& context) {
  const int most_clauses = context.effort(4, 6);
  audit::LemmaCheck check;
  for (int m = 1; m <= most_clauses; ++m) check.add(check_spread(m, 2, context.deadline));

  Random random(context.seed);
  std::uint64_t runs = 0;
  for (int drawn = context.effort(100, 2000); drawn > 0; --drawn) {
    const int variables = random.between(4, 8);
    const Formula formula = search::uniform_formula(random, variables, 6 * variables);
    Matrix matrix(formula);
    deplete(matrix, {.stop_at_pattern = true}, {.deadline = context.deadline});
    if (!matrix.has_false_box()) continue;
    ++runs;
    deplete(matrix, {.sweeps = 2});
    check.expect(matrix.true_elements() == 0,
                 [&] { return "elements are left for " + audit::in_brackets(formula); });
  }
  return audit::ruling_on(
      check, fmt::format("Z3 proves it for every Boolean matrix of up to {0} × {0} boxes, whether "
                         "or not a formula gives it. The basic filter also does so in all {1} on "
                         "random formulas in which such a box arose.",
                         most_clauses, count_of(runs, "run")));
}

}  // namespace

audit::LemmaCheck check_grid_theorem(int variables,
                                     const std::function<Matrix(const Formula&)>& build,
                                     const Deadline& deadline) {
  const Formula all = search::to_formula(search::all_clauses(variables, 1, 3));
  const Matrix matrix = build(all);
  audit::LemmaCheck check;
  check.expect_no_model(grid_without_model(variables, matrix),
                        "an unsatisfiable formula with a solution grid", deadline);
  check.expect_no_model(model_without_grid(all, matrix), "a model whose grid has a false element",
                        deadline);
  return check;
}

audit::LemmaCheck check_spread(int clauses, int iterations, const Deadline& deadline) {
  audit::LemmaCheck check;
  // Up to the order of clauses, a box is on the diagonal or next to it.
  for (int column = 0; column < std::min(clauses, 2); ++column) {
    check.expect_no_model(
        survivor_of_false_box(clauses, column, iterations),
        fmt::format("a matrix of {0} × {0} boxes that keeps a true element for {1}", clauses,
                    count_of(iterations, "iteration")),
        deadline);
  }
  return check;
}

void add_lemmas(audit::Paper& paper) {
  paper.theory = theory_of;
  paper.add({
      {"gubin.grid", "Theorem 2.1",
       "A formula is satisfiable exactly when its matrix has a solution grid.", "", judge_grid},
      {"gubin.every-element", "Theorem 3.1",
       "Every element that survives the basic algorithm lies on a solution grid.",
       "It is tried on satisfiable formulas too, which is the kinder reading. Self-reduction makes "
       "each variable in turn true if the algorithm then still says yes.",
       judge_every_element},
      {"gubin.spread", "§3", "An all-false box empties the matrix within two iterations.", "",
       judge_spread},
  });
}

}  // namespace sataudit::papers::gubin
