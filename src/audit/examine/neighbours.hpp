// The cases that differ from a given one in one clause, one call or one literal.
#pragma once

#include "audit/examine/case.hpp"

namespace sataudit::audit {

struct Neighbour {
  Case input;
  std::string change;  // such as "without the clause 1 -2"
};

// At most `most` of them, in an order that the case's seed fixes. A large case has none.
std::vector<Neighbour> neighbours_of(const Case& input, std::size_t most);

}  // namespace sataudit::audit
