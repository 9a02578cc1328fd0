#include "evidence/success_bound.hpp"

#include <fmt/format.h>

#include "support/text.hpp"

namespace sataudit::evidence {

std::string expression_of(const SuccessBound& bound) {
  return fmt::format("({})^k", bound.start) +
         (bound.drift == "0" ? "" : fmt::format(" + T ({})^k", bound.drift));
}

std::string describe(const SuccessBound& bound) {
  return fmt::format("finds a model within its {} with probability at most {}",
                     count_of(bound.steps, "step"), bound.at_most);
}

}  // namespace sataudit::evidence
