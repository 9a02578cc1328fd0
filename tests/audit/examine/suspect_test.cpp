#include "audit/examine/suspect.hpp"

#include <gtest/gtest.h>

#include "evidence/entry.hpp"
#include "solver/external/external.hpp"

namespace sataudit::audit {
namespace {

TEST(Suspect, ComesBackWholeFromAStoredFinding) {
  const Suspect given{.input = {Formula(2, {{1, -2}}), 7, {"--fast=1"}, {"crlf"}},
                      .fault = Fault::wrong_unsat,
                      .outcome = {.detail = "read", .output = "gave up", .may_have_given_up = true},
                      .origin = "case 3",
                      .minimality = {.cut_short = true},
                      .flaky = true};
  const evidence::Finding finding = finding_of(given, command_target({.command = "true"}));
  const Suspect back = suspect_of(evidence::from_entry(evidence::to_entry(finding)));
  const auto parts = [](const Suspect& each) {
    return std::tie(each.input.formula, each.input.seed, each.input.options, each.input.layout,
                    each.input.text, each.fault, each.outcome.detail, each.outcome.output,
                    each.outcome.may_have_given_up, each.origin, each.minimality.cut_short,
                    each.flaky);
  };
  EXPECT_TRUE(parts(back) == parts(given));
}

}  // namespace
}  // namespace sataudit::audit
