#include "solver/controls/walks.hpp"

#include <gtest/gtest.h>

#include "cnf/dimacs.hpp"
#include "evidence/chain.hpp"
#include "evidence/step_law.hpp"
#include "papers/papers.hpp"
#include "search/generate/family.hpp"
#include "solver/parts/two_sat.hpp"

namespace sataudit {
namespace {

TEST(Walks, GiveUpWithUnknownAfterExactlyTheirBudget) {
  const Formula impossible(2, {{1, 2}, {-1, 2}, {1, -2}, {-1, -2}});
  const Outcome outcome = walksat().target({{"flips", "7"}, {"tries", "3"}}).solve(impossible);
  EXPECT_EQ(outcome.answer, Answer::unknown);
  EXPECT_EQ(outcome.counters.at("tries"), 3);
  EXPECT_EQ(outcome.counters.at("flips"), 21);
  EXPECT_TRUE(outcome.best);
  EXPECT_EQ(
      papers::catalogue().algorithm("schoening").target().solve(impossible).counters.at("flips"),
      6);
}

TEST(Walks, BudgetsAndCountsSaturateInPlaceOfWrapping) {
  EXPECT_EQ(saturated_product({1ULL << 40, 1ULL << 40, 2}), UINT64_MAX);
  EXPECT_EQ(saturated_product({1ULL << 40, 1ULL << 40, 0}), 0);
  EXPECT_EQ(saturated_sum(UINT64_MAX - 1, 2), UINT64_MAX);
  EXPECT_EQ(saturated_sum(3, 2), 5);
}

TEST(Walks, StopAtATimeout) {
  const Target endless = walksat().target({{"flips", "1000000000000000"}});
  EXPECT_EQ(endless.solve(Formula(1, {{1}, {-1}}), {}, 0.01).ending, Ending::timeout);
}

TEST(WalkSat, AlwaysTakesAFlipThatBreaksNothing) {
  const Formula formula(2, {{1, 2}, {-1}});
  const Target target = walksat().target({{"noise", "1"}});
  const auto process = dynamic_cast<const StochasticSolver&>(*target.solver).search(formula, {});
  EXPECT_EQ(evidence::law_of_step(*process, {0, 0, 0}), (evidence::StepLaw{{{0, 0, 1}, 1}}));
}

TEST(TwoSat, FollowsAVeryLongLineOfImplications) {
  constexpr int length = 300'000;
  std::vector<Pair> pairs{{Literal(1), Literal(1)}};
  for (Variable v = 1; v < length; ++v) pairs.push_back({Literal(-v), Literal(v + 1)});
  TwoSat solver(length);
  ASSERT_TRUE(solver.satisfiable(pairs));
  EXPECT_TRUE(solver.is_true(Literal(length)));
  pairs.push_back({Literal(-length), Literal(-1)});
  EXPECT_FALSE(solver.satisfiable(pairs));
}

// Archived seeds replay only as long as these stay, with any compiler and standard library.
TEST(Randomised, ASeedGivesTheSameRunEverywhere) {
  const std::map<std::string, std::uint64_t> digests{{"clustered-sparrow", 984423},
                                                     {"dea1", 192913},
                                                     {"dea1-forced", 801894},
                                                     {"dea2", 764258},
                                                     {"dea2-forced", 752522},
                                                     {"pagnis-pseudocode", 695330},
                                                     {"pagnis-released", 593244},
                                                     {"schoening", 269683},
                                                     {"valuation-climb", 884819},
                                                     {"valuation-walk", 198888},
                                                     {"walksat", 224727}};
  Random random(1);
  const Formula formula = search::uniform_formula(random, 8, 36);
  for (const auto& [name, expected] : digests) {
    const Target target = papers::catalogue().algorithm(name).target();
    std::uint64_t digest = 0;
    for (std::uint64_t seed = 1; seed <= 3; ++seed) {
      const Outcome outcome = target.solve(formula, {.seed = seed});
      for (const auto& counter : outcome.counters) digest = derive_seed(digest, counter.value);
      if (outcome.best) digest = derive_seed(digest, to_value_lines(*outcome.best));
    }
    EXPECT_EQ(digest % 1'000'000, expected) << name;
  }
}

}  // namespace
}  // namespace sataudit
