#include "audit/placement.hpp"

#include "audit/audit.hpp"
#include "solver/controls/consistency.hpp"
#include "tests/harness/expect.hpp"

namespace sataudit::tests {
namespace {

std::string level_in_words(const Formula& formula) { return describe(consistency_level(formula)); }

TEST(ConsistencyLevel, IsTheLeastThatRejects) {
  EXPECT_THAT(level_in_words(Formula(0, {{}})), HasSubstr("k = 1."));
  EXPECT_THAT(level_in_words(Formula(900, {{900, 900}, {-900}, {2, -2}})), HasSubstr("k = 1."));
  EXPECT_THAT(level_in_words(Formula(3, {{1}, {-1, 2}, {-2, 3}, {-3}})), HasSubstr("k = 2."));
  EXPECT_THAT(level_in_words(Formula(3, {{1, 2}, {-1, -2}, {2, 3}, {-2, -3}, {1, 3}, {-1, -3}})),
              HasSubstr("k = 3."));
}

TEST(ConsistencyLevel, SaysHowFarItWasTriedOnALargeFormula) {
  Formula odd_cycle;
  for (int v = 1; v <= 301; ++v) {
    odd_cycle.add({Literal(v), Literal(v % 301 + 1)});
    odd_cycle.add({Literal(-v), ~Literal(v % 301 + 1)});
  }
  EXPECT_THAT(level_in_words(odd_cycle), HasSubstr("Strong 2-consistency accepts it too"));
}

TEST(Placement, PutsEachLevelOnItselfAndOthersOnNone) {
  const audit::LevelSample sample(1, {});
  const auto place = [&](const Target& target) { return sample.place(target, nullptr, {}); };
  for (int k = 3; k <= 6; ++k)
    EXPECT_EQ(place(algorithm("consistency", {{"k", std::to_string(k)}})).level(), k);
  EXPECT_EQ(place(algorithm("consistency", {{"k", "2"}})).summary(), "below 3");
  EXPECT_EQ(place(algorithm("dpll")).summary(), "7 or more");
  EXPECT_EQ(place(algorithm("mueller-e")).summary(), "between 4 and 5");
  EXPECT_EQ(place(algorithm("salemi", {{"impose", "variables"}})).summary(),
            "no level: it misses models");
}

TEST(Placement, ListsNoCounterexampleFromARowThatIsOnlyContradicted) {
  const audit::Claim claim{.id = "toy.decides"};
  const audit::Paper paper{.main_claim = claim.id,
                           .algorithms = {papers::catalogue().algorithm("dpll")}};
  const auto listed = [&](audit::Verdict verdict) {
    std::vector<audit::Judged> claims{{&paper, &claim, {verdict}}};
    claims[0].ruling.findings.push_back(
        {.target = "dpll", .fault = Fault::wrong_unsat, .formula = Formula(2, {{1, 2}, {-1}})});
    audit::place_algorithms(claims, {});
    return claims[0].placements.at(0).counterexample;
  };
  EXPECT_EQ(listed(audit::Verdict::refuted), "2 variables, 2 clauses");
  EXPECT_EQ(listed(audit::Verdict::contradicted), "");
}

}  // namespace
}  // namespace sataudit::tests
