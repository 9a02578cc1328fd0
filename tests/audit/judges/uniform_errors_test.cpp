#include "audit/judges/uniform_errors.hpp"

#include <gmock/gmock.h>

#include "papers/papers.hpp"

namespace sataudit::audit {
namespace {

TEST(UniformErrors, AreFoundInAWeakenedFilterAndNotInACompleteSolver) {
  const auto verdict_on = [](const Target& target) {
    return uniform_question("id", target, {10, 25}, 5).judge({}).verdict;
  };
  EXPECT_EQ(verdict_on(papers::catalogue().algorithm("dpll").target()), Verdict::supported);
  EXPECT_EQ(verdict_on(papers::catalogue().algorithm("mueller").target({{"tuples", "pairs"}})),
            Verdict::contradicted);
}

}  // namespace
}  // namespace sataudit::audit
