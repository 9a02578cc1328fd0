#include "evidence/probability.hpp"

#include <gmock/gmock.h>

#include <cmath>

#include "evidence/exact.hpp"
#include "papers/papers.hpp"
#include "search/generate/ensemble.hpp"
#include "solver/controls/walks.hpp"
#include "tests/harness/chain_limit.hpp"

namespace sataudit::evidence {
namespace {

using Method = FailureProbability::Method;

// Has no chain, and gives up with the stated probability.
class Unreliable final : public Solver {
 public:
  explicit Unreliable(double failure) : failure_(failure) {}
  Traits traits() const override { return {.randomised = true}; }
  Outcome solve(const Formula& /*formula*/, const Run& run) const override {
    return {.answer = Random(run.seed).unit() < failure_ ? Answer::unsat : Answer::sat};
  }

 private:
  double failure_;
};

Target unreliable(double failure, TargetKind kind = TargetKind::built_in) {
  return {.name = "unreliable", .kind = kind, .solver = std::make_shared<Unreliable>(failure)};
}

Formula three_units() { return Formula(3, {{1}, {2}, {3}}); }

// One flip mends one variable, so a try fails if two or three of the three start false.
Target one_flip(const std::string& tries = "1") {
  return walksat().target({{"flips", "1"}, {"tries", tries}});
}

TEST(ExactFailure, MatchesACalculationByHand) {
  const auto once = establish_failure(one_flip(), three_units(), 0.5, {});
  ASSERT_TRUE(once);
  EXPECT_EQ(once->fraction, "1/2");
  EXPECT_EQ(describe(*once), "fails with probability exactly 1/2");
  EXPECT_EQ(establish_failure(one_flip("3"), three_units(), 0.1, {}).value().fraction, "1/8");
  EXPECT_FALSE(establish_failure(one_flip(), three_units(), 0.5000001, {}));
}

TEST(ExactFailure, IsNoFindingIfItIsZeroEvenWhenZeroIsAskedFor) {
  EXPECT_FALSE(establish_failure(walksat().target(), three_units(), 0, {}));
  EXPECT_FALSE(establish_failure(unreliable(0), three_units(), 0, {}));
}

// Each step succeeds with 1/3000 and meets a dead end with 2/3000.
Chain slow_chain(std::uint64_t steps) {
  return {.moves = {{}, {}, {{3, 0}}, {{Chain::success, 1}, {Chain::dead_end, 2}, {3, 3}}},
          .probabilities = {{1, 1}, {1, 3000}, {2, 3000}, {2997, 3000}},
          .budget = {steps}};
}

TEST(ExactFailure, GivesWayToTightBoundsWhenTheFractionGrowsTooLong) {
  EXPECT_EQ(failure_within_budget(slow_chain(1), 1e9, {}).value().fraction, "2999/3000");
  const FailureProbability bounded = failure_within_budget(slow_chain(5000), 1e9, {}).value();
  EXPECT_EQ(bounded.method, Method::bounded);
  EXPECT_NEAR(bounded.low, 1 - (1 - std::pow(0.999, 5000)) / 3, 1e-12);
  EXPECT_NEAR(bounded.high, bounded.low, 1e-12);
  EXPECT_FALSE(failure_within_budget(slow_chain(5000), 100, {}));
}

TEST(ExactFailure, InTheLimitNeedsAChainWithoutLongCycles) {
  Chain chain = slow_chain(0);
  EXPECT_EQ(failure_in_the_limit(chain).value().get_str(), "2/3");
  chain.moves[3][2].to = 4;
  chain.moves.push_back({{3, 0}});
  EXPECT_FALSE(failure_in_the_limit(chain));
}

TEST(SampledFailure, IsEstablishedOnlyAboveTheThreshold) {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    EXPECT_FALSE(establish_failure(unreliable(0.49), three_units(), 0.5, {.seed = seed}));
    const auto found = establish_failure(unreliable(0.6), three_units(), 0.5, {.seed = seed});
    ASSERT_TRUE(found);
    EXPECT_EQ(found->method, Method::sampled);
    EXPECT_TRUE(found->low <= 0.6 && 0.6 <= found->high);
  }
}

TEST(SampledFailure, StandsInForAChainThatIsTooLarge) {
  Random random(1);
  const Formula formula = search::uniform_ensemble().draw(random, 20, {});
  const Target target = papers::catalogue().algorithm("dea1").target();
  const FailureProbability found = establish_failure(target, formula, 0.5, {.seed = 5}).value();
  EXPECT_THAT(describe(found), testing::StartsWith("fails in 16 of 16 runs (0.5"));
  EXPECT_EQ(recheck_failure(target, formula, 0.5, found, {}), "");
}

TEST(Chain, OfALargeFormulaIsGivenUpAfterFewSteps) {
  Random random(1);
  const Formula formula = search::uniform_ensemble().draw(random, 20, {});
  const Target target = papers::catalogue().algorithm("dea2").target();
  const auto process = dynamic_cast<const StochasticSolver&>(*target.solver).search(formula, {});
  EXPECT_FALSE(unfold(*process, 100'000, {}));
  EXPECT_LT(process->outcome({}).counters.at("tests"), 2000);
}

TEST(SeemsToFail, SeldomAcceptsWhatCannotBeEstablished) {
  const auto accepted = [](double failure) {
    int count = 0;
    std::uint64_t calls = 0;
    for (std::uint64_t seed = 0; seed < 1000; ++seed) {
      count += seems_to_fail(unreliable(failure), three_units(), 0.5, {.seed = seed}, calls);
    }
    EXPECT_GE(calls, 4000);
    return count;
  };
  EXPECT_LE(accepted(0.5), 1);
  EXPECT_GE(accepted(0.8), 900);
  EXPECT_EQ(accepted(1), 1000);
}

TEST(Recheck, CatchesEachChangeToAnExactValue) {
  const FailureProbability real = establish_failure(one_flip(), three_units(), 0.5, {}).value();
  const auto recheck = [](const FailureProbability& recorded, double least = 0.5) {
    return recheck_failure(one_flip(), three_units(), least, recorded, {});
  };
  EXPECT_EQ(recheck(real), "");
  EXPECT_NE(recheck(real, 0.6), "");
  FailureProbability changed = real;
  changed.fraction = "2/3";
  EXPECT_THAT(recheck(changed), testing::HasSubstr("exactly 1/2"));
  changed = real;
  changed.low = changed.high = 0.9;
  EXPECT_NE(recheck(changed), "");
  EXPECT_NE(recheck_failure(unreliable(1), three_units(), 0.5, real, {}), "");
}

TEST(Recheck, CatchesEachChangeToASample) {
  for (const TargetKind kind : {TargetKind::built_in, TargetKind::command}) {
    const Target target = unreliable(0.8, kind);
    const FailureProbability real =
        establish_failure(target, three_units(), 0.5, {.seed = 3}).value();
    const auto recheck = [](const Target& again, const FailureProbability& recorded) {
      return recheck_failure(again, three_units(), 0.5, recorded, {});
    };
    EXPECT_EQ(recheck(target, real), "");
    EXPECT_NE(recheck(unreliable(0.1, kind), real), "");
    std::vector<FailureProbability> changed(4, real);
    changed[0].low = 0.99;
    changed[1].failures -= 1;
    changed[2].runs = 1'000'000'000'000;
    changed[3].confidence = 1;
    for (const FailureProbability& recorded : changed) EXPECT_NE(recheck(target, recorded), "");
  }
}

}  // namespace
}  // namespace sataudit::evidence
