#include "audit/judges/correctness.hpp"
#include "audit/judges/lemma.hpp"
#include "tests/harness/expect.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::audit {
namespace {

TEST(Upheld, RefutesOnlyByAnEntryThatChecks) {
  const tests::Workspace here;
  const Context context{.archive = here.path()};
  const Ruling found = judge_never(tests::algorithm("gubin-square", {{"index", "mu"}}),
                                   Fault::wrong_unsat, context, 200);
  const auto verdict_after = [&](const auto& change) {
    Ruling changed = found;
    for (evidence::Finding& finding : changed.findings) change(finding);
    return upheld(changed, context).verdict;
  };
  EXPECT_EQ(upheld(found, context).verdict, Verdict::refuted);
  EXPECT_EQ(upheld({Verdict::refuted}, context).verdict, Verdict::contradicted);
  EXPECT_EQ(verdict_after([](auto& each) { each.path.clear(); }), Verdict::contradicted);
  EXPECT_EQ(verdict_after([](auto& each) { each.flaky = true; }), Verdict::contradicted);
  EXPECT_EQ(verdict_after([](auto& each) { write_file(each.path / "model.txt", "v 0\n"); }),
            Verdict::contradicted);
}

TEST(Upheld, ProvesOnlyByACheckWithItsRange) {
  EXPECT_EQ(upheld({Verdict::proved}, {}).verdict, Verdict::supported);
  const Ruling checked = upheld(ruling_on({.cases = 7}, "For n up to 7."), {});
  EXPECT_EQ(checked.verdict, Verdict::proved);
  EXPECT_EQ(checked.range.value().text(), "For n up to 7.");
}

TEST(NeverClaim, FlipsWhenTheAlgorithmIsSabotaged) {
  const auto verdict_of = [](const char* index) {
    return judge_never(tests::algorithm("gubin-square", {{"index", index}}), Fault::wrong_unsat, {},
                       200)
        .verdict;
  };
  EXPECT_EQ(verdict_of("nu"), Verdict::supported);
  EXPECT_EQ(verdict_of("mu"), Verdict::refuted);
}

}  // namespace
}  // namespace sataudit::audit
