#include "solver/cadical.hpp"

#include <cadical.hpp>
#include <unordered_map>

namespace sataudit {
namespace {

class StopAtDeadline final : public CaDiCaL::Terminator {
 public:
  explicit StopAtDeadline(const Deadline& deadline) : deadline_(deadline) {}
  bool terminate() override { return deadline_.expired(); }

 private:
  Deadline deadline_;
};

constexpr int cadical_satisfiable = 10;
constexpr int cadical_unsatisfiable = 20;

void set_up_cadical(CaDiCaL::Solver& solver) {
  solver.set("quiet", 1);
  // Newer versions would add variables, and with them steps that unit propagation does not prove.
  if (CaDiCaL::Solver::is_valid_option("factor")) solver.set("factor", 0);
}

}  // namespace

// CaDiCaL takes memory for every number up to the highest, so the variables are renumbered.
struct IncrementalCadical::State final : CaDiCaL::Terminator {
  bool terminate() override { return deadline.expired(); }

  int renumbered(int literal) {
    const int variable = numbers.try_emplace(std::abs(literal), numbers.size() + 1).first->second;
    return literal > 0 ? variable : -variable;
  }

  Deadline deadline;
  CaDiCaL::Solver solver;
  std::unordered_map<int, int> numbers;
};

IncrementalCadical::IncrementalCadical() : state_(std::make_unique<State>()) {
  set_up_cadical(state_->solver);
  state_->solver.connect_terminator(state_.get());
}

IncrementalCadical::~IncrementalCadical() = default;

void IncrementalCadical::add(const std::vector<int>& clause) {
  for (const int literal : clause) state_->solver.add(state_->renumbered(literal));
  state_->solver.add(0);
}

bool IncrementalCadical::has_model(const std::vector<int>& assumptions, const Deadline& deadline) {
  state_->deadline = deadline;
  for (const int literal : assumptions) state_->solver.assume(state_->renumbered(literal));
  const int status = state_->solver.solve();
  if (status == 0) throw Expired();
  return status == cadical_satisfiable;
}

Outcome solve_with_cadical(const Formula& formula, const CadicalRun& run) {
  StopAtDeadline stop(run.deadline);
  CaDiCaL::Solver solver;
  set_up_cadical(solver);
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
  if (status == cadical_unsatisfiable) return {.answer = Answer::unsat};
  if (status != cadical_satisfiable) {
    run.deadline.check();
    return {};
  }
  Assignment model;
  for (Variable v = solver.vars(); v >= 1; --v) model.set(Literal(v, solver.val(v) > 0));
  return {.answer = Answer::sat, .model = std::move(model)};
}

}  // namespace sataudit
