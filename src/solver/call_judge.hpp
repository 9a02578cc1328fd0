// Judges the replies of an incremental solver. Each solve is judged on the clauses so far and its
// assumptions: the answer, the model and the core.
#pragma once

#include <functional>

#include "solver/outcome.hpp"
#include "solver/replies.hpp"
#include "support/deadline.hpp"

namespace sataudit {

// A solve that shows a fault.
struct FaultySolve {
  std::size_t call = 0;  // its index among the calls that were made
  Fault fault = Fault::wrong_sat;
  Outcome outcome;  // of a run that ends with it
};

// Sets the answer and the model.
void take_answer(const Reply& reply, Outcome& outcome);

// Shows `visit` each faulty solve, from the one with index `first` among the solves on, until it
// returns false. The oracle is CaDiCaL, so Z3 must still confirm a finding. Throws Expired.
void judge_solves(const detail::Replies& replies, std::size_t first, const Deadline& deadline,
                  const std::function<bool(FaultySolve)>& visit);

}  // namespace sataudit
