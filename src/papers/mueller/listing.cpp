// Listing 4.2.6 as printed. This file is the specification; Clashes is tested against it.
#include "papers/mueller/listing.hpp"

#include <fmt/format.h>

#include <optional>

#include "papers/mueller/clashes.hpp"
#include "solver/stochastic/stochastic_search.hpp"

namespace sataudit::papers::mueller {
namespace {

struct LoopCounts {
  std::uint64_t clauses = 0;
  std::uint64_t types = 0;
  std::uint64_t fillings = 0;
  std::uint64_t steps = 0;
};

// Not in conflict: no variable has opposite signs in the two.
bool in_same_ct_line(const PossibleClause& a, const PossibleClause& b) {
  for (const Literal x : a) {
    for (const Literal y : b) {
      if (x == ~y) return false;
    }
  }
  return true;
}

// The FCTi and FCTj loops; without j, the FCTi loop alone.
bool in_same_active_ct_line(const PossibleClauses& pcs, std::size_t k, std::size_t i,
                            std::optional<std::size_t> j, LoopCounts& counts) {
  ++counts.steps;
  const PossibleClause clause_k = pcs.clause(k);
  for (unsigned fct_i = 0; fct_i < 8; ++fct_i) {
    ++counts.fillings;
    const PossibleClause clause_i = filled(pcs.types[i], fct_i);
    if (!in_same_ct_line(clause_i, clause_k)) continue;
    if (!j && pcs.is_active(i * 8 + fct_i)) return true;
    for (unsigned fct_j = 0; j && fct_j < 8; ++fct_j) {
      ++counts.fillings;
      const PossibleClause clause_j = filled(pcs.types[*j], fct_j);
      if (!in_same_ct_line(clause_j, clause_k) || !in_same_ct_line(clause_j, clause_i)) continue;
      if (pcs.is_active(i * 8 + fct_i) && pcs.is_active(*j * 8 + fct_j)) return true;
    }
  }
  return false;
}

// The k, i and j loops. Returns ChangesExisting.
bool printed_pass(PossibleClauses& pcs, Tuples tuples, LoopCounts& counts,
                  const Deadline& deadline) {
  bool changes_existing = false;
  const auto test = [&](std::size_t k, std::size_t i, std::optional<std::size_t> j) {
    if (!in_same_active_ct_line(pcs, k, i, j, counts) && pcs.is_active(k)) {
      pcs.deactivate(k);
      changes_existing = true;
    }
  };
  for (std::size_t k = 0; k < pcs.size(); ++k) {
    ++counts.clauses;
    for (std::size_t i = 0; i < pcs.types.size(); ++i) {
      if (i % 16 == 0) deadline.check();
      ++counts.types;
      if (tuples == Tuples::pairs) test(k, i, std::nullopt);
      for (std::size_t j = 0; tuples == Tuples::triples && j < i; ++j) test(k, i, j);
    }
  }
  return changes_existing;
}

// The k, i and j loops never end early, so their counts follow from the number of passes.
LoopCounts computed_counts(std::uint64_t passes, std::uint64_t types, Tuples tuples) {
  LoopCounts counts;
  counts.clauses = passes * 8 * types;
  counts.types = saturated_product({counts.clauses, types});
  counts.steps = tuples == Tuples::pairs
                     ? counts.types
                     : saturated_product({counts.clauses, types * (types - 1) / 2});
  return counts;
}

}  // namespace

Counters run_passes(PossibleClauses& clauses, Tuples tuples, const Run& run) {
  std::optional<Clashes> tuned;
  if (!run.literal) tuned.emplace(clauses, tuples, run.deadline);
  if (run.trace) {
    run.trace(fmt::format("init: {} of {} possible clauses active", clauses.count_active(),
                          clauses.size()));
  }
  LoopCounts counts;
  std::uint64_t passes = 0;
  for (bool changes_existing = true; changes_existing;) {
    changes_existing = tuned ? tuned->pass() : printed_pass(clauses, tuples, counts, run.deadline);
    ++passes;
    if (run.trace) run.trace(fmt::format("pass {}: {} active", passes, clauses.count_active()));
  }
  if (tuned) counts = computed_counts(passes, clauses.types.size(), tuples);

  Counters counters;
  counters.add("passes", passes);
  counters.add("clauses", counts.clauses);
  counters.add("types", counts.types);
  if (run.literal) counters.add("fillings", counts.fillings);
  counters.add("steps", counts.steps);
  return counters;
}

}  // namespace sataudit::papers::mueller
