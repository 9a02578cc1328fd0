#pragma once

#include <cstdint>
#include <vector>

#include "cnf/literal.hpp"

namespace sataudit {

// Values for some or all variables. Any variable may be asked about; one never set has no value.
class Assignment {
 public:
  Assignment() = default;
  explicit Assignment(int variables) : values_(static_cast<std::size_t>(variables)) {}

  int variables() const { return static_cast<int>(values_.size()); }
  bool has_value(Variable variable) const { return sign(Literal(variable)) != 0; }
  bool is_true(Literal literal) const { return sign(literal) == (literal.positive() ? 1 : -1); }
  bool is_false(Literal literal) const { return is_true(~literal); }

  // Makes the literal true.
  void set(Literal literal) {
    if (literal.slot() > values_.size()) values_.resize(literal.slot());
    values_[literal.slot() - 1] = literal.positive() ? 1 : -1;
  }

  // The values of variables 1 .. `variables`, with false for those that have none.
  Assignment completed(int variables) const {
    Assignment result(variables);
    for (Variable v = 1; v <= variables; ++v) result.set(Literal(v, is_true(Literal(v))));
    return result;
  }

  bool operator==(const Assignment&) const = default;

 private:
  int sign(Literal literal) const {
    return literal.slot() <= values_.size() ? values_[literal.slot() - 1] : 0;
  }

  std::vector<std::int8_t> values_;
};

}  // namespace sataudit
