// The input forms that algorithms take, and conversion of any formula to them.
#pragma once

#include <string_view>

#include "cnf/formula.hpp"

namespace sataudit {

// Every form but `cnf` has at least one clause, and distinct variables within each clause.
enum class Form {
  cnf,          // anything
  three,        // one to three literals a clause
  exact_three,  // three literals a clause
  two,          // one or two literals a clause
};

// "cnf", "3cnf", "exact-3cnf" or "2cnf".
std::string_view name_of(Form form);
Form parse_form(std::string_view name);

bool has_form(const Formula& formula, Form form);

// A formula of the given form that is satisfiable exactly when `formula` is. New variables come
// after the old ones, so a model maps back by dropping them. Throws Error for Form::two if a clause
// is wider, since no such conversion is known.
Formula convert(const Formula& formula, Form form);

// Drops tautologies and repeats of a literal within a clause, and keeps the order.
Formula without_repeats(const Formula& formula);

}  // namespace sataudit
