// Signals at random moments. With --gtest_shuffle --gtest_repeat=N the moments differ each time.
#include <cmath>
#include <sstream>

#include "search/generate/family.hpp"
#include "support/json.hpp"
#include "support/random.hpp"
#include "support/text.hpp"
#include "tests/harness/expect.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::tests {
namespace {

struct LongCommand {
  std::string name;
  std::string words;
  std::string summary;  // a part of it
  bool can_fail = false;
};
void PrintTo(const LongCommand& command, std::ostream* out) { *out << command.name; }

class EachLongCommand : public testing::TestWithParam<LongCommand> {
 protected:
  void SetUp() override {
    here.write("hard/a.cnf", to_dimacs(search::pigeonhole_formula(13)));
    here.write("hard/b.cnf", to_dimacs(search::pigeonhole_formula(14)));
    here.write("never", "echo s UNSATISFIABLE\n");
    here.shell(fmt::format("mkdir tmp sataudit-out; ln -s {} source",
                           shell_word(source_folder().string())));
  }

  // The moment counts from when the program catches SIGTERM, that is, has been loaded. Two of the
  // three signals come twice, as from `timeout`.
  Ran stopped_by(const std::string& signal) {
    const double moment = 2 * std::pow(random.unit(), 3);
    Ran ran = here.shell(fmt::format(
        R"(TMPDIR=$PWD/tmp sataudit {0} & p=$!
           until [[ $(</proc/$p/comm) = sataudit && $(grep SigCgt /proc/$p/status) = *[4-7]??? ]] || [ ! -e /proc/$p ]
           do sleep 0.002; done
           sleep {1:.3f}; from=$EPOCHREALTIME; kill -{2} $p; kill -{2} $p; wait $p; status=$?
           echo $from $EPOCHREALTIME >times; exit $status)",
        GetParam().words, moment, signal));
    std::istringstream times(here.read("times"));
    double from = 0;
    double to = 0;
    times >> from >> to;
    fmt::print("SIG{} at {:.3f} s ended it in {:.3f} s\n", signal, moment, to - from);
    return ran;
  }

  void expect_a_summary(const std::string& signal) {
    const Ran ran = stopped_by(signal);
    SCOPED_TRACE(signal + "\n" + ran.out + ran.err);
    EXPECT_TRUE(ran.status == 130 || (ran.status == 1 && GetParam().can_fail)) << ran.status;
    EXPECT_THAT(ran.out, HasSubstr(GetParam().summary));
    EXPECT_THAT(ran.err, Not(HasSubstr("damaged")));
  }

  std::uint64_t progress() const {
    const std::string text = here.shell("cat sataudit-out/shards/*.json").out;
    return text.empty() ? 0 : Json::parse(text)["next"].get<std::uint64_t>();
  }

  Workspace here;
  Random random{
      derive_seed(GTEST_FLAG_GET(shuffle) ? testing::UnitTest::GetInstance()->random_seed() : 0,
                  GetParam().name)};
};

TEST_P(EachLongCommand, EndsWithASummaryAndGoesOnAfterAKill) {
  expect_a_summary("INT");
  EXPECT_TRUE(std::filesystem::is_empty(here.path("tmp")));
  const std::uint64_t before = progress();
  EXPECT_EQ(stopped_by("KILL").status, 137);
  const Ran verified = here.run({"verify", "sataudit-out"});
  EXPECT_EQ(verified.status, 0) << verified.out;
  expect_a_summary("TERM");
  EXPECT_GE(progress(), before);
}

const std::vector<LongCommand> long_commands{
    {"audit", "audit --effort thorough --jobs 2", "Report: "},
    {"audit_of_a_solver", "audit --cmd 'minisat {}' --jobs 2", "Report: "},
    {"hunt_with_z3", "hunt --cmd 'picosat {}' --oracle z3 --time 500 --jobs 2", "Interrupted"},
    {"hunt_in_shards", "hunt mueller --oracle z3 --cases 1e9 --jobs 2 --shard 1/2", "Interrupted",
     true},
    {"hunt_with_findings", "hunt --cmd 'python3 source/examples/solver.py {}' --time 500",
     "Interrupted", true},
    {"check_with_z3", "check --cmd 'sh never {}' hard --oracle z3 --jobs 2", "Interrupted"},
    {"shrink", "shrink gubin-basic source/tests/data/cases/files/uniform-80.cnf", "Interrupted",
     true},
    {"minimum", "minimum mueller --clauses 13 --jobs 2 --shard 1/1", "mueller", true},
    {"scale", "scale dpll --time 500 --jobs 2 --shard 1/1", "dpll"},
    {"solve", "solve dpll hard/b.cnf", "s UNKNOWN"},
    {"verify", "verify $(yes source/counterexamples | head -50) --jobs 2", "not checked"},
};
INSTANTIATE_TEST_SUITE_P(Signals, EachLongCommand, testing::ValuesIn(long_commands),
                         testing::PrintToStringParamName());

TEST(Signals, KeepTheFindingsAndLeaveNoTemporaryFile) {
  const Workspace here;
  // The solver sends the signal itself, on its hundredth run.
  here.write("solver", "echo >>runs; [ $(wc -l <runs) = 100 ] && kill -INT $PPID; echo SAT\n");
  const Ran ran =
      here.shell("mkdir tmp; TMPDIR=tmp sataudit hunt --cmd 'sh solver {}' --time 500 --jobs 1");
  EXPECT_EQ(ran.status, 1);
  EXPECT_THAT(ran.out, HasSubstr("Interrupted"));
  EXPECT_TRUE(std::filesystem::is_empty(here.path("tmp")));
  EXPECT_THAT(here.run({"verify"}).out, HasSubstr("1 valid, 0 invalid"));
}

TEST(Signals, ThatTheParentHasBlockedStillCount) {
  const Workspace here;
  here.write("solver", "echo >>runs; [ $(wc -l <runs) = 20 ] && kill -TERM $PPID; picosat $1\n");
  const Ran ran =
      here.shell("env --block-signal=TERM sataudit hunt --cmd 'sh solver {}' --time 100 --jobs 1");
  EXPECT_EQ(ran.status, 130) << ran.out;
}

TEST(Signals, ToEveryProcessAreNoCrashOfTheSolver) {
  const Workspace here;
  here.write("solver", "echo >>runs; [ $(wc -l <runs) = 20 ] && kill -TERM $PPID $$; picosat $1\n");
  const Ran ran = here.shell("sataudit hunt --cmd 'sh solver {}' --time 100 --jobs 1");
  EXPECT_EQ(ran.status, 130) << ran.out;
}

TEST(Signals, ALimitOnFilesIsAMessage) {
  const Ran ran =
      Workspace().shell("ulimit -f 1; sataudit hunt dpll --cases 9 --html page.html >/dev/null");
  EXPECT_EQ(ran.status, 2);
  EXPECT_THAT(ran.err, HasSubstr("page.html: cannot write: File too large"));
}

}  // namespace
}  // namespace sataudit::tests
