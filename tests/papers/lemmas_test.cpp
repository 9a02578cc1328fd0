// Each lemma's check passes on the paper's statement, and catches a falsified one.
#include <gtest/gtest.h>

#include "papers/dea/lemmas.hpp"
#include "papers/gubin/lemmas.hpp"
#include "papers/mueller/lemmas.hpp"
#include "papers/pagnis/lemmas.hpp"
#include "papers/papers.hpp"
#include "papers/valuation/lemmas.hpp"
#include "tests/harness/small_formulas.hpp"

namespace sataudit::papers {
namespace {

using audit::Verdict;

Verdict verdict_of(const audit::LemmaCheck& check) { return audit::ruling_on(check, "").verdict; }

void expect_told_apart(const audit::LemmaCheck& printed, const audit::LemmaCheck& falsified) {
  EXPECT_EQ(verdict_of(printed), Verdict::proved) << printed.exception.value_or("");
  EXPECT_EQ(verdict_of(falsified), Verdict::refuted);
}

TEST(Lemma, WithoutACaseIsNotProved) { EXPECT_EQ(verdict_of({}), Verdict::inconclusive); }

TEST(Lemma, EachClaimHasItsVerdictWithEvidence) {
  const std::vector<std::pair<Verdict, std::vector<std::string>>> expected{
      {Verdict::refuted, {"gubin.every-element", "mueller.describes"}},
      {Verdict::supported, {"mueller.pairs"}},
      {Verdict::proved,
       {"mueller.table", "mueller.deployed", "mueller.spurious", "dea.hitting-time",
        "valuation.stationary", "valuation.limits", "valuation.powers", "valuation.m1",
        "valuation.clustered", "valuation.climb-monotone", "valuation.cluster-table",
        "valuation.flip-lemma", "pagnis.greedoid"}}};
  for (const auto& [verdict, ids] : expected) {
    for (const std::string& id : ids) {
      const audit::Ruling ruling = audit::upheld(catalogue().claim(id).judge({}), {});
      EXPECT_EQ(ruling.verdict, verdict) << id << ": " << ruling.evidence;
      EXPECT_NE(ruling.evidence, "") << id;
      EXPECT_TRUE(verdict != Verdict::refuted || !ruling.findings.empty()) << id;
    }
  }
}

TEST(Lemma, GridTheoremFailsWithAnElementTooFewOrTooMany) {
  const auto printed = gubin::check_grid_theorem(3, [](auto& f) { return gubin::Matrix(f); });
  expect_told_apart(printed, gubin::check_grid_theorem(3, [](const Formula& formula) {
                      gubin::Matrix matrix(formula);
                      matrix.deplete(0, 1, 0, 1);
                      return matrix;
                    }));
  expect_told_apart(printed, gubin::check_grid_theorem(3, [](const Formula& formula) {
                      gubin::Matrix matrix(formula);
                      const std::size_t last =
                          formula.size() - 1;  // a unit clause, and its negation
                      matrix.set_box(last, last - 1, 0x0303);
                      matrix.set_box(last - 1, last, 0x0303);
                      return matrix;
                    }));
}

TEST(Lemma, SpreadTakesTwoIterationsNotOne) {
  expect_told_apart(gubin::check_spread(3, 2), gubin::check_spread(3, 1));
}

TEST(Lemma, StrayElementsAndSelfReductionAreJudgedBothWays) {
  const Formula plain(4, {{1, 2, 3}, {-1, -2, 4}});
  EXPECT_FALSE(gubin::stray_element(plain));
  EXPECT_TRUE(gubin::self_reduction_succeeds(plain));
  EXPECT_TRUE(gubin::stray_element(tests::fano_formula()));
  EXPECT_FALSE(gubin::self_reduction_succeeds(tests::fano_formula()));
}

TEST(Lemma, ClauseTableFailsWithoutAColumnOrALine) {
  const mueller::ClauseTable table = mueller::clause_table(4);
  mueller::ClauseTable narrower = table;
  for (auto& line : narrower) line.pop_back();
  expect_told_apart(mueller::check_table(4, table), mueller::check_table(4, narrower));
  EXPECT_TRUE(mueller::check_table(4, {table.begin() + 1, table.end()}).exception);
}

TEST(Lemma, DeployedFormFailsWithOnlyTheSameColumnsOrWithoutTriples) {
  expect_told_apart(mueller::check_deployed(4, 4, mueller::Groups::any_columns),
                    mueller::check_deployed(4, 4, mueller::Groups::same_columns));
  expect_told_apart(mueller::check_deployed(mueller::clause_table(4)),
                    mueller::check_deployed(mueller::clause_table(3)));
}

TEST(Lemma, TheAlgorithmWithTriplesIsNotOftenWrong) {
  const audit::Ruling ruling =
      mueller::judge_often_wrong(catalogue().algorithm("mueller").target(), {});
  EXPECT_EQ(ruling.verdict, Verdict::inconclusive);
}

TEST(Lemma, ARunThatUnmarksEverythingLeavesNoSpuriousClause) {
  const auto unmark_all = [](PossibleClauses& each) { std::ranges::fill(each.active, 0); };
  EXPECT_EQ(mueller::judge_spurious(unmark_all, {}).verdict, Verdict::inconclusive);
}

TEST(Lemma, PassageTimeFailsWithoutTheLastDenominator) {
  const auto jumps_only = [](std::span<const dea::Rates> states) -> mpq_class {
    return dea::passage_time(states) * states.back().p;
  };
  expect_told_apart(dea::check_passage_formula(dea::passage_time, 3),
                    dea::check_passage_formula(jumps_only, 3));
}

TEST(Lemma, HittingTimeIsNotLinearFromTwoFifthsOn) {
  expect_told_apart(dea::check_linear_time(40, 10), dea::check_linear_time(41, 10));
}

TEST(Lemma, TheWalksLawsAreNotUniform) {
  const auto uniform = [](int m, int) -> mpq_class { return mpq_class(1) / (m + 1); };
  expect_told_apart(valuation::check_stationary(5, valuation::printed_stationary),
                    valuation::check_stationary(5, uniform));
  expect_told_apart(valuation::check_limits(5, valuation::printed_limit),
                    valuation::check_limits(5, valuation::printed_stationary));
}

TEST(Lemma, PowersFailOneStepLate) {
  const auto late = [](int power, int i, int j) {
    return valuation::printed_power(power + 2, i, j);
  };
  expect_told_apart(valuation::check_powers(6, valuation::printed_power),
                    valuation::check_powers(6, late));
}

TEST(Lemma, AStepIsNotThatOfAWalkThatTakesTheFirstClause) {
  expect_told_apart(valuation::check_schoening_step(4, 2, ClauseChoice::random),
                    valuation::check_schoening_step(4, 2, ClauseChoice::first));
}

TEST(Lemma, ClusteringFailsIfACycleIsOpen) {
  const auto open_cycle = [](const Formula& formula) {
    valuation::Clustered star = valuation::clustered(formula);
    Formula changed;
    for (const Clause clause : star.formula) {
      const bool closes = clause.size() == 2 && clause[1].variable() < clause[0].variable();
      closes ? changed.add({clause[0], ~clause[0]}) : changed.add(clause);
    }
    star.formula = changed;
    return star;
  };
  expect_told_apart(valuation::check_clustered(valuation::clustered, 2, 8),
                    valuation::check_clustered(open_cycle, 2, 8));
}

TEST(Lemma, AClimbThatTakesTheBetterEndCanFall) {
  const auto better_end = [](const valuation::Cubic& cubic, double) {
    return valuation::evaluate(cubic, 1) > valuation::evaluate(cubic, 0) ? 1.0 : 0.0;
  };
  expect_told_apart(valuation::check_climb(valuation::maximiser, 2),
                    valuation::check_climb(better_end, 2));
}

TEST(Lemma, AnyChangeToTheClusterTableIsCaught) {
  const std::vector<valuation::ClusterRow> printed = valuation::printed_cluster_table();
  for (std::size_t row = 0; row < printed.size(); ++row) {
    std::vector<valuation::ClusterRow> changed = printed;
    changed[row].delta = changed[row].delta.value_or(0) + 1;
    expect_told_apart(valuation::check_cluster_table(printed),
                      valuation::check_cluster_table(changed));
    changed = printed;
    changed[row].clauses.at(row % 3) ^= 1;
    EXPECT_TRUE(valuation::check_cluster_table(changed).exception);
  }
  EXPECT_TRUE(valuation::check_cluster_table({printed.begin() + 1, printed.end()}).exception);
}

TEST(Lemma, TheFlipLemmaFailsForSecondaryClauses) {
  expect_told_apart(valuation::check_flip_lemma(3, valuation::Offering::primary_clauses),
                    valuation::check_flip_lemma(3, valuation::Offering::all_clauses));
}

TEST(Lemma, EachGreedoidAxiomCanFail) {
  const auto without = [](search::ShortClause set) {
    return pagnis::is_conflict_free(set) && set.negative != 0b11;
  };
  const auto even = [](search::ShortClause set) {
    return pagnis::is_conflict_free(set) && set.width() % 2 == 0;
  };
  expect_told_apart(pagnis::check_greedoid(2, pagnis::is_conflict_free),
                    pagnis::check_greedoid(2, without));
  EXPECT_EQ(pagnis::check_greedoid(2, even).exception, "no literal can leave {¬x1, ¬x2}");
}

}  // namespace
}  // namespace sataudit::papers
