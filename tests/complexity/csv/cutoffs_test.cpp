#include "complexity/csv/cutoffs.hpp"
#include "complexity/scale_table.hpp"
#include "tests/complexity/csv/tables.hpp"
#include "tests/complexity/synthetic.hpp"

namespace sataudit::complexity {
namespace {

// Three runs of each size from 10 to 80, costing about n^2 / 10. Those above 300, at the last three
// sizes, cost `stopped` instead, and up to `jitter` more.
std::string stopped_at(double stopped, double jitter = 0, const std::string& header = "n,time",
                       const std::string& more = "") {
  std::string text = header + "\n";
  for (int n = 10; n <= 80; n += 10) {
    for (int i = 0; i < 3; ++i) {
      const double cost = n < 60 ? n * n * (0.0931 + 0.0073 * i)
                                 : stopped * (1 + jitter * ((n / 10 + 3 * i) % 9) / 8);
      text += fmt::format("{},{:.2f}{}\n", n, cost, more);
    }
  }
  return text;
}

std::string last_nine_stopped() { return std::string(15, '.') + std::string(9, 'x'); }

Scaling judged(const std::string& text, const std::string& claim,
               const TableOptions& options = {}) {
  return scale_table(parse_measurements(text, "t.csv", options), {.claim = claim});
}

TEST(TableCutoffs, ACeilingAtARoundCostIsALimit) {
  for (const double jitter : {0.0, 0.001, 0.015}) {
    EXPECT_EQ(marks_in(stopped_at(300, jitter)), last_nine_stopped()) << jitter;
    EXPECT_THAT(notes_on(stopped_at(300, jitter)), HasSubstr("9 runs at a cost of 300")) << jitter;
  }
  EXPECT_EQ(marks_in(stopped_at(300) + "80,341.5\n"), last_nine_stopped() + "x");
  EXPECT_EQ(marks_in(stopped_at(300), {.cutoff = HUGE_VAL}), std::string(24, '.'));
}

TEST(TableCutoffs, ADoubtfulCeilingIsAskedAbout) {
  for (const std::string& text : {stopped_at(333), stopped_at(300, 0, "n,time,result", ",SAT")}) {
    EXPECT_THAT(refusal_of(text), HasSubstr("--cutoff")) << text;
    EXPECT_EQ(marks_in(text, {.cutoff = 300}), last_nine_stopped());
  }
}

TEST(TableCutoffs, SlightEvidenceIsOnlyNoted) {
  for (const char* text :
       {"n,time\n9,3\n9,60\n9,60\n9,60\n", "n,time\n1,0.71\n2,5.3\n3,41.3\n4,300\n",
        "n,steps\n10,1\n20,2\n40,3\n80,4\n160,4\n320,4\n"}) {
    EXPECT_THAT(notes_on(text), HasSubstr("--cutoff")) << text;
    EXPECT_EQ(marks_in(text).find('x'), std::string::npos) << text;
  }
}

TEST(TableCutoffs, ALimitThatIsKeptLooselyIsNoted) {
  EXPECT_THAT(notes_on(stopped_at(310, 0.08)), HasSubstr("9 runs may have been cut off"));
}

TEST(TableCutoffs, CostsThatLevelOffSupportNothingUntilTheUserSaysSo) {
  // Conflicts under a limit on time.
  std::string text = "n,conflicts\n";
  for (const Observation& run : synthetic({.law = [](double) { return 1; }, .runs = 9})) {
    text += fmt::format("{},{:.0f}\n", run.size,
                        std::min(20 * std::pow(1.2, run.size), 3e5) * std::pow(run.cost, 0.3));
  }
  EXPECT_THAT(notes_on(text), HasSubstr("--cutoff"));
  EXPECT_EQ(judged(text, "n^4").standing(), Standing::inconclusive);
  EXPECT_EQ(judged(text, "n^4", {.cutoff = HUGE_VAL}).standing(), Standing::supported);
}

TEST(TableCutoffs, ZeroAtLargeSizesMayBeAMark) {
  EXPECT_THAT(notes_on(stopped_at(0)), HasSubstr("--unfinished 0"));
  EXPECT_EQ(marks_in(stopped_at(0), {.unfinished = {"0"}}), last_nine_stopped());
}

TEST(TableCutoffs, HonestCostsAreAlmostNeverTakenForACeiling) {
  int alarms = 0;
  int remarks = 0;
  for (std::uint64_t seed = 1; seed <= 100; ++seed) {
    for (const Noise noise : {Noise::none, Noise::lognormal, Noise::pareto, Noise::exponential}) {
      for (const int runs : {1, 5, 30}) {
        const auto law = [seed](double n) { return static_cast<double>(seed) * n * n; };
        const auto ceiling =
            find_ceiling(synthetic({.law = law, .runs = runs, .noise = noise}, seed));
        remarks += ceiling.has_value();
        alarms += ceiling && ceiling->evidence != Ceiling::Evidence::slight;
      }
    }
  }
  EXPECT_LE(alarms, 2);
  EXPECT_LE(remarks, 60) << "of 1,200";
}

TEST(TableCutoffs, OneSolversLimitIsTheOthersToo) {
  const std::string text =
      stopped_at(300, 0, "n,time,solver", ",a") + "10,1.5,b\n20,17.5,b\n80,300.1,b\n";
  EXPECT_THAT(solvers_in(text), ElementsAre("a " + last_nine_stopped(), "b ..x"));
}

TEST(TableCutoffs, APenaltyAccusesNoSolver) {
  for (const double penalty : {600, 3000, 99999}) {
    const Scaling open = judged(stopped_at(penalty), "n^2");
    EXPECT_NE(open.standing(), Standing::contradicted) << penalty;
    EXPECT_NEAR(open.analysis.growth.polynomial().fit.parameter().value, 2, 0.05) << penalty;
    EXPECT_THAT(join(open.notes, "\n"), HasSubstr("--cutoff"));
    EXPECT_EQ(judged(stopped_at(penalty), "n^2", {.cutoff = 300}).standing(), Standing::supported);
  }
}

TEST(TableCutoffs, ALimitThatMayBeAPenaltyExcusesNoSolver) {
  EXPECT_EQ(judged(stopped_at(30000), "n^2").standing(), Standing::inconclusive);
  EXPECT_NE(judged(stopped_at(30000), "n^2", {.cutoff = 30000}).standing(), Standing::supported);
}

TEST(TableCutoffs, AHeaderTellsThePenalty) {
  EXPECT_EQ(runs_in(stopped_at(3000, 0, "n,PAR-10")).back(), (Observation{80, 300, true, 80}));
  EXPECT_EQ(runs_in(stopped_at(600, 0, "n,par2")).back(), (Observation{80, 300, true, 80}));
}

}  // namespace
}  // namespace sataudit::complexity
