// The kind of claim that says: whatever the algorithm keeps is part of a model. A stray is
// something kept that is not. With `model=stray` an algorithm gives the first one as a partial
// model, so that it is hunted, archived and replayed as any bad model is.
#pragma once

#include "audit/judges/correctness.hpp"
#include "search/enumerate/short_clause.hpp"

namespace sataudit::audit {

// `kept` names one such thing, as in "a surviving row".
Parameter stray_parameter(const std::string& kept);
bool wants_stray(const Parameters& parameters);

// Each of `kept` is a set of literals that are true. Throws Expired.
std::optional<Assignment> first_stray(const Formula& formula, const search::ShortFormula& kept,
                                      const Deadline& deadline);

// The judge of a Claim, for readings with `model=stray`. Only a satisfiable formula counts.
std::function<Ruling(const Context&)> no_stray(std::string kept,
                                               std::vector<HuntedReading> readings);

}  // namespace sataudit::audit
