#include <gtest/gtest.h>

#include "audit/judges/growth_claim.hpp"
#include "tests/complexity/synthetic.hpp"

namespace sataudit::audit {
namespace {

Trial trial_up_to(int largest, std::function<double(double)> law) {
  const auto runs = complexity::synthetic({.law = std::move(law),
                                           .sizes = complexity::sizes_from(14, largest, 2),
                                           .runs = 6,
                                           .noise = complexity::Noise::none});
  return {"On these", {.analysis = complexity::analyse({"Cost", "variables n", "steps"}, runs)}};
}

TEST(PolynomialClaim, IsContradictedOnlyByALongExponentialRise) {
  const auto exponential = [](double n) { return std::pow(1.22, n); };
  const Trial cubic = trial_up_to(60, [](double n) { return n * n * n; });
  const Trial short_rise = trial_up_to(32, exponential);
  ASSERT_EQ(short_rise.scaling.analysis.growth.best, complexity::GrowthClass::exponential);
  EXPECT_EQ(rule_on_polynomial({cubic}).verdict, Verdict::supported);
  EXPECT_EQ(rule_on_polynomial({cubic, short_rise}).verdict, Verdict::inconclusive);
  EXPECT_EQ(rule_on_polynomial({trial_up_to(56, exponential), short_rise}).verdict,
            Verdict::contradicted);
}

}  // namespace
}  // namespace sataudit::audit
