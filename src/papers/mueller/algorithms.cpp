#include "papers/mueller/clashes.hpp"
#include "papers/mueller/listing.hpp"
#include "papers/mueller/paper.hpp"

namespace sataudit::papers::mueller {
namespace {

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
    const PossibleClauses start(formula);
    PossibleClauses end = start;
    run_passes(end, tuples_, run);
    return surviving_clauses(start, end);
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
