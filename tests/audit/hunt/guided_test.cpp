// A hunt that follows the solver's code: what it says of the lines, and its corpus.
#include "audit/hunt/breeder.hpp"
#include "audit/hunt/corpus_files.hpp"
#include "solver/external/external.hpp"
#include "solver/external/option_space.hpp"
#include "tests/harness/inside.hpp"

namespace sataudit::tests {
namespace {

using audit::KeptCase;

void expect_lines_of(const Inside& here) {
  const Hunted hunted(here, Inside::target());
  ASSERT_TRUE(hunted.is_clean());
  const Json& lines = hunted.json["coverage"]["lines"];
  EXPECT_GT(lines["reached"], 25);
  EXPECT_LT(lines["reached"], lines["total"]);
  EXPECT_EQ(lines["never_entered"].at(0)["function"], "never_called");
  EXPECT_EQ(lines["never_entered"].at(0)["line"], here.line_with("void never_called"));
  const std::string lcov = here.read("sataudit-out/coverage.lcov");
  EXPECT_THAT(lcov, HasSubstr("SF:" + here.path("inside.c").string() + "\n"));
  EXPECT_THAT(lcov, HasSubstr(fmt::format("DA:{},0\n", here.line_with("/* unreached"))));
  EXPECT_THAT(lcov,
              testing::ContainsRegex(fmt::format("DA:{},[1-9]", here.line_with("/* reached"))));
  EXPECT_THAT(lcov, HasSubstr("FNDA:40,main\n"));
  EXPECT_THAT(lcov, HasSubstr(fmt::format("LF:{}\nLH:{}\nend_of_record\n", lines["total"].dump(),
                                          lines["reached"].dump())));
}

TEST(ReachedLines, AreThoseOfAnOptimisedBuild) { expect_lines_of(Inside()); }

TEST(OtherObservedBuild, TellsItsLinesUnoptimisedAndUnderClang) {
  expect_lines_of(Inside("sataudit cc gcc"));
  expect_lines_of(Inside("sataudit cc clang -O2"));
}

TEST(ReachedLines, AreThoseOfAPythonFunction) {
  const Workspace here;
  here.write("brute.py", R"(import itertools
def unused():
    a = 1
    return a
def solve(clauses, n):
    if n > 100:
        return None
    for bits in itertools.product((-1, 1), repeat=n):
        if all(any(bits[abs(x) - 1] * x > 0 for x in c) for c in clauses):
            return True
    return False
)");
  const Ran ran = here.run({"hunt", "--python", "brute.py:solve", "--max-variables", "6", "--cases",
                            "40", "--lcov", "lines.info"});
  EXPECT_THAT(ran.out, HasSubstr("The hunt reached 8 of the solver's 11 lines (72%).")) << ran.err;
  EXPECT_THAT(ran.out, HasSubstr("unused (brute.py:2, 2 lines)"));
  EXPECT_THAT(here.read("lines.info"), HasSubstr("DA:6,40\nDA:7,0\n"));
}

TEST(ReachedLines, AreNotClaimedOfAPlainBuildOrABlindHunt) {
  for (const bool is_counted : {false, true}) {
    const Inside here(is_counted ? "sataudit cc gcc" : "gcc");
    std::vector<std::string> words = Inside::target();
    words.insert(words.end(), {"--lcov", "lines.info"});
    if (is_counted) words.emplace_back("--blind");
    const Hunted hunted(here, words);
    EXPECT_EQ(hunted.json["coverage"]["lines"], Json());
    EXPECT_THAT(hunted.notes, HasSubstr("--lcov: no file is written"));
  }
}

detail::Footprint footprint_of(std::vector<std::pair<std::uint32_t, std::uint64_t>> counts) {
  return {{{CountedUnit::Kind::code, "program", std::move(counts)}}};
}

TEST(Reach, FindsANewPlaceAndANewRangeOfCountsFresh) {
  audit::Reach reach;
  EXPECT_EQ(reach.add(footprint_of({{3, 1}, {9, 4}})).size(), 2U);
  EXPECT_EQ(reach.add(footprint_of({{3, 1}, {9, 7}})).size(), 0U);
  const auto fresh = reach.add(footprint_of({{3, 1}, {9, 8}, {12, 100}}));
  EXPECT_DOUBLE_EQ(reach.rarity(fresh), 1.0 / 3 + 1);
  EXPECT_EQ(reach.add(footprint_of({{12, 200}})).size(), 1U);
  EXPECT_EQ(reach.add(footprint_of({{12, 100'000}})).size(), 0U);
}

class StoredCorpus : public testing::Test {
 protected:
  StoredCorpus() { target_.options = std::make_shared<OptionSpace>("--level=1..9\n", "options"); }

  void keep(Formula formula, std::vector<std::string> options = {}) {
    const auto fresh = reach_.add(footprint_of({{places_++, 1}}));
    corpus_.add({{std::move(formula), 0, std::move(options)}, {1, 3}, std::nullopt, 1e-3, fresh});
  }
  audit::CorpusFiles open(const std::string& out) {
    return {audit::corpus_folder(here_.path(out)), target_,
            [this](const std::string& warning) { warnings_ += warning; }};
  }
  std::vector<audit::Case> stored_under(const std::string& out) {
    std::vector<audit::Case> cases;
    for (auto files = open(out); auto kept = files.take([](const KeptCase&) { return true; });)
      cases.push_back(kept->input);
    return cases;
  }

  Workspace here_;
  Target target_ = command_target({{}, "true {options} {}"});
  audit::Reach reach_;
  audit::Corpus corpus_{reach_};
  std::uint32_t places_ = 0;
  std::string warnings_;
};

TEST_F(StoredCorpus, ComesBackSmallestFirstWithOnlyTheOptionsThatCouldBeDrawn) {
  keep(Formula(3, {{1, -2}, {}, {3, 3}}), {"--level=4", "--output=notes.txt"});
  keep(Formula(1, {{1}}));
  open("out").save(corpus_);
  EXPECT_EQ(stored_under("out"),
            (std::vector<audit::Case>{{Formula(1, {{1}})},
                                      {Formula(3, {{1, -2}, {}, {3, 3}}), 0, {"--level=4"}}}));
}

TEST_F(StoredCorpus, KeepsWhatAHuntHadNoTimeForAndIsJoinedByMerge) {
  keep(Formula(1, {{1}}));
  open("one").save(corpus_);
  audit::Corpus other(reach_);
  other.add({{Formula(2, {{2}})}, {1, 2}});
  open("two").save(other);
  EXPECT_EQ(here_.run({"merge", "one", "two", "--out", "all"}).status, 0);
  EXPECT_EQ(stored_under("all").size(), 2U);
  open("all").save(other);
  EXPECT_EQ(stored_under("all").size(), 2U);
  EXPECT_EQ(here_.shell("ls all/corpus/* | wc -l").out, "1\n");
}

TEST_F(StoredCorpus, LeavesADamagedFileAloneAndSaysSo) {
  const std::string file =
      here_.write("out/corpus/true-options-cases/old.cases", "c case uniform\np cnf 1 1\n1 x 0\n");
  keep(Formula(1, {{1}}));
  open("out").save(corpus_);
  EXPECT_THAT(warnings_, HasSubstr("old.cases is left out: "));
  EXPECT_TRUE(std::filesystem::exists(here_.path(file)));
}

TEST_F(StoredCorpus, BreedsOnlyCasesThatTheTargetTakesAndWhoseKnownAnswersAreRight) {
  target_.solver = command_target({{.input = Form::exact_three}, "true {options} {}"}).solver;
  const search::Cases cases(1, Form::exact_three, 12, {});
  const audit::Options options;
  audit::Runner runner(target_, options);
  const audit::CasePlayer player(runner);
  for (std::uint64_t index = 0; index < 40; ++index) {
    const Formula formula = cases.make(index);
    corpus_.add({{formula, 0, {"--level=2"}},
                 cases.plan(index),
                 is_satisfiable(formula, Oracle::quick),
                 1e-3,
                 reach_.add(footprint_of({{places_++, 1}}))});
  }
  const audit::Breeder breeder(corpus_, cases, player, 12);
  std::set<std::uint64_t> formulas;
  for (std::uint64_t index = 100; index < 600; ++index) {
    const std::optional<KeptCase> child = breeder.breed(index, index);
    if (!child) continue;
    const Formula& formula = child->input.formula;
    formulas.insert(formula.hash());
    EXPECT_TRUE(target_.takes(formula) && formula.variables() <= 12);
    EXPECT_LE(child->input.options.size(), 1U);
    for (const std::string& word : child->input.options) EXPECT_TRUE(target_.options->allows(word));
    EXPECT_NE(child->satisfiable, !is_satisfiable(formula, Oracle::quick));
  }
  EXPECT_GT(formulas.size(), 150U);
}

TEST(GuidedHunt, LeavesACorpusFromWhichTheNextOneGoesOn) {
  const Inside here;
  const auto hunt = [&](const char* seconds) {
    std::vector<std::string> words = Inside::target("drops");
    words.insert(words.end(), {"--time", seconds, "--no-replay", "--first", "--json"});
    words.insert(words.begin(), "hunt");
    return Json::parse(here.run(words).out);
  };
  EXPECT_EQ(hunt("20")["findings"].size(), 1U);
  const std::string folder = "sataudit-out/corpus/inside-drops-cases/";
  EXPECT_THAT(here.shell("cat " + folder + "*.cases").out, HasSubstr("c case degenerate"));
  here.shell("rm " + folder + "*");
  here.write(folder + "last-night.cases", "c case uniform\np cnf 8 3\n-6 -7 -8 0\n6 0\n7 0\n");
  EXPECT_THAT(hunt("20")["findings"][0]["origin"].get<std::string>(),
              HasSubstr("(from the corpus, uniform)"));
}

}  // namespace
}  // namespace sataudit::tests
