// What a hunt has tried, and whether that is enough for "no fault found" to mean anything.
#pragma once

#include "audit/hunt/case_player.hpp"

namespace sataudit::audit {

// The counts of a result, each with its name in a checkpoint.
template <typename SomeResult>
auto totals_of(SomeResult& result) {
  using Total = std::pair<const char*, decltype(&result.cases)>;
  return std::to_array<Total>({{"cases", &result.cases},
                               {"solver_calls", &result.solver_calls},
                               {"sat", &result.answers.sat},
                               {"unsat", &result.answers.unsat},
                               {"unknown", &result.answers.unknown},
                               {"satisfiable", &result.satisfiable},
                               {"failing", &result.failing},
                               {"replayed", &result.replayed},
                               {"models_checked", &result.models_checked},
                               {"proofs_checked", &result.proofs_checked}});
}

// Adds the case to the totals and the coverage.
void count_case(Result& result, const CaseRecord& record);
// The same for all that another shard has counted.
void add_totals(Result& sum, const Result& part);

// For Result::too_little. `offered` is the most variables that a case could have had.
std::string shortfall_of(const Result& result, int offered);

// As lines of text, for a checkpoint. Reading throws Error.
std::string to_text(const Coverage& coverage);
Coverage parse_coverage(std::string_view text);

}  // namespace sataudit::audit
