#include <sataudit/gtest.hpp>

#include <algorithm>
#include <string>
#include <vector>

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
  // Under isolate(), a crash or a hang fails this test with a shrunk formula, and the others still
  // run.
  EXPECT_TRUE(sataudit::agrees_with_oracle(
      sataudit::isolate(sataudit::wrap("mine", solver, {.max_variables = 12}))));
}

TEST(MySolver, IsCaughtWhenItSkipsTheLastVariable) {
  const auto solver = [](const Formula& formula, Counters& counters) {
    return extend(formula, {}, 1, formula.variables() - 1, counters);
  };
  const testing::AssertionResult result = sataudit::agrees_with_oracle(
      sataudit::isolate(sataudit::wrap("off by one", solver, {.max_variables = 12})));
  EXPECT_FALSE(result);
  EXPECT_NE(std::string(result.message()).find("p cnf 1 2\n1 0\n-1 0\n"), std::string::npos)
      << result.message();
}

// The same search, with clauses that stay and assumptions that hold for one solve.
struct IncrementalSolver {
  bool solve() {
    Formula all = clauses;
    for (const int literal : assumptions) all.add({Literal(literal)});
    assumptions.clear();
    Counters unused;
    const std::optional<Assignment> found = extend(all, {}, 1, all.variables(), unused);
    model = found.value_or(Assignment());
    return found.has_value();
  }

  Formula clauses;
  std::vector<int> assumptions;
  Assignment model;
};

TEST(MySolver, AgreesWithTheOracleOnSequencesOfCalls) {
  using Mine = IncrementalSolver;
  const auto add = [](Mine& solver, const std::vector<int>& clause) {
    for (const int literal : clause) solver.clauses.push(Literal(literal));
    solver.clauses.close();
  };
  const sataudit::Target target = sataudit::incremental<Mine>(
      "mine", add, [](Mine& solver, int literal) { solver.assumptions.push_back(literal); },
      [](Mine& solver) { return solver.solve(); },
      [](Mine& solver, int variable) { return solver.model.is_true(Literal(variable)); },
      [](Mine&, int) { return true; },  // all assumptions together are a core
      8);
  sataudit::HuntOptions options;
  options.cases = 300;
  EXPECT_TRUE(sataudit::agrees_with_oracle(target, options));
}

}  // namespace
