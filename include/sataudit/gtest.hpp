// An assertion for GoogleTest:
//
//   EXPECT_TRUE(sataudit::agrees_with_oracle(sataudit::wrap("mine", my_solver)));
#pragma once

#include <gtest/gtest.h>

#include "include/sataudit/sataudit.hpp"

namespace sataudit {

// Hunts, and fails with each shrunk formula in DIMACS. Unless the options set a limit it runs 5,000
// cases, the same ones each time. It also fails if so many cases go unanswered that the hunt is
// inconclusive.
inline testing::AssertionResult agrees_with_oracle(const Target& target, HuntOptions options = {}) {
  if (options.cases == 0 && options.seconds == forever) options.cases = 5000;
  const Result result = hunt(target, options);
  const bool all_answered = result.cases > 0 && result.answers.unknown == 0;
  if (result.findings.empty() && (all_answered || result.conclusive())) {
    return testing::AssertionSuccess() << "no fault in " << result.cases << " cases";
  }
  testing::AssertionResult failure = testing::AssertionFailure();
  if (result.findings.empty())
    failure << "the hunt of " << target.name << " is inconclusive: " << result.too_little;
  for (const Finding& finding : result.findings) {
    failure << "\n"
            << target.name << " " << describe(finding.fault) << " (" << name_of(finding.fault)
            << (finding.detail.empty() ? "" : ": ") << finding.detail << ")"
            << (finding.flaky ? ", but not on every run (flaky)," : "") << " on\n"
            << to_dimacs(finding.formula);
  }
  return failure;
}

}  // namespace sataudit
