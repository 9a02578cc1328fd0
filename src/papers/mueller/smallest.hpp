// What a smallest accepted core must look like, as prunings for the enumeration of cores.
#pragma once

#include <optional>
#include <vector>

#include "audit/minimum/theory.hpp"

namespace sataudit::papers::mueller {

// The shortening lemma, as a CoreSpace::narrow. Requires clauses of two or three literals.
std::optional<search::ShortClause> narrow_by_resolution(const search::ShortFormula& part,
                                                        int to_come);

// The remainder lemma, as Theory::cases. A remainder is enumerated together with its literal, which
// is the one unit clause of a core.
std::vector<audit::CoreCase> remainder_cases(int clauses);

}  // namespace sataudit::papers::mueller
