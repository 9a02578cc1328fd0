// A sequence of calls to an incremental solver, in the terms of the IPASIR interface. Every
// sequence is legal. docs/incremental.md describes its text.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cnf/formula.hpp"

namespace sataudit {

struct Call {
  enum class Kind {
    add,      // the clause `literals`
    solve,    // under the assumptions `literals`, and then ask for the model or the core
    assume,   // `literals` for the next solve, although clauses may be added first
    ask,      // `number` is an Asking, which holds for all later solves
    stop,     // the next solve is told to stop once it has asked `number` times
    learn,    // learnt clauses of up to `number` literals are wanted; none if it is negative
    object,   // later calls go to solver object `number`, which is made when it is first used
    release,  // the current object ends, and its next use makes a new one
    // The others depend on the solver's last reply, and become one of the first two as they run.
    block,   // add the clause that rules out the last model's values of `literals`
    follow,  // solve under the last model's values of `literals`, with the last of them flipped
    relax,   // solve under the last assumptions, less literal `number` of the last core
  };
  enum class Asking {
    values,     // of the variables that have been named, and which assumptions have failed
    nothing,    // but the answer
    negations,  // also the values of negative literals
    unnamed,    // also the value of a variable that has not been named
  };

  Kind kind = Kind::add;
  std::vector<int> literals;  // as in DIMACS, without the closing 0
  int number = 0;

  bool operator==(const Call&) const = default;
};

using Calls = std::vector<Call>;

// One call a line, such as "i 1 -2 0" to add a clause and "q 2 0" to solve under an assumption.
std::string write_calls(const Calls& calls);
// Reads that text, an interaction file of IDRUP, or iCNF. Throws Error with "NAME:LINE: cause".
Calls parse_calls(std::string bytes, std::string_view name);

namespace detail {

// Whether the first line that is no comment is a call, or the header of iCNF.
bool starts_as_calls(std::string_view bytes);

// Adds the clauses, and solves once.
Calls calls_of(const Formula& formula);
// The clauses that are added, plus the solves.
std::size_t count_calls(const Calls& calls);

// Whether there is a solve, and no clause after the last one.
bool ends_in_a_solve(const Calls& calls);

// What one solve is asked.
struct Query {
  Formula clauses;
  std::vector<int> assumptions;
};

// That of the last solve. Where clauses follow it, or there is none, it is what one more would get.
Query last_query(const Calls& calls);
// The clauses, and then each literal as a unit clause.
Formula with_units(Formula clauses, const std::vector<int>& literals);
Formula last_formula(const Calls& calls);

}  // namespace detail
}  // namespace sataudit
