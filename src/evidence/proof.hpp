// Proof production. CaDiCaL writes a DRUP proof; the hints that make it LRAT are added here, where
// a bug can only make checkers::check_lrat refuse.
#pragma once

#include <optional>
#include <string>

#include "cnf/assignment.hpp"
#include "cnf/formula.hpp"
#include "support/deadline.hpp"

namespace sataudit::evidence {

// One of the two is set: a model of the formula, or an LRAT proof that it has none.
struct Certificate {
  std::optional<Assignment> model;
  std::string proof;
};

// Decides the formula with CaDiCaL. The certificate has passed its checker. Throws Expired.
Certificate certify(const Formula& formula, const Deadline& deadline = {});

}  // namespace sataudit::evidence
