#include <fmt/format.h>
#include <gmock/gmock.h>

#include "cnf/dimacs.hpp"
#include "papers/pagnis/paper.hpp"
#include "papers/papers.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::papers::pagnis {
namespace {

using audit::Verdict;
using testing::ElementsAre;
using testing::HasSubstr;

std::vector<std::string> trace_of(const Target& target, const Formula& formula) {
  std::vector<std::string> lines;
  target.solve(formula, {.trace = [&lines](const std::string& line) { lines.push_back(line); }});
  return lines;
}

audit::Ruling ruling_on(const std::string& id, const std::filesystem::path& data = {}) {
  return catalogue().claim(id).judge({.data = data});
}

TEST(PagnisProse, SetsFrequentLiteralsFirstThenFlipsWhatIsRedundant) {
  const Formula formula(3, {{1, 2}, {1, 3}, {-1}, {2, 3}});
  EXPECT_THAT(trace_of(variant_target("prose"), formula),
              ElementsAre("set 1: 2 unsatisfied", "set 2: 1 unsatisfied", "set 3: 1 unsatisfied",
                          "the first pass leaves 1 unsatisfied", "set -1: 0 unsatisfied"));
}

TEST(PagnisReleased, TakesTheMoreFrequentSignAndTrueOnATie) {
  const Outcome outcome =
      variant_target("released").solve(Formula(2, {{1, -2}, {-1, -2}, {1, 2}, {-1, -2}}));
  EXPECT_EQ(outcome.counters.at("flips"), 0);
  EXPECT_TRUE(outcome.model.value().is_true(Literal(1)) && outcome.model->is_true(Literal(-2)));
}

TEST(PagnisReleased, NeverTakesALosingFlipAndKeepsItsAssignment) {
  const Formula formula(2, {{1}, {1}, {-1}, {2}});
  const Outcome outcome = variant_target("released").solve(formula);
  EXPECT_EQ(outcome.answer, Answer::unsat);
  EXPECT_EQ(outcome.counters.at("iterations"), 10);
  EXPECT_EQ(outcome.counters.at("flips"), 0);
  EXPECT_EQ(audit::clauses_satisfied(formula, outcome), 3);
}

TEST(PagnisSweep, ComparesTheClausesThatAreStillUnsatisfied) {
  const Formula formula(2, {{1, 2}, {1, 2}, {1}, {-2}});
  EXPECT_EQ(variant_target("released", {{"program", "sweep"}}).solve(formula).answer, Answer::sat);
}

TEST(PagnisFigures, ComeOutForTheReleasedProgramAndNotForThePrintedAlgorithm) {
  for (const std::filesystem::path& data : {std::filesystem::path(), tests::public_data()}) {
    const audit::Ruling ruling = ruling_on("pagnis.uf20", data);
    EXPECT_EQ(ruling.verdict, Verdict::supported);
    EXPECT_THAT(ruling.evidence, HasSubstr(data.empty() ? "generated in place" : "1,000 files"));
    EXPECT_THAT(ruling.evidence, HasSubstr("Others fall short: pagnis-pseudocode"));
  }
}

TEST(PagnisFigures, AreContradictedOnlyIfNoVariantReachesThemOnTheRealFiles) {
  const tests::Workspace data;
  const audit::UniformSet set{"hard", 20, 91, 100};
  const auto verdict = [&](const audit::Context& context) {
    return judge_figures(context, set, {990, 1000, 90}, {variant_target("released")}).verdict;
  };
  EXPECT_EQ(verdict({}), Verdict::inconclusive);
  for (const Formula& formula : audit::load_or_generate({}, set).formulas)
    data.write(fmt::format("hard/{}.cnf", formula.hash()), to_dimacs(formula));
  EXPECT_EQ(verdict({.data = data.path()}), Verdict::contradicted);
}

TEST(PagnisFigures, ThatNeedRealFilesAreNotRunWithout) {
  for (const char* id : {"pagnis.backbone", "pagnis.industrial"}) {
    EXPECT_EQ(ruling_on(id).verdict, Verdict::inconclusive);
    EXPECT_THAT(ruling_on(id).evidence, testing::StartsWith("Not run"));
  }
}

TEST(PagnisFigures, OnIndustrialFilesStandBesideARandomAssignmentAndACompleteSolver) {
  const tests::Workspace data;
  data.write("industrial/a.cnf", "p cnf 2 2\n1 0\n1 2 0\n");
  const audit::Ruling ruling = ruling_on("pagnis.industrial", data.path());
  EXPECT_EQ(ruling.verdict, Verdict::supported);
  EXPECT_THAT(std::get<Table>(ruling.exhibits.at(0)).rows.at(0),
              ElementsAre("a.cnf", "2", "100.00", "100.00", "100.00", "100.00", "100.00", "100.00",
                          "62.50", "100"));
  data.write("industrial/b.cnf", "p cnf 1 2\n1 0\n-1 0\n");
  EXPECT_EQ(ruling_on("pagnis.industrial", data.path()).verdict, Verdict::inconclusive);
}

}  // namespace
}  // namespace sataudit::papers::pagnis
