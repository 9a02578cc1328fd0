// The kind of claim that says: every partial assignment that the algorithm keeps extends to a
// model. A "stray" is a kept one that does not. With `model=stray` an algorithm gives the first one
// as a partial model, so that it is hunted, archived and replayed as any bad model is.
#pragma once

#include "audit/judges/correctness.hpp"
#include "search/enumerate/short_clause.hpp"

namespace sataudit::audit {

// `kept` names one such thing, as in "a surviving row".
Parameter stray_parameter(const std::string& kept);
bool wants_stray(const Parameters& parameters);

// The first of `kept` that no model extends, where each is a set of true literals. Throws Expired.
std::optional<Assignment> first_stray(const Formula& formula, const search::ShortFormula& kept,
                                      const Deadline& deadline);

// The judge of a Claim, for readings with `model=stray`. Only a satisfiable formula counts.
std::function<Ruling(const Context&)> no_stray(std::string kept,
                                               std::vector<HuntedReading> readings);

}  // namespace sataudit::audit
