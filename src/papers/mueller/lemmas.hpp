// The checks behind the paper's lemmas. Each takes a part of its statement as an argument, so that
// a test can hand it a false one.
#pragma once

#include <functional>
#include <vector>

#include "audit/judges/lemma.hpp"
#include "solver/parts/possible_clauses.hpp"

namespace sataudit::papers::mueller {

// Definition 4.1.10: for each Underlying Solution, the Possible Clauses that are not in conflict
// with it, by their numbers in PossibleClauses. Bit v - 1 of a line's index is variable v.
using ClauseTable = std::vector<std::vector<std::size_t>>;
ClauseTable clause_table(int variables);

// Observation 4.1.11 for every formula on so many variables.
audit::LemmaCheck check_table(int variables, const ClauseTable& table,
                              const Deadline& deadline = {});

// Where the triples of a Deployed Group come from.
enum class Groups { any_columns, same_columns };

// The Deployed CNF of a table of independent variables, written out, equals the table.
audit::LemmaCheck check_deployed(int columns, int lines, Groups groups,
                                 const Deadline& deadline = {});

// The same for the Clause Table, whose Deployed CNF is too long to write out.
audit::LemmaCheck check_deployed(const ClauseTable& table, const Deadline& deadline = {});

// Observation 4.2.13, for the algorithm as `target` runs it.
audit::Ruling judge_describes(const Target& target, const audit::Context& context);

// Section 4.2.5: `variant` is often wrong where the algorithm is right.
audit::Ruling judge_often_wrong(const Target& variant, const audit::Context& context);

// Section 4.2.5: `run` leaves a clause active that is on no Active CT Line.
audit::Ruling judge_spurious(const std::function<void(PossibleClauses&)>& run,
                             const audit::Context& context);

}  // namespace sataudit::papers::mueller
