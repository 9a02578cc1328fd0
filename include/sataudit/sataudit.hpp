// The library: wrap a function as a solver, then hunt, shrink or scale it. docs/library.md
// describes it.
#pragma once

#include <optional>
#include <string>
#include <type_traits>
#include <utility>

#include "audit/examine/one_formula.hpp"
#include "audit/hunt/hunt.hpp"
#include "cnf/dimacs.hpp"
#include "complexity/scale.hpp"
#include "solver/external/external.hpp"
#include "solver/external/incremental.hpp"
#include "solver/external/meeting.hpp"

namespace sataudit {

using audit::fault_in_sequence;
using audit::fault_on;
using audit::hunt;
using audit::HuntOptions;
using audit::Options;
using audit::Result;
using audit::shrink;
using audit::shrink_sequence;
using complexity::scale;
using complexity::ScaleOptions;
using complexity::Scaling;
using evidence::Finding;

inline Outcome to_outcome(Outcome outcome) { return outcome; }
inline Outcome to_outcome(bool satisfiable) {
  return {.answer = satisfiable ? Answer::sat : Answer::unsat};
}
inline Outcome to_outcome(std::optional<Assignment> model) {
  Outcome outcome = to_outcome(model.has_value());
  outcome.model = std::move(model);
  return outcome;
}

// The function takes a Formula, and may take Counters& after it, in which it counts its loops, or a
// Run. It returns bool, std::optional<Assignment> or Outcome.
template <typename Function>
Target wrap(std::string name, Function function, const SolverLimits& limits = {}) {
  auto solve = [function](const Formula& formula, [[maybe_unused]] const Run& run) {
    if constexpr (std::is_invocable_v<const Function&, const Formula&, Counters&>) {
      Counters counters;
      Outcome outcome = to_outcome(function(formula, counters));
      outcome.counters = std::move(counters);
      return outcome;
    } else if constexpr (std::is_invocable_v<const Function&, const Formula&, const Run&>) {
      return to_outcome(function(formula, run));
    } else {
      return to_outcome(function(formula));
    }
  };
  return function_target(std::move(name), std::move(solve), limits);
}

// Makes a target of an incremental solver, which is hunted with sequences of calls. It runs as
// under isolate(), and each solver object is made by `new Class`. Literals are those of DIMACS.
//   add(Class&, const std::vector<int>& clause)
//   assume(Class&, int literal)   holds for the next solve only
//   solve(Class&)                 gives whether there is a model, or 10 or 20
//   value(Class&, int variable)   gives whether it is true, or a number with the sign of its value
//   failed(Class&, int literal)   gives whether the refutation has needed this assumption
template <typename Class, typename Add, typename Assume, typename Solve, typename Value,
          typename Failed>
Target incremental(std::string name, Add add, Assume assume, Solve solve, Value value,
                   Failed failed, int max_variables = 0) {
  struct Object {
    Class solver;
    std::vector<int> clause;
  };
  const auto solver = [](void* object) -> Class& { return static_cast<Object*>(object)->solver; };
  detail::Ipasir calls{};
  calls.is_a_class = true;
  calls.init = []() -> void* { return new Object(); };
  calls.release = [](void* object) { delete static_cast<Object*>(object); };
  calls.add = [=](void* object, int literal) {
    std::vector<int>& clause = static_cast<Object*>(object)->clause;
    if (literal != 0) return clause.push_back(literal);
    add(solver(object), std::as_const(clause));
    clause.clear();
  };
  calls.assume = [=](void* object, int literal) { assume(solver(object), literal); };
  calls.solve = [=](void* object) -> int {
    if constexpr (std::is_same_v<decltype(solve(solver(object))), bool>) {
      return solve(solver(object)) ? 10 : 20;
    } else {
      return solve(solver(object));
    }
  };
  calls.val = [=](void* object, int variable) {
    const auto given = value(solver(object), variable);
    if constexpr (std::is_same_v<decltype(given), const bool>) {
      return given ? variable : -variable;
    } else {
      static_assert(std::is_same_v<decltype(given), const int>, "value must give a bool or an int");
      return given > 0 ? variable : given < 0 ? -variable : 0;
    }
  };
  calls.failed = [=](void* object, int literal) { return failed(solver(object), literal) ? 1 : 0; };
  return detail::class_target(std::move(name), std::move(calls), max_variables);
}

}  // namespace sataudit
