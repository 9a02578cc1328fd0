#include <sataudit/gtest.hpp>

#include <algorithm>
#include <string>

namespace {

using sataudit::Assignment;
using sataudit::Clause;
using sataudit::Counters;
using sataudit::Formula;
using sataudit::Literal;

// Backtracking over the variables in their order, from `next` to `last`.
std::optional<Assignment> extend(const Formula& formula, const Assignment& partial, int next,
                                 int last, Counters& counters) {
  counters.add("nodes");
  for (const Clause clause : formula) {
    if (std::ranges::all_of(clause, [&](Literal each) { return partial.is_false(each); }))
      return std::nullopt;
  }
  if (next > last) return partial;
  for (const bool value : {true, false}) {
    Assignment longer = partial;
    longer.set(Literal(next, value));
    if (auto model = extend(formula, longer, next + 1, last, counters)) return model;
  }
  return std::nullopt;
}

TEST(MySolver, AgreesWithTheOracle) {
  const auto solver = [](const Formula& formula, Counters& counters) {
    return extend(formula, {}, 1, formula.variables(), counters);
  };
  EXPECT_TRUE(sataudit::agrees_with_oracle(sataudit::wrap("mine", solver, {.max_variables = 12})));
}

TEST(MySolver, IsCaughtWhenItSkipsTheLastVariable) {
  const auto solver = [](const Formula& formula, Counters& counters) {
    return extend(formula, {}, 1, formula.variables() - 1, counters);
  };
  const testing::AssertionResult result =
      sataudit::agrees_with_oracle(sataudit::wrap("off by one", solver, {.max_variables = 12}));
  EXPECT_FALSE(result);
  EXPECT_NE(std::string(result.message()).find("p cnf 1 2\n1 0\n-1 0\n"), std::string::npos)
      << result.message();
}

}  // namespace
