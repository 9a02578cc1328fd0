#include <gmock/gmock.h>
#include <gmpxx.h>

#include "evidence/exact.hpp"
#include "papers/dea/dual_expression.hpp"
#include "papers/dea/paper.hpp"
#include "papers/papers.hpp"
#include "solver/controls/walks.hpp"
#include "tests/harness/chain_limit.hpp"

namespace sataudit::papers::dea {
namespace {

using audit::Verdict;

Target dea_named(const std::string& name, const Settings& settings = {}) {
  return catalogue().algorithm(name).target(settings);
}

TEST(DeaExample, IsALegalRunAndAChangedOneIsNot) {
  EXPECT_EQ(judge_example(printed_example()).verdict, Verdict::proved);
  std::vector<WorkedRun> changed(5, printed_example());
  changed[0].chains[0] = {0, 1, 0, 0};
  changed[1].chains[4] = {1, 0, 0, 1};
  changed[2].consistent[3] = true;
  changed[3].model.set(Literal(2));
  changed[4].chains.pop_back();
  for (const WorkedRun& run : changed) EXPECT_EQ(judge_example(run).verdict, Verdict::refuted);
}

TEST(Dea, RejectsAfterCnNRounds) {
  const Formula impossible = convert(Formula(1, {{1}, {-1}}), Form::exact_three);
  for (const char* name : {"dea1", "dea2", "dea1-forced", "dea2-forced"}) {
    const Outcome outcome = dea_named(name, {{"C", "5"}}).solve(impossible);
    EXPECT_EQ(outcome.answer, Answer::unsat);
    EXPECT_EQ(outcome.counters.at("rounds"), 5 * 3 * 8);
  }
}

TEST(DeaForced, FinishesOneCopyNoMoreOftenThanItsBoundAllows) {
  const evidence::PotentialArgument argument = copies_argument({});
  for (const char* name : {"dea1-forced", "dea2-forced"}) {
    const Target target = dea_named(name, {{"order", "random"}, {"satisfied", "implied"}});
    const auto chain = evidence::chain_of(target, argument.member(1), 5'000'000);
    const mpq_class success = 1 - evidence::failure_in_the_limit(chain.value()).value();
    EXPECT_GT(success, 0);
    EXPECT_LE(success, value_of(argument.proposed, 1, 0));
  }
}

TEST(DeaForced, ExplainsARunUpToItsDeadEnd) {
  const Target target = dea_named("dea1-forced");
  const Formula formula = copies_argument({}).member(10);
  ASSERT_EQ(target.solve(formula).answer, Answer::unsat);
  const Listing run = std::get<Listing>(target.solver->explain(formula, {}).at(0));
  EXPECT_THAT(run.lines.at(run.lines.size() - 2), testing::StartsWith("no part of clause"));
}

TEST(DeaBeta, IsJudgedByWhatIsMeasured) {
  const Target plain = dea_named("dea1");
  const Target forced = dea_named("dea1-forced");
  EXPECT_EQ(judge_beta({}, {plain}, "").verdict, Verdict::contradicted);
  EXPECT_EQ(judge_beta({}, {forced}, "").verdict, Verdict::contradicted);
  // Runs that end before they can get stuck.
  Target brief = forced;
  brief.solver = std::make_shared<StochasticSolver>(forced.traits(), [](const Formula& formula,
                                                                        const sataudit::Run& run) {
    return std::make_unique<DualExpression>(formula, Variant{.forced = true, .constant = 0}, run);
  });
  EXPECT_EQ(judge_beta({}, {brief}, "").verdict, Verdict::supported);
}

}  // namespace
}  // namespace sataudit::papers::dea
