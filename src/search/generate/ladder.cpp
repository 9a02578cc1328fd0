#include "search/generate/ladder.hpp"

#include <algorithm>
#include <set>

#include "cnf/canonical.hpp"
#include "search/generate/cases.hpp"

namespace sataudit::search {

void climb_ladder(std::uint64_t seed, Form form, int max_variables, int draws,
                  const std::function<bool(const Formula&, std::string_view)>& visit) {
  const Cases cases(seed, form, max_variables, {});
  std::uint64_t index = cases.openers();
  const auto draw = [&](std::size_t family, std::size_t level) {
    ++index;
    return cases.make(cases.plan(family, level, index), index);
  };
  std::set<std::array<std::size_t, 3>> rungs;  // clauses, family and level
  for (std::size_t family = 0; family < families().size(); ++family) {
    if (families()[family].purpose != Purpose::width) continue;
    for (std::size_t level = 0; level < cases.levels(family).size(); ++level)
      rungs.insert({draw(family, level).formula.size(), family, level});
  }
  std::set<std::uint64_t> seen;
  for (const auto& [clauses, family, level] : rungs) {
    for (int i = 0; i < draws; ++i) {
      const Generated made = draw(family, level);
      if (made.satisfiable == false &&
          seen.insert(canonicalise(made.formula).formula.hash()).second &&
          visit(made.formula, families()[family].name))
        return;
    }
  }
}

}  // namespace sataudit::search
