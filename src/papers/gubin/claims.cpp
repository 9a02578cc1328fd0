// The correctness claims: what the filters decide.
#include <fmt/format.h>

#include "audit/judges/by_coq.hpp"
#include "audit/judges/correctness.hpp"
#include "audit/judges/uniform_errors.hpp"
#include "papers/gubin/filter.hpp"
#include "papers/gubin/paper.hpp"
#include "search/generate/cases.hpp"
#include "support/text.hpp"

namespace sataudit::papers::gubin {
namespace {

using audit::Context;
using audit::Ruling;
using audit::Verdict;

constexpr std::uint64_t hunted_cases = 10'000;

// Whether the grid of this assignment, whose bit v - 1 is variable v, is all true.
bool grid_is_true(const Matrix& matrix, const Formula& formula, unsigned assignment) {
  std::vector<unsigned> strings;
  for (const Clause clause : formula) {
    unsigned string = 0;
    for (std::size_t b = 0; b < clause.size(); ++b)
      string |= (assignment >> (clause[b].slot() - 1) & 1) << b;
    strings.push_back(string);
  }
  for (std::size_t i = 0; i < strings.size(); ++i) {
    for (std::size_t j = 0; j < strings.size(); ++j) {
      if (!matrix.at(i, strings[i], j, strings[j])) return false;
    }
  }
  return true;
}

Ruling judge_sound(const Context& context) {
  constexpr int most_variables = 8;
  const search::Cases cases(context.seed, Form::three, most_variables, {});
  const std::uint64_t formulas = context.effort(1'500, 30'000);
  std::uint64_t grids = 0;
  for (std::uint64_t index = 0; index < formulas; ++index) {
    const Formula formula = cases.make(index);
    const Matrix start(formula);
    std::vector<unsigned> solutions;
    for (unsigned assignment = 0; assignment < 1U << formula.variables(); ++assignment) {
      if (grid_is_true(start, formula, assignment)) solutions.push_back(assignment);
    }
    grids += solutions.size();
    for (const Algorithm& algorithm : algorithms()) {
      Matrix end = start;
      deplete(end, filter_of(algorithm.target()), {.count = true, .deadline = context.deadline});
      for (const unsigned solution : solutions) {
        if (grid_is_true(end, formula, solution)) continue;
        return {Verdict::contradicted,
                fmt::format("{} depletes a solution grid of case {}.", algorithm.name, index)};
      }
    }
  }
  const Target basic = algorithms().front().target();
  Ruling ruling = audit::judge_never(basic, Fault::wrong_unsat, context, hunted_cases);
  ruling.evidence =
      fmt::format("As implemented, all four filters keep all {} of {} on up to {} variables. {}",
                  count_of(grids, "solution grid"), count_of(formulas, "formula"), most_variables,
                  ruling.evidence);
  return audit::prove_sound(std::move(ruling), theory_of(basic)->coq.value(),
                            "the basic algorithm keeps every solution grid, and gives an all-false "
                            "box for no satisfiable formula of one to three literals a clause",
                            context);
}

// The printed index makes formula 6.1 stricter, so it is judged by the theorem's other half.
std::string printed_index_evidence(const Algorithm& square, const Context& context,
                                   Ruling& ruling) {
  const Ruling printed =
      audit::judge_never(square.target({{"index", "mu"}}), Fault::wrong_unsat, context, 500);
  if (printed.findings.empty()) return " With the index as printed: " + printed.evidence;
  ruling.findings.push_back(printed.findings.front());
  return fmt::format(
      " With the index as printed, the theorem fails the other way: the filter rejects a "
      "satisfiable formula of {}.",
      evidence::size_of(printed.findings.front().formula));
}

}  // namespace

audit::Paper paper() {
  audit::Paper paper{.name = "gubin",
                     .author = "Sergey Gubin",
                     .title = "A polynomial time algorithm for 3-SAT",
                     .main_claim = "gubin.basic-decides",
                     .algorithms = algorithms()};
  paper.claims.push_back(
      {"gubin.sound", "§2–3",
       "Depletion keeps every solution grid, so \"unsatisfiable\" is always right.",
       "Depletion is that of §3, formula 3.1. The filters of §4 to §6 are only tested, with ν in "
       "formula 6.1.",
       judge_sound});
  struct Theorem {
    std::string_view id, where, filter, reading;
  };
  const std::vector<Theorem> theorems{
      {"basic", "Theorem 3.1", "basic algorithm", ""},
      {"async", "Theorem 4.1", "asynchronous algorithm",
       "The sweeps repeat until nothing changes. That is the kinder reading: one sweep depletes no "
       "more than many, so it misses the same formulas."},
      {"triangular", "Theorem 5.1", "triangular algorithm",
       "The sweeps repeat until nothing changes."},
      {"square", "Theorem 6.1", "square algorithm",
       "Formula 6.1 prints μ where formula 3.2 has ν. Both are tried; ν is the kinder reading."}};
  for (std::size_t i = 0; i < theorems.size(); ++i) {
    const Theorem& theorem = theorems[i];
    const auto judge = [algorithm = paper.algorithms.at(i)](const Context& context) {
      Ruling ruling =
          audit::judge_never(algorithm.target(), Fault::wrong_sat, context, hunted_cases);
      if (filter_of(algorithm.target()).kind == Filter::Kind::square)
        ruling.evidence += printed_index_evidence(algorithm, context, ruling);
      return ruling;
    };
    paper.claims.push_back(
        {fmt::format("gubin.{}-decides", theorem.id), std::string(theorem.where),
         fmt::format("The {} gives an all-false box for every unsatisfiable formula.",
                     theorem.filter),
         std::string(theorem.reading), judge});
  }
  paper.claims.push_back(
      audit::uniform_question("gubin.uniform", paper.algorithms.front().target(), {50, 70, 90}, 8));
  add_lemmas(paper);
  add_time_claims(paper);
  paper.algorithms.push_back(element_reader());
  return paper;
}

}  // namespace sataudit::papers::gubin
