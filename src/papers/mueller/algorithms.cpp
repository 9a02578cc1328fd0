#include <fmt/format.h>

#include "papers/mueller/clashes.hpp"
#include "papers/mueller/listing.hpp"
#include "papers/mueller/paper.hpp"

namespace sataudit::papers::mueller {
namespace {

Table surviving_clauses(const PossibleClauses& start, const PossibleClauses& end) {
  Table table{.caption = fmt::format(
                  "The possible clauses at the end, one row for each three variables and one "
                  "column for their signs: ● still active, × unmarked, blank if in the formula. {} "
                  "of {} stay active, and one is enough for the answer satisfiable.",
                  end.count_active(), end.size()),
              .header = {"variables", "000", "001", "010", "011", "100", "101", "110", "111"}};
  for (std::size_t k = 0; k < end.size(); ++k) {
    const ClauseType& type = end.types[k / 8];
    if (k % 8 == 0) table.rows.push_back({fmt::format("x{} x{} x{}", type[0], type[1], type[2])});
    table.rows.back().emplace_back(end.is_active(k) ? "●" : start.is_active(k) ? "×" : "");
  }
  return table;
}

class ListingSolver : public Solver {
 public:
  explicit ListingSolver(const Parameters& parameters)
      : tuples_(parameters.text("tuples") == "pairs" ? Tuples::pairs : Tuples::triples) {}

  Tuples tuples() const { return tuples_; }

  Traits traits() const override { return {.form = Form::exact_three, .hunt_variables = 15}; }

  Outcome solve(const Formula& formula, const Run& run) const override {
    PossibleClauses clauses(formula);
    Outcome outcome;
    outcome.counters = run_passes(clauses, tuples_, run);
    outcome.answer = clauses.count_active() > 0 ? Answer::sat : Answer::unsat;
    return outcome;
  }

  double memory_needed(const Formula& formula, const Run& run) const override {
    const double n = formula.variables();
    return n * n * n / 6 * (sizeof(ClauseType) + 1) +
           (run.literal ? 0 : Clashes::bytes_for(formula.variables()));
  }

  std::vector<Exhibit> explain(const Formula& formula, const Run& run) const override {
    if (formula.variables() > 8) return {};  // too large to look at
    const PossibleClauses start(formula);
    PossibleClauses end = start;
    run_passes(end, tuples_, run);
    return {surviving_clauses(start, end)};
  }

 private:
  Tuples tuples_;
};

}  // namespace

Tuples tuples_of(const Target& target) {
  return dynamic_cast<const ListingSolver&>(*target.solver).tuples();
}

std::vector<Algorithm> algorithms() {
  return {
      {"mueller",
       "Algorithm C (listing 4.2.6)",
       {{"tuples",
         "triples",
         "'pairs' leaves out the j loop (section 4.2.5)",
         {"triples", "pairs"}}},
       [](const Parameters& parameters) { return std::make_shared<ListingSolver>(parameters); }}};
}

}  // namespace sataudit::papers::mueller
