// Whether one outcome shows a fault.
#pragma once

#include <optional>

#include "cnf/formula.hpp"
#include "solver/fault.hpp"
#include "solver/outcome.hpp"
#include "support/deadline.hpp"

namespace sataudit {

// Whether the outcome carries a model that satisfies the formula as it stands.
bool has_checked_model(const Formula& formula, const Outcome& outcome);

// A partial model is bad only if no choice of the missing values makes it a model, since solvers
// differ on what leaving a variable out means. Throws Expired.
std::optional<Fault> fault_of(const Formula& formula, const Outcome& outcome, bool satisfiable,
                              const Deadline& deadline = {});

// The fault of a run that gave no answer, whatever the formula.
std::optional<Fault> fault_of(Ending ending);

// Whether the outcome shows a fault that does not depend on the right answer, such as a crash.
bool shows_without_oracle(const Outcome& outcome, Fault fault);

// Whether a formula must have a model to show this fault, must have none, or may be either.
std::optional<bool> satisfiability_needed(Fault fault);

}  // namespace sataudit
