#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <vector>

#include "cnf/literal.hpp"

namespace sataudit {

// Values for some or all variables. Any variable may be asked about; one never set has no value.
// Memory grows with the number of variables that have a value, however high their numbers are.
class Assignment {
 public:
  Assignment() = default;
  explicit Assignment(int variables) { declare(variables); }

  int variables() const { return variables_; }
  bool has_value(Variable variable) const { return sign(Literal(variable)) != 0; }
  bool is_true(Literal literal) const { return sign(literal) == (literal.positive() ? 1 : -1); }
  bool is_false(Literal literal) const { return is_true(~literal); }

  // Makes the literal true.
  void set(Literal literal) {
    if (literal.variable() > variables_) declare(literal.variable());
    const std::size_t place = literal.slot() - 1;
    (place < low_.size() ? low_[place] : high_[place / page][place % page]) =
        static_cast<std::int8_t>(literal.positive() ? 1 : -1);
  }

  // The true literals, in order of their variables.
  std::vector<Literal> literals() const;

  // The values of variables 1 .. `variables`, with false for those that have none.
  Assignment completed(int variables) const;

  bool operator==(const Assignment&) const = default;

 private:
  static constexpr std::size_t page = 1024;

  void declare(int variables);
  int high_sign(std::size_t place) const;
  int sign(Literal literal) const {
    return literal.slot() <= low_.size() ? low_[literal.slot() - 1] : high_sign(literal.slot() - 1);
  }

  int variables_ = 0;
  std::vector<std::int8_t> low_;                               // of the first variables
  std::map<std::size_t, std::array<std::int8_t, page>> high_;  // of the others, a page at a time
};

}  // namespace sataudit
