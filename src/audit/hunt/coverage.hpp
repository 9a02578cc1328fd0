// What a hunt has tried, and whether that is enough for "no fault found" to mean anything.
#pragma once

#include "audit/hunt/case_player.hpp"

namespace sataudit::audit {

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
