#include "solver/controls/controls.hpp"

#include "checkers/z3_oracle.hpp"
#include "cnf/compact.hpp"
#include "solver/controls/consistency.hpp"
#include "solver/controls/walks.hpp"

namespace sataudit {
namespace {

class Z3Control : public Solver {
 public:
  Traits traits() const override { return {}; }

  Outcome solve(const Formula& formula, const Run& run) const override {
    const Compact input = compact(formula);
    const auto model = checkers::z3_model(input.formula, run.deadline);
    if (!model) return {.answer = Answer::unsat};
    return {.answer = Answer::sat, .model = input.restore(*model)};
  }
};

}  // namespace

std::vector<Algorithm> controls() {
  std::vector<Algorithm> list{{"z3",
                               "the reference solver",
                               {},
                               [](const Parameters&) { return std::make_shared<Z3Control>(); }},
                              {"dpll", "backtracking with unit propagation", {}, make_dpll}};
  for (Algorithm& walk : control_walks()) list.push_back(std::move(walk));
  list.push_back(consistency());
  return list;
}

}  // namespace sataudit
