#include "tests/complexity/csv/tables.hpp"

namespace sataudit::complexity {
namespace {

std::string two_runs(const std::string& title, const std::string& first,
                     const std::string& second) {
  return fmt::format("n,time,{}\n1,1.5,{}\n2,7.5,{}\n", title, first, second);
}

TEST(TableEndings, KnownWordsMarkARunAsUnfinished) {
  for (const char* word :
       {"TIMEOUT", "timeout (wallclock)", "TimeLimitExceeded", "T/O", "TLE", "MEMOUT", "oom",
        "OUT OF MEMORY", "s UNKNOWN", "INDETERMINATE", "starexec-unknown", "killed", "ERROR (139)",
        "SEGMENTATION FAULT", "not solved", "SAT (wrong)", "137"}) {
    EXPECT_EQ(marks_in(two_runs("status", "SAT", word)), ".x") << word;
    EXPECT_THAT(notes_on(two_runs("status", "SAT", word)), HasSubstr(word));
  }
}

TEST(TableEndings, AWordThatIsNotKnownIsNeverTakenAsFinished) {
  for (const std::string word : {"abgebrochen", "?", "-", "SAT?", "no timeout", "not ok", "false",
                                 "0", "3", "probably sat", "blank"}) {
    const std::string text = two_runs("Result", "UNSAT", word == "blank" ? "" : word);
    EXPECT_THAT(refusal_of(text), AllOf(HasSubstr("t.csv:3:"), HasSubstr("--unfinished"))) << word;
    EXPECT_EQ(marks_in(text, {.unfinished = {word}}), ".x") << word;
    EXPECT_EQ(marks_in(text, {.finished = {word}}), "..") << word;
    EXPECT_EQ(marks_in(text, {.statuses = {"none"}}), "..") << word;
  }
}

TEST(TableEndings, FlagsAndExitCodesAreReadByTheirHeaders) {
  const std::vector<std::array<const char*, 3>> columns{
      {"TIMEOUT", "false", "true"}, {"MEMOUT", "0", "1"},         {"hit_limit", "no", "yes"},
      {"solved", "1", "0"},         {"Success", "True", "False"}, {"error_occurred", "", "true"},
      {"exit code", "10", "0"},     {"returncode", "0", "-9"},    {"remark", "", "timed out"},
      {"Ergebnis", "SAT", "TO"}};
  for (const auto& [title, finished, unfinished] : columns)
    EXPECT_EQ(marks_in(two_runs(title, finished, unfinished)), ".x") << title;
}

TEST(TableEndings, ARawWaitStatusHoldsTheExitCode) {
  EXPECT_EQ(marks_in(two_runs("EXITSTATUS", "2560", "5120")), "..");
  EXPECT_EQ(marks_in(two_runs("EXITSTATUS", "5120", "31744")), ".x");
  EXPECT_EQ(marks_in(two_runs("EXITSTATUS", "5120", "0")), ".x");
  EXPECT_THAT(refusal_of(two_runs("EXITSTATUS", "5120", "256")), HasSubstr("--unfinished 256"));
}

TEST(TableEndings, AFlagThatCouldBeMisreadIsAskedAbout) {
  const std::vector<std::array<const char*, 3>> columns{{"timeout", "", "ja"},
                                                        {"within_limit", "1", "0"},
                                                        {"solved", "1", ""},
                                                        {"exit code", "0", "1"},
                                                        {"Ergebnis", "SAT", "Abbruch"}};
  for (const auto& [title, first, second] : columns)
    EXPECT_THAT(refusal_of(two_runs(title, first, second)), HasSubstr("--finished")) << title;
}

TEST(TableEndings, AFlagUnderAnUnknownHeaderIsNoted) {
  const std::string text = two_runs("abgebrochen", "0", "1");
  EXPECT_THAT(notes_on(text), AllOf(HasSubstr("'abgebrochen'"), HasSubstr("--status-column")));
  EXPECT_EQ(marks_in(text, {.statuses = {"abgebrochen"}, .finished = {"0"}, .unfinished = {"1"}}),
            ".x");
}

TEST(TableEndings, AnyColumnCanSayThatARunIsUnfinishedButNotTheExpectedAnswer) {
  EXPECT_EQ(marks_in(two_runs("status,result", "complete,SAT", "complete,unknown")), ".x");
  EXPECT_EQ(marks_in(two_runs("status,result", "complete,SAT", "memout,--")), ".x");
  EXPECT_EQ(marks_in(two_runs("status,expected result", "ok,SAT", "ok,unknown")), "..");
}

TEST(TableEndings, AColumnOfLimitsMarksTheRunsThatMeetThem) {
  const std::string text = "n,time,timeout\n1,3.5,60\n2,60.2,60\n3,600,60\n4,75.5,120\n";
  EXPECT_EQ(marks_in(text), ".xx.");
  EXPECT_THAT(costs_in(text), ElementsAre(3.5, 60, 60, 75.5));
}

TEST(TableEndings, ARunThatFailedWithoutACostIsNotTakenAsSlow) {
  const std::string text = "n,time,status\n1,2,ok\n2,,crashed\n3,-,timeout\n";
  EXPECT_THAT(sizes_in(text), ElementsAre(1, 3));
  EXPECT_THAT(notes_on(text), HasSubstr("left out 1 run"));
}

TEST(TableEndings, AMarkInPlaceOfTheCostCanBeExplained) {
  for (const std::string mark : {"-1", "NA", "--"}) {
    const std::string text = "n,time\n1,2\n2," + mark + "\n";
    EXPECT_THAT(refusal_of(text), HasSubstr("--unfinished"));
    EXPECT_EQ(marks_in(text, {.unfinished = {mark}}), ".x");
  }
}

}  // namespace
}  // namespace sataudit::complexity
