#include "solver/cadical.hpp"

#include <cadical.hpp>

namespace sataudit {
namespace {

class StopAtDeadline final : public CaDiCaL::Terminator {
 public:
  explicit StopAtDeadline(const Deadline& deadline) : deadline_(deadline) {}
  bool terminate() override { return deadline_.expired(); }

 private:
  Deadline deadline_;
};

}  // namespace

Outcome solve_with_cadical(const Formula& formula, const CadicalRun& run) {
  constexpr int satisfiable = 10;
  constexpr int unsatisfiable = 20;
  StopAtDeadline stop(run.deadline);
  CaDiCaL::Solver solver;
  solver.set("quiet", 1);
  // Newer versions would add variables, and with them steps that unit propagation does not prove.
  if (CaDiCaL::Solver::is_valid_option("factor")) solver.set("factor", 0);
  if (run.proof != nullptr) {
    solver.set("binary", 1);
    solver.trace_proof(run.proof, "proof");
  }
  solver.connect_terminator(&stop);
  for (std::size_t i = 0; i < formula.size(); ++i) {
    if (i % 4096 == 4095) run.deadline.check();
    for (const Literal literal : formula[i]) solver.add(literal.dimacs());
    solver.add(0);
  }
  solver.limit("conflicts", run.conflicts);
  const int status = solver.solve();
  if (status == unsatisfiable) return {.answer = Answer::unsat};
  if (status != satisfiable) {
    run.deadline.check();
    return {};
  }
  Assignment model;
  for (Variable v = solver.vars(); v >= 1; --v) model.set(Literal(v, solver.val(v) > 0));
  return {.answer = Answer::sat, .model = std::move(model)};
}

}  // namespace sataudit
