// The kind of claim that says: this algorithm never shows this fault.
#pragma once

#include "audit/claim.hpp"

namespace sataudit::audit {

// Hunts through `cases` small cases, or ten times as many and larger ones if thorough. If none is
// wrongly called satisfiable, it goes on up the ladder of formulas that need width, as far as the
// target is hunted. If none has a bad model, it tries formulas near one that is wrongly accepted.
// The claim is refuted by a certified finding, and otherwise supported by the search.
Ruling judge_never(const Target& target, Fault fault, const Context& context, std::uint64_t cases);

// A reading of a text, and the cases that it is worth.
struct HuntedReading {
  Target target;
  std::uint64_t cases = 0;
};

// The claim fails only if it fails under each reading. The findings of the first come first.
Ruling under_every_reading(std::vector<Ruling> rulings);

// The judge of a Claim that calls judge_never() on each reading.
std::function<Ruling(const Context&)> never(Fault fault, std::vector<HuntedReading> readings);

// The name with its options: "NAME --param k=4".
std::string words_of(const Target& target);

}  // namespace sataudit::audit
