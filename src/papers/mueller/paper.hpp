// Matthias Michael Müller, "Polynomial Exact-3-SAT-Solving Algorithm".
#pragma once

#include "audit/claim.hpp"

namespace sataudit::papers::mueller {

audit::Paper paper();

// Its parts, one file each.
std::vector<Algorithm> algorithms();
void add_claims(audit::Paper& paper);
void add_lemmas(audit::Paper& paper);
void add_time_claims(audit::Paper& paper);

}  // namespace sataudit::papers::mueller
