// A case is all that one test of a solver consists of. The runner, the inquiries and the hunt pass
// cases around whole, so a new part of a case is a field here, a line in each function of case.cpp,
// and a step in case_shrinker.cpp.
#pragma once

#include "cnf/layout.hpp"
#include "evidence/finding.hpp"

namespace sataudit::audit {

// Whether a run on this formula has its heap filled, which shows reads of memory that was never
// set. On a large formula, a solver may reserve far more memory than the machine could fill.
bool fills_heap(const Formula& formula);

struct Case {
  Formula formula;  // the oracle judges the solver's answer on this formula
  std::uint64_t seed = 0;
  std::vector<std::string> options;
  Layout layout;
  std::string text;         // if not empty, the file's exact bytes, which hold just this formula
  bool plain_heap = false;  // its heap is not filled, however small the formula is
  Calls calls;              // for an incremental solver; the formula is then that of the last solve

  // The same case with another formula, and so without calls.
  Case with(Formula other) const { return {std::move(other), seed, options, layout, text}; }
  Case with(Calls others) const;
  // The settings that hand the case to a solver, added to `run`.
  Run settings(Run run) const;
  void write_to(evidence::Finding& finding) const;

  bool operator==(const Case&) const = default;
};

// A key that orders cases by their calls, and then by their formulas.
inline auto case_extent(const Calls& calls, const Formula& formula) {
  return std::tuple(detail::count_calls(calls), calls.size(), extent_of(formula));
}

Case case_of(const evidence::Finding& finding);
// An entry may come from anyone, and an option may name a file to overwrite. So this case has only
// those of its options that could be drawn for the target. It has calls just if the target takes
// them.
Case case_for(const Target& target, const evidence::Finding& entry);

}  // namespace sataudit::audit
