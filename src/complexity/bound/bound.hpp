// A claimed bound on a cost: an expression in n, the variables, and m, the clauses.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace sataudit::complexity {

class Bound {
 public:
  // Reads n, m, numbers, e, + - * / ^ ! and brackets, log, ln, sqrt, exp and C(a,b). A product
  // needs no star and the whole may stand in O(...), as in "O(m^3 log m)". Throws Error, naming the
  // place.
  explicit Bound(std::string_view text);

  const std::string& text() const { return text_; }
  bool uses_variables() const;
  bool uses_clauses() const;
  // Whether it outgrows every polynomial, as 2^n and n! do.
  bool superpolynomial() const;

  // The natural logarithm of the value, which may be far beyond a double. Not finite where the
  // value is not positive.
  double log_value(double variables, double clauses) const;

  enum class Operation {
    number,
    variables,
    clauses,
    add,
    negate,
    multiply,
    divide,
    power,
    log,
    factorial,
    choose
  };
  struct Step {
    Operation operation;
    double number = 0;  // for `log`, the natural logarithm of its base
  };

 private:
  std::string text_;
  std::vector<Step> steps_;  // in postfix order
};

}  // namespace sataudit::complexity
