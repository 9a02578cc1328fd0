#include <gmock/gmock.h>

#include "report/html_reports.hpp"
#include "report/json.hpp"
#include "report/summary.hpp"

namespace sataudit::report {
namespace {

TEST(Voice, IsInEveryOutputAndOnlyTheAuthorsClaimsAreTallied) {
  const audit::Paper paper{
      .name = "p",
      .author = "A",
      .main_claim = "p.ours",
      .claims = {{.id = "p.ours", .voice = audit::Voice::question}, {.id = "p.theirs"}}};
  const std::vector<audit::Judged> claims{
      {&paper, &paper.claims.front(), {audit::Verdict::refuted}},
      {&paper, &paper.claims.back(), {audit::Verdict::supported}}};
  EXPECT_THAT(audit_page(claims, {}), testing::AllOf(testing::HasSubstr("Its claims: 1 supported."),
                                                     testing::HasSubstr("our question: refuted")));
  EXPECT_THAT(audit_text(claims, false), testing::HasSubstr("(our question)"));
  EXPECT_THAT(audit_json(claims, {}), testing::HasSubstr("\"voice\": \"our question\""));
}

}  // namespace
}  // namespace sataudit::report
