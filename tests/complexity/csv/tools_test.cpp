#include "tests/complexity/csv/tables.hpp"

namespace sataudit::complexity {
namespace {

std::string google_table(const std::string& rows) {
  return "Running ./bench\nRun on (2 X 2400 MHz CPU s)\nLoad Average: 0.52, 0.58, 0.59\n"
         "name,iterations,real_time,cpu_time,time_unit,bytes_per_second,items_per_second,label,"
         "error_occurred,error_message\n" +
         rows;
}

TEST(TableTools, GoogleBenchmarkHasAFitForEachBenchmark) {
  EXPECT_THAT(
      solvers_in(google_table("A/8,9,1,1,ns\nA/16,9,2,2,ns\nA/32,9,4,4,ns\nSetup,9,1,1,ns\n"
                              "B<int64>/8/threads:2,9,1,1,ns\nB<int64>/64/threads:2,9,7,7,ns\n"
                              "B<int64>/512/threads:2,,,,,,,,true,\"no luck\"\n")),
      ElementsAre("A/{n} ...", "B<int64>/{n}/threads:2 .."));
}

TEST(TableTools, GoogleBenchmarksStatisticsAreRunsOnlyIfThereAreNoOthers) {
  const std::string statistics =
      "A/8_mean,2,3,3,us\nA/8_median,2,4,4,us\nA/8_stddev,2,1,1,us\nA/8_cv,2,0.1,0.1,\n"
      "A/64_mean,2,5,5,ms\nA/64_median,2,6,6,ms\nA/64_stddev,2,1,1,ms\n";
  EXPECT_THAT(costs_in(google_table(statistics)), ElementsAre(4, testing::DoubleEq(6000)));
  EXPECT_THAT(costs_in(google_table("A/8,9,1,2,us\nA/64,9,1,7,us\n" + statistics)),
              ElementsAre(2, 7));
}

TEST(TableTools, GoogleBenchmarksNameCanAskForRealTime) {
  EXPECT_THAT(costs_in(google_table("A/8/real_time,9,3,1,ns\nA/64/real_time,9,7,1,ns\n")),
              ElementsAre(3, 7));
}

TEST(TableTools, HyperfineHasAFitForEachCommand) {
  for (const bool parameter : {true, false}) {
    std::string text = "command,mean,stddev,median,user,system,min,max";
    text += parameter ? ",parameter_holes\n" : "\n";
    for (int n = 2; n <= 4; ++n) {
      for (const char* program : {"./v2 -j 4", "./v3 -j 4"}) {
        text += fmt::format("{0} {1},9,1,{1}.5,1,1,1,9", program, n);
        text += parameter ? fmt::format(",{}\n", n) : "\n";
      }
    }
    if (parameter) {
      EXPECT_THAT(solvers_in(text), ElementsAre("./v2 -j 4 {n} ...", "./v3 -j 4 {n} ..."));
    } else {
      EXPECT_THAT(refusal_of(text), HasSubstr("--size-pattern"));
      EXPECT_THAT(costs_in(text, {.size_pattern = R"(v2 .* (\d+))"}), ElementsAre(2.5, 3.5, 4.5));
    }
  }
}

TEST(TableTools, BenchExecHasItsRunSetsSideBySide) {
  const std::string text =
      "tool\t\tS 1\tS 1\tS 1\tS 1\nrun set\t\ta\ta\tb\tb\n"
      "cnf/\t\tstatus\tcputime (s)\tstatus\tcputime (s)\n"
      "r20.yml\ttrue\ttrue\t0.5\tfalse(unsat)\t0.7\n"
      "r30.yml\t\tdone\t2.5\t\t\n"
      "r40.yml\tfalse\tTIMEOUT (true)\t60.4\tOUT OF MEMORY\t31.2\n";
  EXPECT_THAT(solvers_in(text), ElementsAre("S 1 a ..x", "S 1 b .x"));
}

TEST(TableTools, StarExecHasAFitForEachConfiguration) {
  const std::string text =
      "pair id,benchmark,benchmark id,solver,solver id,configuration,configuration id,status,"
      "cpu time,wallclock time,memory usage,result,expected\n"
      "1,s/r20.cnf,71,a,5,default,8,complete,0.5,0.6,9,sat,starexec-unknown\n"
      "2,s/r30.cnf,72,a,5,default,8,complete,2.5,2.6,9,unsat,unsat\n"
      "3,s/r40.cnf,73,a,5,default,8,timeout (cpu),60.1,60.2,9,starexec-unknown,sat\n"
      "4,s/r20.cnf,71,a,5,fast,9,complete,0.4,0.5,9,sat,starexec-unknown\n"
      "5,s/r30.cnf,72,a,5,fast,9,enqueued,-,-,-,--,unsat\n";
  EXPECT_THAT(solvers_in(text), ElementsAre("default ..x", "fast ."));
}

TEST(TableTools, StarExecsValidatorSaysNothingOfTheRunAndMayWriteBareCommas) {
  const std::string text =
      "benchmark,status,cpu time,result,model_validator_status,model_validator_exception\n"
      "s/ring2-9.smt2,complete,0.5,sat,VALID,-\n"
      "s/ring4-7.smt2,timeout (wallclock),61.5,--,INVALID,Row 3, column 7: no model\n"
      "s/ring3-5.smt2,complete,2.5,sat,VALID,-\n";
  const TableOptions options{.size_pattern = R"(ring(\d+))"};
  EXPECT_EQ(runs_in(text, options),
            (Runs{{2, 0.5, false, 2}, {4, 61.5, true, 4}, {3, 2.5, false, 3}}));
  EXPECT_THAT(notes_on(text, options), HasSubstr("last column, 'model_validator_exception'"));
}

TEST(TableTools, RunsolversFilesAreReadHoweverTheyWereJoined) {
  const Runs expected{{20, 0.5, false, 20}, {40, 9.5, true, 40}};
  for (const char* text :
       {"r20.var:# WCTIME: wall clock time in seconds\nr20.var:WCTIME=0.6\nr20.var:CPUTIME=0.5\n"
        "r20.var:MEMOUT=false\nr40.var:WCTIME=9.6\nr40.var:CPUTIME=9.5\nr40.var:MEMOUT=true\n",
        "==> r20.var <==\nWCTIME=0.6\nCPUTIME=0.5\nTIMEOUT=false\n\n"
        "==> r40.var <==\nWCTIME=9.6\nCPUTIME=9.5\nTIMEOUT=true\n",
        "n=20\nWCTIME=0.6\nCPUTIME=0.5\nTIMEOUT=false\nn=40\nWCTIME=9.6\nCPUTIME=9.5\nTIMEOUT="
        "true"})
    EXPECT_EQ(runs_in(text), expected) << text;
}

}  // namespace
}  // namespace sataudit::complexity
