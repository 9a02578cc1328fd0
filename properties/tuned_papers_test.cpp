// The tuned versions of the papers' algorithms against their printed loops. Uniform formulas seldom
// tell two kinds of local reasoning apart, so many here are parts of formulas that need width.
#include <set>

#include "papers/kardash/cleaning.hpp"
#include "papers/mueller_e/walk.hpp"
#include "papers/quigley/implication.hpp"
#include "papers/salemi/saturation.hpp"
#include "properties/draw.hpp"
#include "solver/cadical.hpp"
#include "tests/harness/expect.hpp"

namespace sataudit::properties {
namespace {

using search::ShortClause;

// Of exactly three literals, with some of the clauses of a formula of any family.
Formula some_clauses(int variables, std::size_t most) {
  const Formula whole =
      *gen::formula(Form::exact_three, variables,
                    {"uniform", "sparse", "parity", "symmetric", "design", "girth"});
  const auto dropped = *rc::gen::resize(
      100, rc::gen::elementOf(std::vector<std::size_t>{0, 0, 1, 2, whole.size() / 2}));
  Formula part(whole.variables());
  for (std::size_t i = std::min(dropped, whole.size() - 1); i < whole.size() && part.size() < most;
       ++i)
    part.add(whole[i]);
  return part;
}

std::set<ShortClause> rows_on(const papers::kardash::ValueSet& set, std::uint32_t variables) {
  std::set<ShortClause> rows;
  for (const std::uint16_t row : set.rows) rows.insert(set.values(row).within(variables));
  return rows;
}

TEST(Kardash, EachPrintedTableIsAProjectionOfATunedOne) {
  using namespace papers::kardash;
  int with_several = 0;
  EXPECT_TRUE(holds(120, [&] {
    const Formula formula = any_random().one_in(4) ? *uniform_formula(12, 5, 7)
                                                   : some_clauses(9, any_random().coin() ? 24 : 9);
    std::set<std::uint32_t> groups;
    for (const ShortClause clause : search::to_short(formula)) groups.insert(clause.scope());
    if (groups.size() > 10) return;  // the printed loops are slow
    const bool one_if_few = any_random().coin();
    const Cleaned printed = clean_pairs(formula, one_if_few, {.literal = true});
    const Cleaned tuned = clean_pairs(formula, one_if_few, {});
    RC_ASSERT(printed.empty == tuned.empty);
    if (printed.empty) return;
    with_several += tuned.sets.size() > 1;
    for (const ValueSet& set : printed.sets) {
      const auto larger = std::ranges::find_if(
          tuned.sets, [&](const ValueSet& each) { return (set.variables & ~each.variables) == 0; });
      RC_ASSERT(larger != tuned.sets.end());
      RC_ASSERT(rows_on(*larger, set.variables) == rows_on(set, set.variables));
    }
  }));
  EXPECT_GT(with_several, 10);
}

TEST(MuellerE, TheTunedWalkEndsWithThePrintedFlags) {
  using namespace papers::mueller_e;
  int orders_differ = 0;
  EXPECT_TRUE(holds(80, [&] {
    const Formula formula = some_clauses(7, 40);
    std::vector<PossibleClauses> ends;
    for (const Order order : {Order::prose, Order::listing}) {
      PossibleClauses printed(formula);
      walk_as_printed(printed, order, {});
      walk_tuned(ends.emplace_back(formula), order, {});
      RC_ASSERT(ends.back() == printed);
    }
    orders_differ += ends[0] != ends[1];
  }));
  EXPECT_GT(orders_differ, 0);
}

TEST(Salemi, TunedSaturationEndsInThePrintedTable) {
  using namespace papers::salemi;
  EXPECT_TRUE(holds(200, [] {
    PossibleClauses printed = complement_of_reverse(some_clauses(10, 60));
    PossibleClauses tuned = printed;
    saturate(printed, Imposed::literals, {.literal = true});
    saturate(tuned, Imposed::literals, {});
    RC_ASSERT(has_empty_row(printed) == has_empty_row(tuned));
    RC_ASSERT(has_empty_row(printed) || tuned == printed);
  }));
}

TEST(Quigley, TheTunedVersionDerivesTheLeastOfThePrintedClauses) {
  using namespace papers::quigley;
  EXPECT_TRUE(holds(200, [] {
    const auto reading = static_cast<LongResolvents>(any_random().below(3));
    const Formula formula = some_clauses(7, 40);
    const Derived printed = derive(formula, reading, {.literal = true});
    const Derived tuned = derive(formula, reading, {});
    RC_ASSERT(printed.contradicting == tuned.contradicting);
    if (printed.contradicting) return;
    for (const ShortClause least : tuned.clauses)
      RC_ASSERT(std::ranges::count(printed.clauses, least) == 1);
    for (const ShortClause clause : printed.clauses) {
      if (clause.width() == 4 && reading == LongResolvents::stored) continue;
      RC_ASSERT(std::ranges::any_of(tuned.clauses,
                                    [&](ShortClause each) { return (each | clause) == clause; }));
    }
  }));
}

TEST(Feldmann, TheSmallerSystemIsFeasibleWhenThePrintedOneIs) {
  int fooled = 0;
  EXPECT_TRUE(holds(150, [&] {
    const Target target = any_reading("feldmann");
    const Formula formula = *gen::formula(Form::three, 5);
    const Outcome printed = target.solve(formula, {.literal = true});
    const Outcome tuned = target.solve(formula);
    RC_ASSERT(printed.answer == tuned.answer && printed.model == tuned.model);
    fooled += printed.answer == Answer::sat && !is_satisfiable(formula);
  }));
  EXPECT_GT(fooled, 0);
}

TEST(SanchezGuinea, AnyChoicesSucceedWhereTheFirstOnesDo) {
  EXPECT_TRUE(holds(300, [] {
    const Formula formula = *uniform_formula(4, 4, 18);
    const auto accepts = [&](const Settings& settings) {
      return tests::algorithm("sanchez-guinea", settings).solve(formula).answer == Answer::sat;
    };
    const bool kinder = accepts({{"g", "agrees"}, {"choices", "any"}});
    RC_ASSERT(kinder || !(accepts({}) || accepts({{"g", "agrees"}})));
    RC_ASSERT(!kinder || is_satisfiable(formula));
  }));
}

TEST(SanchezGuinea, SolvesAFormulaWhoseClausesStartWithATrueLiteral) {
  EXPECT_TRUE(holds(200, [] {
    const Formula formula = *gen::formula(Form::exact_three, 12);
    const std::optional<Assignment> model = solve_with_cadical(formula, {}).model;
    if (!model) return;
    Formula reordered;
    for (const Clause clause : formula) {
      std::vector<Literal> literals(clause.begin(), clause.end());
      std::partition(literals.begin(), literals.end(),
                     [&](Literal each) { return model->is_true(each); });
      reordered.add(literals);
    }
    RC_ASSERT(tests::algorithm("sanchez-guinea").solve(reordered).answer == Answer::sat);
  }));
}

}  // namespace
}  // namespace sataudit::properties
