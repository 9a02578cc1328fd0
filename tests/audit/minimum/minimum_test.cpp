#include "audit/minimum/minimum.hpp"

#include <gtest/gtest.h>

#include <atomic>
#include <utility>

#include "audit/minimum/known_sizes.hpp"
#include "audit/minimum/theory.hpp"
#include "papers/papers.hpp"
#include "solver/external/external.hpp"
#include "support/checkpoint.hpp"
#include "support/error.hpp"
#include "support/files.hpp"

namespace sataudit::audit {
namespace {

// Right, except that it gives the wrong answer where `wrong` holds.
Target wrong_where(const std::function<bool(const Formula&)>& wrong, Form form = Form::three) {
  const auto solve = [wrong](const Formula& formula, const Run&) {
    return Outcome{.answer =
                       is_satisfiable(formula) != wrong(formula) ? Answer::sat : Answer::unsat};
  };
  return function_target("mock", solve, {.input = form});
}

MinimumOptions up_to(int variables, int clauses) {
  MinimumOptions options;
  options.variables = variables;
  options.clauses = clauses;
  return options;
}

using Sizes = std::vector<std::tuple<int, std::size_t, bool>>;

Sizes sizes_of(const Minimum& result) {
  Sizes sizes;
  for (const FrontierPoint& point : result.frontier) {
    const Formula& formula = point.finding.formula;
    sizes.emplace_back(formula.variables(), formula.size(), point.proof.has_value());
  }
  return sizes;
}

TEST(Minimum, FindsAndProvesTheFrontierOfAnyTarget) {
  // Five literals take three clauses on two variables, and two on three.
  const Target target = wrong_where([](const Formula& f) { return f.literals().size() >= 5; });
  const Minimum result = minimum(target, nullptr, up_to(13, 20));
  EXPECT_EQ(sizes_of(result), (Sizes{{2, 3, true}, {3, 2, true}}));
  EXPECT_TRUE(result.fewest_variables_proof);
  EXPECT_EQ(result.clause_lower_bound, 2);
  EXPECT_NE(describe(result.frontier.at(0).finding.minimality).find("assuming"), std::string::npos);
}

TEST(Minimum, TriesTheEmptyFormulaAndTheEmptyClause) {
  for (const std::size_t clauses : {0, 1}) {
    const auto wrong = [=](const Formula& f) {
      return f.size() == clauses && f.literals().empty();
    };
    const Minimum result = minimum(wrong_where(wrong, Form::cnf), nullptr, up_to(3, 3));
    EXPECT_EQ(sizes_of(result), (Sizes{{0, clauses, true}}));
    EXPECT_EQ(result.clause_lower_bound, static_cast<int>(clauses));
  }
}

TEST(Minimum, ClaimsNoMoreThanTheLimitsCover) {
  const Target right = wrong_where([](const Formula&) { return false; });
  const Minimum result = minimum(right, nullptr, up_to(4, 3));
  EXPECT_TRUE(result.frontier.empty());
  EXPECT_EQ(result.clause_lower_bound, 2) << "two clauses can hold more than four variables";

  const Target from_three = wrong_where([](const Formula& f) { return f.variables() >= 3; });
  EXPECT_FALSE(minimum(from_three, nullptr, up_to(4, 7)).fewest_variables_proof);
  EXPECT_TRUE(minimum(from_three, nullptr, up_to(4, 8)).fewest_variables_proof);
}

TEST(Minimum, ProvesNothingOfATargetThatMindsSigns) {
  const auto wrong = [](const Formula& f) { return f.size() == 2 && !f[0][0].positive(); };
  const Minimum result = minimum(wrong_where(wrong), nullptr, up_to(3, 3));
  ASSERT_FALSE(result.frontier.empty());
  EXPECT_FALSE(result.frontier.front().proof);
  EXPECT_FALSE(result.frontier.front().finding.minimality.fewest_variables);
  EXPECT_TRUE(result.bounds.empty());
  EXPECT_EQ(result.notes.size(), 1U);
}

TEST(Minimum, FindsTheSameWithAnyNumberOfThreads) {
  const Target target = wrong_where([](const Formula& f) { return f.literals().size() == 11; });
  MinimumOptions options = up_to(4, 5);
  const Minimum alone = minimum(target, nullptr, options);
  options.jobs = 4;
  const Minimum together = minimum(target, nullptr, options);
  ASSERT_EQ(sizes_of(together), sizes_of(alone));
  EXPECT_EQ(together.frontier.at(0).finding.formula, alone.frontier.at(0).finding.formula);
  EXPECT_EQ(together.formulas, alone.formulas);
}

TEST(Minimum, ShardsShareOutTheFormulasAndOnlyAllTogetherProveABound) {
  const Target right = wrong_where([](const Formula&) { return false; });
  const Minimum whole = minimum(right, nullptr, up_to(3, 5));
  const TemporaryFolder folder;
  MinimumOptions options = up_to(3, 5);
  options.checkpoints = folder.path();
  std::uint64_t formulas = 0;
  for (std::uint64_t index = 1; index <= 3; ++index) {
    options.shard = {index, 3};
    const Minimum part = minimum(right, nullptr, options);
    formulas += part.formulas;
    EXPECT_EQ(part.bounds.size(), index == 3 ? whole.bounds.size() : 0);
  }
  EXPECT_EQ(formulas, whole.formulas);
}

TEST(Minimum, AStoppedRunResumesWhereItWas) {
  std::atomic<int> calls = 0;
  const Target target = wrong_where([&](const Formula& f) {
    ++calls;
    return f.variables() == 4 && f.size() == 2;
  });
  const Minimum unbroken = minimum(target, nullptr, up_to(4, 5));
  const int all_calls = calls.exchange(0);

  const TemporaryFolder folder;
  MinimumOptions options = up_to(4, 5);
  options.checkpoints = folder.path();
  options.progress = [&](const std::string&) {
    if (calls > all_calls / 2) throw Expired();
  };
  EXPECT_LT(minimum(target, nullptr, options).formulas, unbroken.formulas);
  options.progress = nullptr;
  calls = 0;
  const Minimum resumed = minimum(target, nullptr, options);
  EXPECT_EQ(resumed.formulas, unbroken.formulas);
  EXPECT_EQ(sizes_of(resumed), sizes_of(unbroken));
  EXPECT_LT(calls, 2 * all_calls / 3);
}

// The variant has counterexamples small enough for both methods to reach.
TEST(Minimum, TheQueriesAndTheEnumerationOfCoresAgree) {
  const Target target = papers::catalogue().algorithm("mueller").target({{"tuples", "pairs"}});
  const Minimum result = minimum(target, papers::catalogue().theory_of(target).get(), {});
  EXPECT_EQ(sizes_of(result), (Sizes{{4, 8, true}}));
  EXPECT_TRUE(result.fewest_variables_proof);
  EXPECT_EQ(result.clause_lower_bound, 8);
}

TEST(Minimum, AStoredBoundThatACounterexampleBreaksIsAnError) {
  const Target target = papers::catalogue().algorithm("mueller").target({{"tuples", "pairs"}});
  Theory theory = *papers::catalogue().theory_of(target);
  theory.stored = R"({"bounds": [{"variables": null, "clauses": 9, "method": "", "stored": false,
                                  "command": "made up"}]})";
  EXPECT_THROW(minimum(target, &theory, {}), Error);
}

class MinimumByCases : public testing::Test {
 protected:
  MinimumByCases() {
    theory.cases_from = 8;
    options.clauses = 9;
    options.checkpoints = folder.path();
  }

  Minimum shard(std::uint64_t index) {
    options.shard = {index, 2};
    return minimum(target, &theory, options);
  }

  Target target = papers::catalogue().algorithm("mueller").target({});
  Theory theory = *papers::catalogue().theory_of(target);
  TemporaryFolder folder;
  MinimumOptions options;
};

TEST_F(MinimumByCases, ACaseThatIsLeftOpenGivesNoBoundAndNoCounterexample) {
  theory.cases = [](int) {
    const auto survives = [](const search::ShortFormula&, const Deadline&) { return true; };
    return std::vector<CoreCase>{{"small cores", {.clauses = 4}, survives}};
  };
  shard(1);
  const Minimum result = shard(2);
  EXPECT_EQ(result.computed_clause_lower_bound, 0);
  EXPECT_TRUE(result.frontier.empty());
  EXPECT_NE(result.notes.at(0).find("open among the small cores"), std::string::npos);
}

TEST_F(MinimumByCases, ACampaignThatHasBegunWithoutThemGoesOnSo) {
  const auto cases = std::exchange(theory.cases, nullptr);
  shard(1);
  theory.cases = cases;
  EXPECT_EQ(shard(2).computed_clause_lower_bound, 10);
}

TEST(KnownSizes, PrefersAFreshBoundToAStoredOne) {
  KnownSizes known;
  known.add({.clauses = 12, .stored = true});
  known.add({.clauses = 9});
  known.add({.clauses = 10});
  EXPECT_TRUE(known.freshly_rules_out(50, 10));
  EXPECT_FALSE(known.freshly_rules_out(50, 11));
  EXPECT_TRUE(known.rules_out(50, 12));
  EXPECT_FALSE(known.rules_out(3, 13));
}

}  // namespace
}  // namespace sataudit::audit
