#include "solver/parts/linear_system.hpp"

#include "checkers/z3_check.hpp"
#include "support/error.hpp"
#include "support/pool.hpp"

namespace sataudit {
namespace {

// A context costs more to make than a small system does to solve.
struct Simplex {
  Simplex() {
    solver.set("ctrl_c", false);
    solver.set("arith.solver", 2U);  // the older simplex, which is the quicker on these
  }

  z3::context context;
  z3::solver solver{context, z3::solver::simple()};
  int uses_left = 2000;  // a context's memory grows with each use
};

}  // namespace

bool is_feasible(const LinearSystem& system, const Deadline& deadline,
                 std::vector<std::string>* point) {
  static auto& kept = *new Pool<Simplex>;  // never destroyed: Z3 may be gone first
  deadline.check();
  std::unique_ptr<Simplex> simplex = kept.take();
  if (!simplex || --simplex->uses_left == 0) simplex = std::make_unique<Simplex>();
  z3::context& context = simplex->context;
  z3::solver& solver = simplex->solver;
  z3::check_result result = z3::unknown;
  {
    solver.push();
    std::vector<z3::expr> unknowns;
    for (std::size_t i = 0; i < system.unknowns; ++i) {
      unknowns.push_back(
          context.constant(context.int_symbol(static_cast<int>(i)), context.real_sort()));
      solver.add(unknowns.back() >= 0);
    }
    for (const LinearSystem::Row& row : system.rows) {
      deadline.check();
      z3::expr_vector terms(context);
      for (const auto& [factor, unknown] : row.terms)
        terms.push_back(factor == 1 ? unknowns[unknown] : factor * unknowns[unknown]);
      const z3::expr sum = terms.empty() ? context.real_val(0) : z3::sum(terms);
      solver.add(sum >= row.constant);
      if (!row.at_least) solver.add(sum <= row.constant);
    }
    result = checkers::check_until(solver, deadline);
    if (result == z3::unknown) fail("Z3 gives no answer: {}", solver.reason_unknown());
    for (std::size_t i = 0; i < unknowns.size() && result == z3::sat && point != nullptr; ++i)
      point->emplace_back(
          Z3_get_numeral_string(context, solver.get_model().eval(unknowns[i], true)));
    solver.pop();
  }
  kept.give_back(std::move(simplex));
  return result == z3::sat;
}

}  // namespace sataudit
