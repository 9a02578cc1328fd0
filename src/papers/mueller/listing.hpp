// The while loop of listing 4.2.6. Its state is the Possible Clauses of definition 4.1.7, with
// their InActiveCTLine flags.
#pragma once

#include "solver/parts/possible_clauses.hpp"
#include "solver/target.hpp"

namespace sataudit::papers::mueller {

enum class Tuples {
  triples,  // the algorithm
  pairs,    // the variant without the j loop (section 4.2.5)
};

// Throws unless the target is the one of algorithms().
Tuples tuples_of(const Target& target);

// Repeats passes until one changes nothing: as printed if run.literal, and else by a tuned
// equivalent that unmarks the same clauses in the same pass. The counters are `passes` (the while
// loop), `clauses` (the k loop), `types` (the i loop) and `steps` (the j loop, or the i loop for
// pairs). The printed loops also count `fillings` (the FCT loops, at most 72 a step).
Counters run_passes(PossibleClauses& clauses, Tuples tuples, const Run& run = {});

}  // namespace sataudit::papers::mueller
