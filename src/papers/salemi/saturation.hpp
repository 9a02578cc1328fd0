// Luigi Salemi, "Method of resolution of 3SAT in polynomial time". An AClausola, a conjunction of
// three literals, is a clause of PossibleClauses, and a Row is a type.
#pragma once

#include "solver/parts/possible_clauses.hpp"
#include "solver/target.hpp"

namespace sataudit::papers::salemi {

// CI3Sat: the AClausole that falsify no clause (Theorem 3).
PossibleClauses complement_of_reverse(const Formula& formula);

bool has_empty_row(const PossibleClauses& table);

// What Saturation imposes to test an AClausola.
enum class Imposed {
  literals,   // its own, as in the proofs of Theorems 9 and 11
  variables,  // its variables as positive literals, as the definition is printed
};

// The printed loops and the tuned ones end in the same table, unless that is empty. Tuned loops
// exist only for Imposed::literals.
Counters saturate(PossibleClauses& table, Imposed imposed, const Run& run);

// The choices in the proof of Theorem 11. Requires a saturated table without an empty Row.
Assignment build_solution(PossibleClauses table, const Run& run);

Algorithm algorithm();

}  // namespace sataudit::papers::salemi
