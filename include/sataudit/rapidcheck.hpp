// RapidCheck generators that draw from the hunt's families and shrink by the shrinker's passes.
#pragma once

#include <rapidcheck.h>

#include <ostream>
#include <string>
#include <vector>

#include "include/sataudit/sataudit.hpp"
#include "search/generate/cases.hpp"
#include "search/shrink/passes.hpp"

namespace sataudit {

// How RapidCheck prints a formula.
inline void showValue(const Formula& formula, std::ostream& out) {
  out << "\n" << to_dimacs(formula);
}

inline void showValue(const Calls& calls, std::ostream& out) { out << "\n" << write_calls(calls); }

namespace detail {

// The hunt's first cases are its smallest.
inline std::uint64_t case_index(const rc::Random& random, int size) {
  return rc::Random(random).next() % (size < 10 ? 32 : std::uint64_t{1} << 40);
}

}  // namespace detail

namespace gen {

// Each formula that one step of a pass leads to, made only when it is asked for.
inline rc::Seq<Formula> shrinks(const Formula& formula, Form form) {
  return rc::makeSeq<std::function<rc::Maybe<Formula>()>>(
      [steps = search::Steps(formula, form)]() mutable -> rc::Maybe<Formula> {
        if (auto next = steps.next()) return std::move(*next);
        return rc::Nothing;
      });
}

// Formulas of the form on at most `max_variables` variables, from the families named or from all.
inline rc::Gen<Formula> formula(Form form = Form::cnf, int max_variables = 12,
                                const std::vector<std::string>& families = {}) {
  return [form, cases = search::Cases(1, form, max_variables, families)](const rc::Random& random,
                                                                         int size) {
    return rc::shrinkable::shrinkRecur(cases.make(detail::case_index(random, size)),
                                       [form](const Formula& each) { return shrinks(each, form); });
  };
}

// Sequences for one incremental solver, in which each call is of the kind `add` or `solve`.
inline rc::Gen<Calls> calls(int max_variables = 40, const std::vector<std::string>& families = {}) {
  const auto steps = [](const Calls& from) {
    return rc::makeSeq<std::function<rc::Maybe<Calls>()>>(
        [next = detail::steps_from(from)]() -> rc::Maybe<Calls> {
          if (auto smaller = next()) return std::move(*smaller);
          return rc::Nothing;
        });
  };
  return [=, cases = search::Cases(1, Form::cnf, max_variables, families)](const rc::Random& random,
                                                                           int size) {
    return rc::shrinkable::shrinkRecur(
        detail::plain_sequence(cases, detail::case_index(random, size), max_variables), steps);
  };
}

}  // namespace gen
}  // namespace sataudit

template <>
struct rc::Arbitrary<sataudit::Formula> {
  static Gen<sataudit::Formula> arbitrary() { return sataudit::gen::formula(); }
};
