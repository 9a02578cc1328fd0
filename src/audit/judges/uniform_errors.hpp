// How often an algorithm accepts unsatisfiable uniform random formulas, as they grow.
#pragma once

#include <vector>

#include "audit/claim.hpp"
#include "evidence/sampling.hpp"

namespace sataudit::audit {

// Of so many unsatisfiable formulas of 4.26 clauses a variable, those that the target accepts.
evidence::Rate wrongly_accepted(const Target& target, int variables, std::uint64_t formulas,
                                const Context& context);

// Our question, whether the target rejects them all at these rising sizes. It is `contradicted` by
// one that is accepted, and not `refuted`, since they are too large to archive and replay.
Claim uniform_question(std::string id, const Target& target, const std::vector<int>& sizes,
                       std::uint64_t formulas);

}  // namespace sataudit::audit
