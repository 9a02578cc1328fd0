// Makes a case smaller for as long as it keeps some property: its options, its layout, and its
// formula or its calls.
#pragma once

#include "audit/examine/case.hpp"
#include "search/shrink/shrinker.hpp"

namespace sataudit::audit {

// May throw Expired, which ends the shrinking.
using CasePredicate = std::function<bool(const Case&)>;

struct ShrunkCase {
  Case smaller;             // it keeps its `text` only if the property needs those very bytes
  bool minimal = false;     // false if the shrinking was cut short
  std::uint64_t tests = 0;  // of the predicate
};

// The caller has seen the predicate hold of the case. `on_step` sees each smaller formula that is
// kept, in place of options.progress, and may throw Expired.
ShrunkCase shrink_case(const Case& start, const CasePredicate& holds, search::ShrinkOptions options,
                       const std::function<void(const Case&)>& on_step);

// Removes words for as long as `holds` is true, in large ranges first. `holds` is asked about
// `words` as they then stand.
void shrink_words(std::vector<std::string>& words, const std::function<bool()>& holds);

}  // namespace sataudit::audit
