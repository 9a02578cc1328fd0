// What many tests share.
#pragma once

#include <gmock/gmock.h>

#include <string>

#include "cnf/dimacs.hpp"
#include "papers/papers.hpp"
#include "support/error.hpp"

namespace sataudit {

inline void PrintTo(const Formula& formula, std::ostream* out) {
  *out << "\n" << to_dimacs(formula);
}

namespace tests {

using testing::HasSubstr;
using testing::Not;

// The message of the Error that the call throws.
template <typename Call>
std::string refusal(const Call& call) {
  try {
    call();
  } catch (const Error& error) {
    return error.what();
  }
  return "(nothing was refused)";
}

inline Target algorithm(std::string_view name, const Settings& settings = {}) {
  return papers::catalogue().algorithm(name).target(settings);
}

}  // namespace tests
}  // namespace sataudit
