#include "report/summary.hpp"

#include "tests/harness/expect.hpp"

namespace sataudit::tests {
namespace {

TEST(CounterexampleNote, TiesABoundOnSuccessToTheBudget) {
  for (const char* name : {"dea", "valuation"}) {
    const audit::Paper& paper = papers::catalogue().paper(name);
    std::vector<audit::Judged> claims{
        {&paper, &papers::catalogue().claim(paper.main_claim), {audit::Verdict::refuted}}};
    claims[0].ruling.findings.push_back({.formula = Formula(2, {{1, 2}, {-1}})});
    claims[0].ruling.findings[0].bound.emplace();
    EXPECT_EQ(
        report::counterexample_note(claims, claims[0]),
        "almost never solves one satisfiable formula of 2 variables, 2 clauses, from a family "
        "that defeats the conjecture for every polynomial budget");
  }
}

}  // namespace
}  // namespace sataudit::tests
