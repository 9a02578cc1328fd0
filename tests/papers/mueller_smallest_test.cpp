// The remainder and completion lemmas for Müller's algorithm, against the algorithm.
#include <gtest/gtest.h>

#include "cnf/form.hpp"
#include "papers/mueller/listing.hpp"
#include "papers/mueller/paper.hpp"
#include "search/enumerate/descent.hpp"
#include "search/generate/generators.hpp"
#include "solver/oracle.hpp"
#include "tests/harness/small_formulas.hpp"

namespace sataudit::papers::mueller {
namespace {

using search::ShortClause;
using search::ShortFormula;

ShortClause opposite(ShortClause literal) { return {literal.negative, literal.positive}; }

ShortFormula written(const std::vector<std::vector<int>>& clauses) {
  ShortFormula formula;
  for (const std::vector<int>& literals : clauses) {
    ShortClause& clause = formula.emplace_back();
    for (const int each : literals) clause = clause.with(1U << (std::abs(each) - 1), each > 0);
  }
  return formula;
}

bool is_inactive(const ShortFormula& formula, ShortClause part) {
  PossibleClauses marks(convert(search::to_formula(formula), Form::exact_three));
  run_passes(marks, Tuples::triples);
  Formula active;
  for (std::size_t k = 0; k < marks.size(); ++k) {
    if (marks.is_active(k)) active.add(marks.clause(k));
  }
  return std::ranges::none_of(search::to_short(active),
                              [&](ShortClause k) { return (k | part) == k; });
}

// The clauses that lack the literal, and then the literal as a clause.
ShortFormula assuming(ShortFormula formula, ShortClause literal) {
  std::erase_if(formula, [&](ShortClause clause) { return clause.shares_literal(literal); });
  formula.push_back(literal);
  return formula;
}

// The case, in the proof for so many clauses, of a remainder with its literal.
audit::CoreCase case_of(const ShortFormula& core, int clauses) {
  return remainder_cases(clauses).at(core.size() - 2);
}

TEST(MuellerRemainder, EachKnownCounterexampleLeavesACaseOpen) {
  Random random(1);
  for (const Formula& known : {tests::fano_formula(), tests::tetrahedron_formula()}) {
    const ShortFormula clauses = search::to_short(search::scrambled(known, random));
    const ShortFormula core = search::random_core(assuming(clauses, {1, 0}), random);
    ASSERT_EQ(core.size(), assuming(clauses, {1, 0}).size()) << "so it must be completed";
    const audit::CoreCase each = case_of(core, static_cast<int>(known.size()));
    EXPECT_EQ(tests::times_reached(core, each.space), 1);
    EXPECT_TRUE(each.survives(core, {}));
  }
}

// With so many clauses to spare, nothing is completed.
TEST(MuellerRemainder, SurvivesJustIfTheAlgorithmLeavesTheNegationActive) {
  Random random(1);
  const ShortClause literal{1, 0};
  int survivors = 0;
  for (int i = 0; i < 300; ++i) {
    ShortFormula remainder = assuming(tests::random_short_formula(random, 5, 20, 2), literal);
    const ShortFormula whole = remainder;
    remainder.pop_back();
    const bool survives = case_of(whole, 30).survives(whole, {});
    EXPECT_EQ(survives, !is_inactive(remainder, opposite(literal)));
    survivors += survives ? 1 : 0;
  }
  EXPECT_GT(std::min(survivors, 300 - survivors), 30);
}

TEST(MuellerRemainder, TheEnumerationKeepsAllThatTheLemmaAllows) {
  const auto is_unit = [](ShortClause clause) { return clause.width() == 1; };
  const auto one_unit = [&](ShortFormula part, int to_come) {
    return std::erase_if(part, is_unit) > 1 ? std::nullopt : narrow_by_resolution(part, to_come);
  };
  std::vector<ShortFormula> cores;
  search::all_cores({.clauses = 8, .narrow = one_unit})
      .for_each_leaf({}, [&](const ShortFormula& core) { cores.push_back(core); });
  for (const int spare : {3, 4, 5}) {
    std::set<ShortFormula> allowed;
    for (const ShortFormula& core : cores) {
      const auto unit = std::ranges::find_if(core, is_unit);
      if (unit == core.end()) continue;
      int p = 3;
      for (const ShortClause literal : search::all_clauses(8, 1, 1)) {
        const auto holds = [&](ShortClause clause) { return clause.shares_literal(literal); };
        p = std::max(p, static_cast<int>(std::ranges::count_if(core, holds)));
      }
      const bool propagates = std::ranges::any_of(
          core, [&](ShortClause clause) { return clause.width() == 2 && clause.clashes(*unit); });
      if (p + (propagates ? 1 : 0) <= spare) allowed.insert(tests::class_of(core));
    }
    std::set<ShortFormula> reached;
    search::all_cores(case_of(cores.at(0), 7 + spare).space)
        .for_each_leaf({},
                       [&](const ShortFormula& core) { reached.insert(tests::class_of(core)); });
    EXPECT_FALSE(allowed.empty());
    EXPECT_EQ(reached, allowed);
  }
}

TEST(MuellerRemainder, TheLastCaseHoldsTheFormulasWithNoLiteralThreeTimes) {
  const search::CoreSpace space = remainder_cases(13).back().space;
  EXPECT_EQ(space.clauses, 13);
  ShortFormula part = written({{1, 2, 3}, {1, -2, 4}, {-1, 4, 5}});
  EXPECT_EQ(space.narrow(part, 10), written({{1, 4}})[0]);
  part.push_back(written({{1, 5, 6}})[0]);
  EXPECT_FALSE(space.narrow(part, 9));
}

// The step of the proof that removes a clause of the literal's negation and one other literal.
TEST(MuellerRemainder, SubstitutionGivesInactiveClausesAndKeepsTheAnswer) {
  Random random(1);
  const ShortClause literal{1, 0};
  const ShortClause implied{2, 0};
  int resolved = 0;
  for (int i = 0; i < 100; ++i) {
    ShortFormula formula = assuming(tests::random_short_formula(random, 6, 16, 2), literal);
    formula.back() = opposite(literal) | implied;
    ShortFormula smaller;
    for (ShortClause clause : formula) {
      if (clause.shares_literal(implied)) continue;
      if (clause.clashes(implied)) {
        clause = ShortClause{clause.positive, clause.negative & ~2U} | opposite(literal);
        EXPECT_TRUE(is_inactive(formula, clause));
        resolved += is_inactive(formula, opposite(literal)) ? 0 : 1;
      }
      smaller.push_back(clause);
    }
    EXPECT_EQ(is_satisfiable(search::to_formula(assuming(smaller, literal))),
              is_satisfiable(search::to_formula(assuming(formula, literal))));
  }
  EXPECT_GT(resolved, 30);
}

TEST(MuellerRemainder, OneThatTheAlgorithmMissesIsClosedOnlyByItsCompletions) {
  const ShortFormula remainder = written({{-1, 2, 3},
                                          {-1, -2, 4},
                                          {-1, -2, 6},
                                          {-1, -2, -7},
                                          {-4, -6, 7},
                                          {2, -3, 5},
                                          {2, -3, 8},
                                          {2, -3, 9},
                                          {-5, -8, -9}});
  EXPECT_FALSE(is_inactive(remainder, {0, 1}));
  const ShortFormula core = assuming(remainder, {1, 0});
  EXPECT_FALSE(case_of(core, 13).survives(core, {}));
  EXPECT_TRUE(case_of(core, 14).survives(core, {}));

  ShortFormula whole = written({{1, 3, 4}, {1, 3, 6}, {1, 3, -7}, {1, -2, -3}});
  whole.insert(whole.end(), remainder.begin(), remainder.end());
  EXPECT_FALSE(is_satisfiable(search::to_formula(whole)));
  EXPECT_TRUE(is_inactive(whole, {}));
}

TEST(ShorteningLemma, AUnitClauseShortensAClauseWithItsNegationForMueller) {
  const ShortFormula formula = written({{1}, {-1, 2, 3}, {3, 4, 5}});
  EXPECT_TRUE(is_inactive(formula, written({{2, 3}})[0]));
  EXPECT_FALSE(is_inactive(formula, written({{3, 4}})[0]));
}

}  // namespace
}  // namespace sataudit::papers::mueller
