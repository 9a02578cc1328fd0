// The smallest counterexamples to a deterministic target, and proof that none is smaller.
// docs/minimum.md describes the methods.
#pragma once

#include <climits>
#include <optional>
#include <string>
#include <vector>

#include "audit/examine/options.hpp"
#include "support/shard.hpp"

namespace sataudit::audit {

struct Theory;

// No counterexample has at most so many variables and at most so many clauses.
struct ExcludedSizes {
  static constexpr int any = INT_MAX;

  int variables = any;
  int clauses = any;
  std::string method;   // how this was proved, in a few words
  bool stored = false;  // proved by an earlier run, and not by this one
  std::string command;  // the command that proves it again
};

// A counterexample with fewer clauses than any that is known on fewer variables.
struct FrontierPoint {
  evidence::Finding finding;
  // If set, why none on at most as many variables has fewer clauses.
  std::optional<ExcludedSizes> proof;
};

struct Minimum {
  std::vector<FrontierPoint> frontier;  // fewest variables first
  // If set, why none has fewer variables than the first point.
  std::optional<ExcludedSizes> fewest_variables_proof;
  // Every counterexample has at least so many clauses, whatever its number of variables.
  int clause_lower_bound = 0;
  int computed_clause_lower_bound = 0;   // the same without stored bounds
  std::vector<ExcludedSizes> bounds;     // without those that others imply
  std::vector<std::string> assumptions;  // the lemmas, or what is assumed of the target
  std::vector<std::string> notes;
  std::uint64_t formulas = 0;  // that were enumerated and tried
  double seconds = 0;
  bool interrupted = false;
};

// Without a deadline, the work is bounded by counts and takes seconds. With one, the time that is
// left goes to harder proofs.
struct MinimumOptions : Options {
  std::optional<int> variables;  // prove the frontier, or enumerate, up to so many
  std::optional<int> clauses;    // enumerate up to so many
  int variants = 2;              // without a theory: random renamings to try of each formula
  Shard shard;                   // of the enumeration; requires `clauses` unless it is the whole
  std::filesystem::path checkpoints;  // where a shard keeps its state, if anywhere
  std::filesystem::path proofs;       // where queries and their refutations go, if anywhere
};

// `theory` is the target's, or null. Throws Error for a randomised target.
Minimum minimum(const Target& target, const Theory* theory, const MinimumOptions& options);

}  // namespace sataudit::audit
