// CaDiCaL as a library. Nothing that it says is trusted before a checker or Z3 agrees.
#pragma once

#include <cstdio>
#include <memory>

#include "cnf/formula.hpp"
#include "solver/outcome.hpp"
#include "support/deadline.hpp"

namespace sataudit {

struct CadicalRun {
  Deadline deadline;
  int conflicts = -1;          // after which the answer is `unknown`; negative for no limit
  std::FILE* proof = nullptr;  // takes a proof in the binary DRUP format
};

// A model gives a value to each variable up to the highest that occurs. Throws Expired.
Outcome solve_with_cadical(const Formula& formula, const CadicalRun& run);

// One solver that keeps its clauses, and what it has learnt, from one question to the next.
class IncrementalCadical {
 public:
  IncrementalCadical();
  ~IncrementalCadical();

  void add(const std::vector<int>& clause);
  // Throws Expired.
  bool has_model(const std::vector<int>& assumptions, const Deadline& deadline);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace sataudit
