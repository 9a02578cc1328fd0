#include "audit/judges/by_coq.hpp"

#include <gmock/gmock.h>

#include "audit/minimum/theory.hpp"
#include "evidence/coq.hpp"
#include "papers/papers.hpp"
#include "support/json.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::audit {
namespace {

using testing::HasSubstr;

class Soundness : public testing::Test {
 protected:
  void SetUp() override {
    if (!evidence::has_coq()) GTEST_SKIP() << "coqc is not on PATH";
  }

  // The verdict when `from` becomes `to` in the algorithm's definitions or else in the proof.
  static Verdict verdict_with(const std::string& name, const std::string& from,
                              const std::string& to) {
    const Catalogue& catalogue = papers::catalogue();
    evidence::CoqAlgorithm algorithm =
        catalogue.theory_of(catalogue.algorithm(name).target())->coq.value();
    std::string text = std::string(algorithm.source) + std::string(algorithm.soundness);
    text.replace(text.find(from), from.size(), to);
    algorithm.source = text;
    algorithm.soundness = "";
    return prove_sound({Verdict::supported}, algorithm, "it is sound", {}).verdict;
  }
};

TEST_F(Soundness, IsProvedOfTheDefinitionsAsTheyAre) {
  EXPECT_EQ(verdict_with("gubin-basic", "", ""), Verdict::proved);
  EXPECT_EQ(verdict_with("mueller", "", ""), Verdict::proved);
}

TEST_F(Soundness, IsNotProvedOfASabotagedDefinition) {
  EXPECT_EQ(verdict_with("gubin-basic", "negb (clash s t)", "clash s t"), Verdict::supported);
  EXPECT_EQ(verdict_with("mueller", "negb (exists_in_cnf f c)", "exists_in_cnf f c"),
            Verdict::supported);
}

TEST_F(Soundness, IsNotProvedOfASabotagedStatement) {
  EXPECT_EQ(verdict_with("gubin-basic", "satisfies a f ->", "~ satisfies a f ->"),
            Verdict::supported);
  EXPECT_EQ(verdict_with("mueller", "f <> [] ->", "True ->"), Verdict::supported);
}

TEST_F(Soundness, IsNotProvedFromAnAxiom) {
  EXPECT_EQ(verdict_with("mueller", "Qed.\nEnd MuellerProof.", "Admitted.\nEnd MuellerProof."),
            Verdict::supported);
}

TEST(SoundnessWithoutCoq, StaysSupportedAndSaysWhatWouldProveIt) {
  const tests::Workspace here;
  const Json claim = Json::parse(here.shell("program=$(command -v sataudit); PATH=/nowhere "
                                            "\"$program\" audit --claim mueller.sound --json")
                                     .out)["claims"][0];
  EXPECT_EQ(claim["verdict"], "supported");
  EXPECT_THAT(claim["evidence"].get<std::string>(), HasSubstr("With coqc on PATH"));
  EXPECT_THAT(here.read("sataudit-out/coq/Mueller_sound.v"),
              HasSubstr("Theorem sound : Mueller.sound."));
}

TEST(SoundnessOfAFaultyImplementation, StaysRefuted) {
  EXPECT_EQ(prove_sound({Verdict::refuted}, {}, "it is sound", {}).verdict, Verdict::refuted);
}

}  // namespace
}  // namespace sataudit::audit
