// What counting adds to the results of `scale` for a program: the lines that do the work, and the
// search for its worst case.
#pragma once

#include "complexity/scale.hpp"
#include "complexity/worst/worst_search.hpp"

namespace sataudit {

struct detail::Insight {
  Measure measure = Measure::seconds;
  std::vector<std::string> notes;  // on the measure
  complexity::Blame blame;      // of the search if there was one, and else of the typical formulas
  std::string search_evidence;  // empty without a search
};

}  // namespace sataudit

namespace sataudit::complexity {

// Blames the lines by the formula at the chosen quantile of each size. `formula_of` makes the
// formula of a row again.
void add_blame(Scaling& scaling, const Target& target, const ScaleOptions& options,
               const std::function<Formula(const Row&)>& formula_of);

// Makes the result of the search the worst case of `scaling`.
void add_search(Scaling& scaling, const ScaleOptions& options, const WorstSearch& search);

}  // namespace sataudit::complexity
