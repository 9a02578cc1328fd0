// The refutation checker. It reads the text form of LRAT (Cruz-Filipe, Heule, Hunt, Kaufmann and
// Schneider-Kamp, "Efficient certified RAT verification"), less RAT steps, which no proof of ours
// has: each new clause must follow from its hints by unit propagation alone.
#pragma once

#include <string>
#include <string_view>

#include "cnf/formula.hpp"

namespace sataudit::checkers {

struct ProofCheck {
  bool valid = false;
  std::string reason;  // why not
};

// Valid only if the proof derives the empty clause, so that `formula` has no model.
ProofCheck check_lrat(const Formula& formula, std::string_view proof);

}  // namespace sataudit::checkers
