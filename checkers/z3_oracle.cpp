// Making a Z3 context costs forty times as much as solving a small formula, so one for each
// thread is kept. A formula that is large, or that this context does not decide quickly, gets Z3's
// SAT engine in a context and a thread of its own, which the caller interrupts at the deadline.
#include "checkers/z3_oracle.hpp"

#include <memory>
#include <unordered_map>

#include "checkers/z3_check.hpp"
#include "cnf/compact.hpp"
#include "support/error.hpp"
#include "support/pool.hpp"

namespace sataudit::checkers {
namespace {

constexpr std::size_t small_literals = 3000;
constexpr unsigned quick_conflicts = 3000;
constexpr int uses_of_a_context = 20'000;  // a context's memory grows with each use

class Z3Session {
 public:
  explicit Z3Session(bool quick)
      : solver_(quick ? z3::solver(context_, z3::solver::simple())
                      : z3::tactic(context_, "sat").mk_solver()) {
    solver_.set("ctrl_c", false);  // else each check replaces the handler of SIGINT, with no lock
    if (quick) solver_.set("max_conflicts", quick_conflicts);
  }

  z3::solver& solver() { return solver_; }
  bool worn() { return ++uses_ > uses_of_a_context; }

  void add(const Formula& formula, const Deadline& deadline) {
    std::vector<Z3_ast> literals;
    for (const Clause clause : formula) {
      if (formula.literals().size() > small_literals) deadline.check();
      literals.clear();
      for (const Literal literal : clause) literals.push_back(term(literal));
      const auto width = static_cast<unsigned>(literals.size());
      solver_.add(width == 0 ? context_.bool_val(false)
                             : z3::expr(context_, Z3_mk_or(context_, width, literals.data())));
    }
  }

  // Z3 throws unless the last check found a model.
  Assignment model(const Formula& formula) {
    const z3::model found = solver_.get_model();
    Assignment values;
    for (const Literal literal : formula.literals()) {
      const Variable v = literal.variable();
      if (!values.has_value(v))
        values.set(Literal(v, found.eval(term(Literal(v)), true).is_true()));
    }
    return values;
  }

 private:
  const z3::expr& term(Literal literal) {
    if (const auto known = terms_.find(literal.dimacs()); known != terms_.end())
      return known->second;
    const z3::expr atom =
        context_.constant(context_.int_symbol(literal.variable()), context_.bool_sort());
    return terms_.emplace(literal.dimacs(), literal.positive() ? atom : !atom).first->second;
  }

  z3::context context_;
  z3::solver solver_;
  std::unordered_map<int, z3::expr> terms_;
  int uses_ = 0;
};

// Fills `model`, unless that is null.
bool z3_decide(const Formula& formula, const Deadline& deadline, Assignment* model) {
  deadline.check();
  if (formula.literals().size() <= small_literals) {
    static auto& kept = *new Pool<Z3Session>;  // never destroyed: Z3 may be gone first
    std::unique_ptr<Z3Session> session = kept.take();
    if (!session || session->worn()) session = std::make_unique<Z3Session>(true);
    session->solver().push();
    session->add(formula, deadline);
    const z3::check_result result = session->solver().check();
    if (result == z3::sat && model != nullptr) *model = session->model(formula);
    session->solver().pop();
    kept.give_back(std::move(session));
    if (result != z3::unknown) return result == z3::sat;
  }
  Z3Session session(false);
  session.add(formula, deadline);
  const z3::check_result result = check_until(session.solver(), deadline);
  if (result == z3::unknown) fail("Z3 gives no answer: {}", session.solver().reason_unknown());
  if (result == z3::sat && model != nullptr) *model = session.model(formula);
  return result == z3::sat;
}

}  // namespace

bool z3_satisfiable(const Formula& formula, const Deadline& deadline) {
  return z3_decide(formula, deadline, nullptr);
}

std::optional<Assignment> z3_model(const Formula& formula, const Deadline& deadline) {
  Assignment model;
  if (!z3_decide(formula, deadline, &model)) return std::nullopt;
  return completed_for(formula, model);
}

}  // namespace sataudit::checkers
