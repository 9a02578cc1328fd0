// Cristian Dumitrescu, an untitled text on the dual expression algorithms DEA1 and DEA2.
#pragma once

#include "audit/claim.hpp"

namespace sataudit::papers::dea {

audit::Paper paper();

// Its parts, one file each.
std::vector<Algorithm> algorithms();
void add_claims(audit::Paper& paper);
void add_lemmas(audit::Paper& paper);
void add_time_claims(audit::Paper& paper);

}  // namespace sataudit::papers::dea
