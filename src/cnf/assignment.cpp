#include "cnf/assignment.hpp"

#include <algorithm>

namespace sataudit {

void Assignment::declare(int variables) {
  constexpr int most_low = 1 << 18;
  variables_ = variables;
  low_.resize(std::min(variables, most_low));
}

int Assignment::high_sign(std::size_t place) const {
  const auto found = high_.find(place / page);
  return found == high_.end() ? 0 : found->second[place % page];
}

std::vector<Literal> Assignment::literals() const {
  std::vector<Literal> result;
  const auto take = [&](const auto& signs, std::size_t first) {
    for (std::size_t i = 0; i < signs.size(); ++i) {
      if (signs[i] != 0) result.emplace_back(static_cast<Variable>(first + i + 1), signs[i] > 0);
    }
  };
  take(low_, 0);
  for (const auto& [number, signs] : high_) take(signs, number * page);
  return result;
}

Assignment Assignment::completed(int variables) const {
  Assignment result(variables);
  for (Variable v = 1; v <= variables; ++v) result.set(Literal(v, is_true(Literal(v))));
  return result;
}

}  // namespace sataudit
