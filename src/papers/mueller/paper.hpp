// Matthias Michael Müller, "Polynomial Exact-3-SAT-Solving Algorithm".
#pragma once

#include "audit/claim.hpp"
#include "audit/minimum/theory.hpp"
#include "support/random.hpp"

namespace sataudit::papers::mueller {

audit::Paper paper();

// The parts of paper() that have files of their own.
std::vector<Algorithm> algorithms();
void add_lemmas(audit::Paper& paper);
void add_time_claims(audit::Paper& paper);

// A uniform random formula of the sizes that section 5 tests.
Formula tested_formula(Random& random);

// What can be proved about the algorithm beyond running it.
std::shared_ptr<const audit::Theory> theory_of(const Target& target);

// The shortening lemma of docs/minimum.md, as a CoreSpace::narrow. Requires clauses of two or three
// literals.
std::optional<search::ShortClause> narrow_by_resolution(const search::ShortFormula& part,
                                                        int to_come);

// The remainder lemma, as Theory::cases. A remainder is enumerated together with its literal, which
// is the one unit clause of a core.
std::vector<audit::CoreCase> remainder_cases(int clauses);

}  // namespace sataudit::papers::mueller
