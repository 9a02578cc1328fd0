#include "complexity/scale.hpp"

#include <gmock/gmock.h>

#include "complexity/csv/measurements.hpp"
#include "complexity/measure/rows.hpp"
#include "papers/papers.hpp"
#include "solver/oracle.hpp"
#include "support/checkpoint.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

using Behaviour = std::function<Outcome(const Formula&, const sataudit::Run&)>;

Target scripted(Behaviour behaviour, Traits traits = {}) {
  struct Scripted : Solver {
    Behaviour behaviour;
    Traits own;
    Traits traits() const override { return own; }
    Outcome solve(const Formula& formula, const sataudit::Run& run) const override {
      return behaviour(formula, run);
    }
  };
  auto solver = std::make_shared<Scripted>();
  solver->behaviour = std::move(behaviour);
  solver->own = traits;
  return {.name = "scripted", .kind = TargetKind::function, .solver = solver};
}

Outcome counted(Answer answer, std::uint64_t steps) {
  Outcome outcome{.answer = answer};
  outcome.counters.add("steps", steps);
  return outcome;
}

// n steps a run, and success with probability 2^(-n/2).
Target guesser() {
  return scripted(
      [](const Formula& formula, const sataudit::Run& run) {
        const bool lucky = Random(run.seed).unit() < std::exp2(-formula.variables() / 2.0);
        return counted(lucky ? Answer::sat : Answer::unknown, formula.slots() - 1);
      },
      {.randomised = true, .complete = false});
}

Target built_in(const char* name) { return papers::catalogue().algorithm(name).target(); }

TEST(Scale, TellsOneRunFromReachingASolution) {
  const Scaling scaling =
      scale(guesser(), {.claim = "n^2", .sizes = size_ladder(4, 22), .formulas = {"planted"}});
  EXPECT_EQ(scaling.analysis.growth.best, GrowthClass::exponential);
  EXPECT_EQ(scaling.standing(), Standing::contradicted);
  const Analysis one_run = scaling.one_run.value_or(Analysis());
  EXPECT_NEAR(one_run.growth.polynomial().fit.parameter().value, 1, 1e-9);
  EXPECT_EQ(one_run.claim.value_or(BoundCheck()).standing, Standing::supported);
}

TEST(Scale, TheControlsComeOutRight) {
  const Scaling ring = scale(built_in("papadimitriou"),
                             {.claim = "n^2", .sizes = size_ladder(8, 200), .formulas = {"ring"}});
  EXPECT_EQ(ring.standing(), Standing::supported);
  EXPECT_NEAR(ring.analysis.growth.polynomial().fit.parameter().value, 2, 0.2);
  EXPECT_EQ(
      scale(built_in("schoening"), {.claim = "(4/3)^n", .sizes = size_ladder(6, 22)}).standing(),
      Standing::supported);
  const Scaling holes = scale(
      built_in("dpll"), {.claim = "n^2", .sizes = size_ladder(2, 8), .formulas = {"pigeonhole"}});
  EXPECT_EQ(holes.analysis.growth.best, GrowthClass::exponential);
  EXPECT_EQ(holes.standing(), Standing::contradicted);
}

TEST(Scale, CensorsAtTheCapAndStopsWhenTooFewFinish) {
  const Scaling scaling = scale(
      guesser(), {.sizes = size_ladder(4, 100), .formulas = {"planted"}, .meter = {.cap = 500}});
  EXPECT_THAT(scaling.study.stopped, testing::HasSubstr("too few runs finish"));
  for (const Row& row : scaling.study.rows) {
    EXPECT_EQ(row.reading.cost, static_cast<double>(row.reading.tries * row.size));
    EXPECT_TRUE(!row.reading.censored || row.reading.cost >= 500);
  }
  EXPECT_TRUE(scaling.analysis.growth.sample.points.back().level.at_least);
}

TEST(Scale, ARunThatTimesOutOrCanNeverSucceedIsCensored) {
  const Target hangs = scripted([](const Formula&, const sataudit::Run& run) -> Outcome {
    while (true) run.deadline.check();
  });
  const Reading late = take_reading(hangs, {.timeout = 0.001}, Formula(1), 1);
  EXPECT_TRUE(late.censored && std::isinf(late.cost));
  const Target stuck =
      scripted([](const Formula&, const sataudit::Run&) { return counted(Answer::unsat, 3); });
  const Reading never = take_reading(stuck, {.to_solution = true}, Formula(1), 1);
  EXPECT_TRUE(never.censored && std::isinf(never.cost) && never.tries == 1);
}

TEST(Scale, AFailureAtALaterSizeKeepsTheRowsSoFar) {
  const Target fragile = scripted([](const Formula& formula, const sataudit::Run&) {
    return formula.variables() > 30 ? Outcome{.ending = Ending::crash} : counted(Answer::sat, 1);
  });
  const StudyResult result = scale(fragile, {.sizes = {10, 20, 40}, .runs = 2}).study;
  EXPECT_EQ(result.rows.size(), 4U);
  EXPECT_THAT(result.stopped, testing::HasSubstr("size 40: scripted crashed"));
  EXPECT_THROW(scale(fragile, {.sizes = {40}}), Error);
}

TEST(Scale, TheWorstCaseSearchExposesWhatRandomFormulasHide) {
  // Quadratic in the clauses that hold variable 1: few in a random formula, all at worst.
  const Target target = scripted([](const Formula& formula, const sataudit::Run&) {
    const auto held = std::ranges::count(formula.literals(), 1, &Literal::variable);
    return counted(Answer::sat, 1 + held * held);
  });
  const Scaling scaling = scale(target, {.claim = "m",
                                         .sizes = {4, 6, 8, 11, 15, 20},
                                         .formulas = {.clauses = Bound("n")},
                                         .worst_case = true,
                                         .worst_steps = 3000});
  EXPECT_EQ(scaling.analysis.claim.value_or(BoundCheck()).standing, Standing::supported);
  EXPECT_EQ(scaling.standing(), Standing::contradicted);
  for (const Champion& champion : scaling.champions) {
    EXPECT_EQ(target.solve(champion.formula).counters.at("steps"), champion.row.reading.cost);
  }
}

TEST(Scale, StartUpTimeSupportsNoBound) {
  Target program = scripted([](const Formula& formula, const sataudit::Run&) {
    return Outcome{.answer = Answer::sat,
                   .cpu_seconds = 1 + std::pow(formula.variables() / 100.0, 2)};
  });
  program.kind = TargetKind::command;
  const auto up_to = [&](int last) {
    return scale(program, {.claim = "n^2", .sizes = size_ladder(8, last), .runs = 5}).standing();
  };
  EXPECT_EQ(up_to(100), Standing::inconclusive);
  EXPECT_EQ(up_to(1200), Standing::supported);
}

TEST(Scale, TakesMostOfAKnownStartUpOffEachRun) {
  Target program = scripted([](const Formula& formula, const sataudit::Run&) {
    return Outcome{.answer = Answer::sat, .cpu_seconds = formula.variables() / 10.0};
  });
  program.kind = TargetKind::command;
  const Scaling scaling = scale(program, {.sizes = {5, 30}, .runs = 1, .meter = {.start_up = 1}});
  EXPECT_DOUBLE_EQ(scaling.study.rows.at(0).reading.cost, 0.1);
  EXPECT_DOUBLE_EQ(scaling.study.rows.at(1).reading.cost, 2.1);
}

TEST(Scale, VaryingAFormulaKeepsItsSizeAndForm) {
  Random random(1);
  for (const Form form : {Form::two, Form::three, Form::exact_three}) {
    Formula formula = make_workload({}, form).generate(random, 3);
    const std::size_t clauses = formula.size();
    for (int i = 0; i < 2000; ++i) {
      formula = vary(formula, form, random);
      ASSERT_TRUE(has_form(formula, form) && formula.size() == clauses && formula.variables() == 3);
    }
  }
}

TEST(Scale, FilteredFormulasHaveTheAnswerAskedFor) {
  Random random(1);
  for (const bool wanted : {false, true}) {
    const Workload workload = filtered(make_workload({}), wanted);
    for (int i = 0; i < 20; ++i) EXPECT_EQ(is_satisfiable(workload.generate(random, 10)), wanted);
  }
  EXPECT_THROW(filtered(make_workload({"pigeonhole"}), true), Error);
}

TEST(Scale, TheHardFamiliesHaveTheirShapeAndAnswer) {
  Random random(1);
  for (int variables = 3; variables <= 30; ++variables) {
    const Formula formula = make_workload({"planted-parity"}).generate(random, variables);
    EXPECT_TRUE(has_form(formula, Form::exact_three) && is_satisfiable(formula));
    EXPECT_EQ(formula.size(), 4 * variables);
  }
  for (const Form form : {Form::cnf, Form::exact_three, Form::two}) {
    const Workload dense = make_workload({"dense"}, form);
    int satisfiable = 0;
    for (int i = 0; i < 10; ++i) {
      const Formula formula = dense.generate(random, form == Form::cnf ? 20 : 80);
      EXPECT_TRUE(has_form(formula, form));
      satisfiable += is_satisfiable(formula) ? 1 : 0;
    }
    EXPECT_LE(satisfiable, 2);
  }
}

TEST(Scale, CountsTheFormulaAsTheSolverGetsIt) {
  Target narrow = scripted([](const Formula& formula, const sataudit::Run&) {
    return counted(Answer::unsat, static_cast<std::uint64_t>(formula.variables()));
  });
  narrow.without = {Feature::long_clause};
  const auto first_row = [&](const char* family) {
    return scale(narrow, {.sizes = {21}, .runs = 1, .formulas = {family}}).study.rows.at(0);
  };
  const Row split = first_row("expander");
  EXPECT_GT(split.variables, 21);
  EXPECT_EQ(split.variables, split.reading.cost);
  EXPECT_EQ(first_row("dense").variables, 21);
}

class ScaleShards : public testing::Test {
 protected:
  static std::vector<std::string> lines_of(const std::vector<Row>& rows) {
    return to_csv_lines(rows, {"steps"});
  }

  Target target = guesser();
  Study study = plan_study(
      target, {.sizes = {4, 6, 8, 10}, .runs = 7, .formulas = {"planted"}, .meter = {.cap = 300}});
  std::vector<Row> whole = run_study(target, study).rows;
  TemporaryFolder folder;
};

TEST_F(ScaleShards, RowsAreTheSameOnAnyNumberOfThreadsAndSurviveCsv) {
  study.jobs = 3;
  EXPECT_EQ(lines_of(run_study(target, study).rows), lines_of(whole));
  EXPECT_EQ(lines_of(from_csv_lines(lines_of(whole), "steps")), lines_of(whole));
  const std::string text = join(lines_of(whole), "\n");
  EXPECT_EQ(parse_measurements(text, "rows").series.at(0).runs, costs_of(whole));
  EXPECT_EQ(parse_measurements(text, "rows", {.costs = {"one_run_steps"}}).series.at(0).runs,
            first_runs_of(whole, "steps"));
}

TEST_F(ScaleShards, TogetherTheyAreTheWholeStudy) {
  std::vector<Row> joined;
  for (const std::uint64_t index : {1, 2, 3}) {
    study.shard = {index, 3};
    for (const Row& row : run_shard(target, study, "c", folder.path()).rows) joined.push_back(row);
  }
  std::ranges::sort(joined, {}, &Row::item);
  EXPECT_EQ(lines_of(joined), lines_of(whole));
}

TEST_F(ScaleShards, OneThatWasKilledResumesWhereItStopped) {
  const std::vector<Row> part(whole.begin(), whole.begin() + 10);
  save_checkpoint(
      folder.path(),
      {.command = "scale", .campaign = "c", .table = lines_of(part), .state = {"steps", "steps"}});
  int drawn = 0;
  study.workload.generate = [&drawn, draw = study.workload.generate](Random& random, int size) {
    ++drawn;
    return draw(random, size);
  };
  for (int again = 0; again < 2; ++again) {
    EXPECT_EQ(lines_of(run_shard(target, study, "c", folder.path()).rows), lines_of(whole));
    EXPECT_EQ(drawn, 18);
  }
}

TEST(CountReader, TakesTheNumberOfTheLastMatchingLine) {
  const std::string output =
      "c conflicts: 10\nc 7 restarts, conflicts: 1,234 (5 a second)\r\nc conflicts: none\n";
  EXPECT_EQ(count_reader("conflicts")(output), 1234);
  EXPECT_EQ(count_reader(R"((\d+) restarts)")(output), 7);
  EXPECT_EQ(count_reader("decisions")(output), std::nullopt);
  EXPECT_THROW(count_reader("("), Error);
}

}  // namespace
}  // namespace sataudit::complexity
