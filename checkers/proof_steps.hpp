// Reads the proof that a solver writes: DRAT, DPR or LRAT, as text or binary. The content shows
// which. DPR has the syntax of DRAT.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace sataudit::checkers {

// A literal as the checkers number it, so that `code ^ 1` is its negation.
using Code = std::uint32_t;
using Codes = std::vector<Code>;

struct ProofStep {
  bool deletes = false;
  std::vector<int> literals;
  std::int64_t id = 0;            // in LRAT, of the new clause
  std::vector<std::int64_t> ids;  // in LRAT, its hints, or the clauses to delete
};

struct ProofSteps {
  bool is_lrat = false;
  std::vector<ProofStep> steps;
  std::string foreign;      // if not empty, the name of its format, which is not read
  std::string garbled;      // if not empty, what is wrong with the step after the last one
  bool ends_early = false;  // that step is cut short, and not malformed
};

// `clauses` is the formula's number of clauses; the ids of LRAT start above it. A short binary
// proof may read as both formats, so there may be a second reading, the less likely.
std::vector<ProofSteps> read_proof(std::string_view bytes, std::size_t clauses);

}  // namespace sataudit::checkers
