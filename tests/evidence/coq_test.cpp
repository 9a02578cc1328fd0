#include "evidence/coq.hpp"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "audit/minimum/theory.hpp"
#include "papers/gubin/filter.hpp"
#include "papers/mueller/listing.hpp"
#include "papers/papers.hpp"
#include "search/generate/family.hpp"
#include "support/command_words.hpp"
#include "support/error.hpp"
#include "support/subprocess.hpp"
#include "tests/harness/small_formulas.hpp"

namespace sataudit::evidence {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

class WithCoq : public testing::Test {
  void SetUp() override {
    if (find_program("coqc").empty()) GTEST_SKIP() << "coqc is not on PATH";
  }
};

Finding certified(const Formula& formula, Fault fault) {
  return {.fault = fault, .formula = formula, .certificate = certify(formula)};
}

CoqAlgorithm coq_algorithm(const std::string& name) {
  const audit::Catalogue& catalogue = papers::catalogue();
  return catalogue.theory_of(catalogue.algorithm(name).target())->coq.value();
}

std::string coq_formula(const Formula& formula) {
  std::string text;
  for (const Clause clause : formula) {
    text += "(";
    for (const Literal literal : clause) text += fmt::format("({})%Z :: ", literal.dimacs());
    text += "nil) :: ";
  }
  return "(" + text + "nil)";
}

TEST(Theorems, TakeNothingButNumbersFromAnEntry) {
  Finding finding = certified(tests::fano_formula(), Fault::wrong_sat);
  const std::string text = "*) Axiom planted : False. (*";
  finding.target = finding.origin = finding.detail = finding.output = text;
  finding.certificate.proof += text;
  EXPECT_THAT(state_theorems(finding, nullptr).text, Not(HasSubstr("planted")));
  finding.certificate.proof = "15 1 " + text;
  EXPECT_THROW(state_theorems(finding, nullptr), Error);
  finding.certificate.proof = "15 1 0 2";
  EXPECT_THROW(state_theorems(finding, nullptr), Error);
}

TEST(Theorems, SpeakOfTheAlgorithmOnlyForAWrongSatInItsForm) {
  const CoqAlgorithm mueller = coq_algorithm("mueller");
  EXPECT_THAT(state_theorems(certified(tests::fano_formula(), Fault::wrong_sat), &mueller).theorems,
              ElementsAre("no_model", "accepted", "claim_is_false"));
  EXPECT_THAT(state_theorems(certified({1, {{1}, {-1}}}, Fault::wrong_sat), &mueller).theorems,
              ElementsAre("no_model"));
  Formula large = tests::fano_formula();
  large.add({Literal(1), Literal(2), Literal(50)});
  const CoqFile file = state_theorems(certified(large, Fault::wrong_sat), &mueller);
  EXPECT_THAT(file.theorems, ElementsAre("no_model"));
  EXPECT_THAT(file.remark, HasSubstr("shrink it first"));
  EXPECT_THAT(state_theorems(certified({3, {{1, 2, 3}}}, Fault::wrong_unsat), &mueller).theorems,
              ElementsAre("has_model"));
}

TEST(Theorems, GoInAFileWhoseNameCoqTakes) {
  EXPECT_EQ(coq_file_name("a-b 7.v/é"), "a_b_7_v___.v");
  EXPECT_EQ(coq_file_name("7up"), "entry_7up.v");
}

TEST_F(WithCoq, ALongFormulaAndProofWithDeletionsRepeatsAndTautologiesAreChecked) {
  Formula formula(300, {{1, 1}, {2, -2}});
  for (Variable v = 1; v < 300; ++v) formula.add({Literal(-v), Literal(v + 1), Literal(v + 1)});
  formula.add({Literal(-300)});
  Finding finding = certified(formula, Fault::wrong_sat);
  finding.certificate.proof.insert(0, "302 d 2 0\r\n");
  EXPECT_EQ(check_with_coq(state_theorems(finding, nullptr)), "");
}

TEST_F(WithCoq, AProofOfAnotherFormulaIsRefused) {
  Finding finding = certified({2, {{1, 2}, {1, -2}, {-1, 2}, {-1, -2}}}, Fault::wrong_sat);
  finding.formula = {2, {{1, 2}, {1, -2}, {-1, 2}, {1, -2}}};
  EXPECT_THAT(check_with_coq(state_theorems(finding, nullptr)), HasSubstr("not accept no_model"));
}

TEST_F(WithCoq, AFormulaThatTheAlgorithmRejectsIsRefused) {
  const CoqAlgorithm gubin = coq_algorithm("gubin-basic");
  const Finding finding = certified({2, {{1, 2}, {1, -2}, {-1}}}, Fault::wrong_sat);
  EXPECT_THAT(check_with_coq(state_theorems(finding, &gubin)), HasSubstr("not accept accepted"));
}

TEST_F(WithCoq, AWrongModelIsRefused) {
  Finding finding = certified({2, {{1}, {-2}}}, Fault::wrong_unsat);
  finding.certificate.model->set(Literal(2));
  EXPECT_THAT(check_with_coq(state_theorems(finding, nullptr)), HasSubstr("not accept has_model"));
}

TEST_F(WithCoq, AnAdmittedTheoremIsRefused) {
  EXPECT_THAT(check_with_coq({"Theorem t : False. Admitted. Print Assumptions t.", {"t"}}),
              HasSubstr("free of assumptions"));
}

TEST_F(WithCoq, TheDefinitionsGoThroughTheSameStatesAsThePrintedLoops) {
  CoqAlgorithm both = coq_algorithm("gubin-basic");
  const std::string sources =
      std::string(both.source) + std::string(coq_algorithm("mueller").source);
  both.source = sources;
  CoqFile file = state_theorems(certified(tests::fano_formula(), Fault::wrong_sat), &both);
  const auto expect_equal = [&](const std::string& term, std::uint64_t value) {
    file.text += fmt::format("Goal {} = {}. vm_compute. reflexivity. Qed.\n", term, value);
  };
  Random random(1);
  for (int i = 0; i < 3; ++i) {
    const Formula mixed = search::to_formula(tests::random_short_formula(random, 6, 6 + 2 * i, 1));
    papers::gubin::Matrix matrix(mixed);
    for (int passes = 0; passes <= 2; ++passes) {
      expect_equal(fmt::format("count_occ bool_dec (concat (concat (concat (after Gubin.depletion "
                               "{} (Gubin.compatibility_matrix {}))))) true",
                               passes, coq_formula(mixed)),
                   matrix.true_elements());
      deplete(matrix, {.sweeps = 1}, {.literal = true});
    }
    const Formula exact = search::uniform_formula(random, 6, 14 + 8 * i);
    PossibleClauses marks(exact);
    const Counters counters =
        run_passes(marks, papers::mueller::Tuples::triples, {.literal = true});
    expect_equal(fmt::format("length (concat (after (Mueller.pass 6) {} (Mueller.initial {})))",
                             counters.at("passes") - 1, coq_formula(exact)),
                 marks.count_active());
  }
  EXPECT_EQ(check_with_coq(file), "");
}

}  // namespace
}  // namespace sataudit::evidence
