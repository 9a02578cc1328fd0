// An assertion for GoogleTest:
//
//   EXPECT_TRUE(sataudit::agrees_with_oracle(sataudit::wrap("mine", my_solver)));
#pragma once

#include <gtest/gtest.h>

#include "include/sataudit/sataudit.hpp"

namespace sataudit {

// Hunts, and fails with each shrunk case, and a test of it. Unless the options set a limit it runs
// 5,000 cases, the same ones each time. It also fails if so many cases go unanswered that the hunt
// is inconclusive.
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
    const std::string text = case_text(finding);
    failure << "\n"
            << target.name << " " << fault_text(finding) << " (" << name_of(finding.fault)
            << (finding.detail.empty() ? "" : ": ") << finding.detail << ")"
            << (finding.flaky ? ", but not on every run (flaky)," : "") << " on\n"
            << text << "As a test, with your own target in place of `target`:\n"
            << "TEST(Regression, Case" << std::hash<std::string>()(text) % 1'000'000 << ") {\n"
            << "  EXPECT_TRUE(sataudit::agrees_on(target, R\"(\n"
            << text << ")\"));\n}\n";
  }
  return failure;
}

// Runs one case, in DIMACS or as a sequence of calls.
inline testing::AssertionResult agrees_on(const Target& target, const std::string& text,
                                          const Options& options = {}) {
  const std::optional<Fault> fault =
      detail::starts_as_calls(text)
          ? fault_in_sequence(target, parse_calls(text, "the calls"), options)
          : fault_on(target, parse_dimacs(text, "the formula").formula, options);
  if (!fault) return testing::AssertionSuccess();
  return testing::AssertionFailure() << target.name << " shows the fault " << name_of(*fault);
}

}  // namespace sataudit
