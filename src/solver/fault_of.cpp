#include "solver/fault_of.hpp"

#include "checkers/model.hpp"
#include "checkers/z3_oracle.hpp"
#include "solver/oracle.hpp"

namespace sataudit {
namespace {

bool extends_to_model(const Formula& formula, const Assignment& partial, const Deadline& deadline) {
  Formula rest(formula.variables());
  for (const Clause clause : formula) {
    if (std::ranges::any_of(clause, [&](Literal each) { return partial.is_true(each); })) continue;
    if (std::ranges::all_of(clause, [&](Literal each) { return partial.is_false(each); }))
      return false;
    for (const Literal literal : clause) {
      if (!partial.is_false(literal)) rest.push(literal);
    }
    rest.close();
  }
  // Z3 has the last word on an accusation.
  return is_satisfiable(rest, Oracle::quick, deadline) ||
         (!checkers::is_large_for_z3(rest) && is_satisfiable(rest, Oracle::z3, deadline));
}

}  // namespace

bool has_checked_model(const Formula& formula, const Outcome& outcome) {
  return outcome.model && checkers::is_model(formula, *outcome.model);
}

std::optional<Fault> fault_of(Ending ending) {
  if (ending == Ending::answered) return std::nullopt;
  return ending == Ending::crash     ? Fault::crash
         : ending == Ending::timeout ? Fault::timeout
                                     : Fault::no_answer;
}

std::optional<Fault> fault_of(const Formula& formula, const Outcome& outcome, bool satisfiable,
                              const Deadline& deadline) {
  if (outcome.ending != Ending::answered) return fault_of(outcome.ending);
  if (outcome.answer == Answer::unsat && satisfiable) return Fault::wrong_unsat;
  if (outcome.answer != Answer::sat) return outcome.breach;
  if (!satisfiable) return Fault::wrong_sat;
  if (outcome.contradictory_model || (outcome.model && !has_checked_model(formula, outcome) &&
                                      !extends_to_model(formula, *outcome.model, deadline))) {
    return Fault::bad_model;
  }
  return outcome.breach;
}

bool shows_without_oracle(const Outcome& outcome, Fault fault) {
  return fault_of(outcome.ending) == fault || outcome.breach == fault;
}

std::optional<bool> satisfiability_needed(Fault fault) {
  if (fault == Fault::wrong_sat) return false;
  if (fault == Fault::wrong_unsat || fault == Fault::bad_model) return true;
  return std::nullopt;
}

}  // namespace sataudit
