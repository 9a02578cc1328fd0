// The deterministic algorithms against Z3, and the tuned ones against the printed loops.
#include "checkers/model.hpp"
#include "checkers/z3_oracle.hpp"
#include "include/sataudit/rapidcheck.hpp"
#include "papers/gubin/filter.hpp"
#include "papers/mueller/listing.hpp"
#include "properties/property.hpp"
#include "tests/harness/expect.hpp"

namespace sataudit::properties {
namespace {

constexpr std::array<const char*, 5> deciders{"gubin-basic", "gubin-async", "gubin-triangular",
                                              "gubin-square", "mueller"};

// The printed loops are slow.
Formula at_most(std::size_t clauses, const Formula& formula) {
  Formula start(formula.variables());
  for (std::size_t i = 0; i < std::min(clauses, formula.size()); ++i) start.add(formula[i]);
  return start;
}

TEST(Gubin, TunedFiltersEndInTheLiteralMatrix) {
  using namespace papers::gubin;
  EXPECT_TRUE(holds(500, [](std::uint64_t seed) {
    Random random(seed);
    const Formula formula = at_most(random.one_in(25) ? 40 : 16, *gen::formula(Form::three, 9));
    Filter filter{static_cast<Filter::Kind>(random.below(4))};
    filter.stop_at_pattern = random.one_in(4);
    filter.printed_index = filter.kind == Filter::Kind::square && random.coin();
    filter.sweeps = !filter.synchronous() && random.one_in(3) ? 1 : 0;
    Matrix literal(formula);
    Matrix counted(formula);
    Matrix quickest(formula);
    RC_ASSERT(deplete(literal, filter, {.literal = true}) ==
              deplete(counted, filter, {.count = true}));
    deplete(quickest, filter);
    RC_ASSERT(counted == literal && quickest == literal);
  }));
}

TEST(Mueller, TunedPassesEndInTheLiteralStateWithTheLiteralCounts) {
  using namespace papers::mueller;
  EXPECT_TRUE(holds(400, [](std::uint64_t seed) {
    Random random(seed);
    const Formula whole = *gen::formula(Form::exact_three, random.one_in(10) ? 8 : 6);
    const Formula formula =
        at_most(random.coin() ? whole.size() : 1 + random.below(whole.size()), whole);
    const Tuples tuples = random.one_in(4) ? Tuples::pairs : Tuples::triples;
    PossibleClauses literal(formula);
    PossibleClauses tuned(formula);
    const Counters counted = run_passes(literal, tuples, {.literal = true});
    for (const auto& counter : run_passes(tuned, tuples))
      RC_ASSERT(counter.value == counted.at(counter.name));
    RC_ASSERT(tuned == literal);
  }));
}

// Its tables are several words wide only above 31 variables, where the printed loops cannot follow.
TEST(Mueller, TunedPassesDoNotDependOnTheNumbersOfTheVariables) {
  EXPECT_TRUE(holds(12, [] {
    const Formula formula = *gen::formula(Form::exact_three, 8, {"uniform", "parity", "symmetric"});
    std::array<std::size_t, 2> active{};
    for (const int stride : {1, 5}) {
      Formula spread(40);
      for (const Clause clause : formula) {
        for (const Literal literal : clause)
          spread.push(Literal(literal.variable() * stride, literal.positive()));
        spread.close();
      }
      PossibleClauses clauses(spread);
      run_passes(clauses, papers::mueller::Tuples::triples);
      active[stride / 5] = clauses.count_active();
    }
    RC_ASSERT(active[0] == active[1]);
  }));
}

TEST(Deciders, AreFalsifiedAndTheShrunkCaseIsACounterexample) {
  for (const char* name : deciders) {
    const Target target = tests::algorithm(name);
    Formula first;
    Formula last;
    EXPECT_FALSE(holds_under(test_parameters(20'000, nullptr), [&] {
      const Formula formula = *gen::formula(target.traits().form, 12, {"symmetric", "parity"});
      if (target.solve(formula).answer == Answer::unsat || is_satisfiable(formula)) return;
      if (first.empty()) first = formula;
      last = formula;
      RC_FAIL("it accepts an unsatisfiable formula");
    })) << name;
    EXPECT_FALSE(checkers::z3_satisfiable(last)) << name;
    EXPECT_EQ(target.solve(last, {.literal = true}).answer, Answer::sat) << name;
    EXPECT_NE(last, first) << name;
    EXPECT_LE(last.size(), std::min<std::size_t>(first.size(), 24)) << name;
    search::Steps steps(last, target.traits().form);
    while (const auto smaller = steps.next())
      EXPECT_TRUE(target.solve(*smaller).answer == Answer::unsat || is_satisfiable(*smaller))
          << name;
  }
}

TEST(Dpll, AgreesWithZ3AndGivesModels) {
  EXPECT_TRUE(holds(500, [target = tests::algorithm("dpll")] {
    const Formula formula = *gen::formula(Form::cnf, 40);
    const Outcome outcome = target.solve(formula);
    RC_ASSERT((checkers::z3_satisfiable(formula)
                   ? checkers::is_model(formula, outcome.model.value())
                   : outcome.answer == Answer::unsat));
  }));
}

}  // namespace
}  // namespace sataudit::properties
