#include "search/generate/ladder.hpp"

#include "cnf/canonical.hpp"

namespace sataudit::search {

Ladder::Ladder(std::uint64_t seed, Form form, int max_variables, int draws)
    : cases_(seed, form, max_variables, {}), index_(cases_.openers()) {
  for (std::size_t family = 0; family < families().size(); ++family) {
    if (families()[family].purpose != Purpose::width) continue;
    for (std::size_t level = 0; level < cases_.levels(family).size(); ++level) {
      const std::size_t clauses = draw(family, level).formula.size();
      for (int i = 0; i < draws; ++i) waiting_.insert({clauses, family, level});
    }
  }
}

Generated Ladder::draw(std::size_t family, std::size_t level) {
  ++index_;
  return cases_.make(cases_.plan(family, level, index_), index_);
}

std::optional<Ladder::Drawn> Ladder::next() {
  while (!waiting_.empty()) {
    const auto [clauses, family, level] = waiting_.extract(waiting_.begin()).value();
    Generated made = draw(family, level);
    if (made.satisfiable == false && seen_.insert(canonicalise(made.formula).formula.hash()).second)
      return Drawn{std::move(made.formula), family};
  }
  return std::nullopt;
}

}  // namespace sataudit::search
