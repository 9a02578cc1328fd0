// How often an algorithm accepts unsatisfiable uniform random formulas, as they grow.
#pragma once

#include <vector>

#include "audit/claim.hpp"
#include "evidence/sampling.hpp"

namespace sataudit::audit {

// Of so many unsatisfiable formulas of 4.26 clauses a variable, those that the target accepts.
evidence::Rate wrongly_accepted(const Target& target, int variables, std::uint64_t formulas,
                                const Context& context);

// The question whether the target rejects all such formulas at these rising sizes. An accepted one
// makes the verdict `contradicted` and not `refuted`, since the formulas are too large to archive
// and replay.
Claim uniform_question(std::string id, const Target& target, const std::vector<int>& sizes,
                       std::uint64_t formulas);

}  // namespace sataudit::audit
