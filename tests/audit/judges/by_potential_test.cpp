#include "audit/judges/by_potential.hpp"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "evidence/coq.hpp"
#include "evidence/potential_check.hpp"
#include "evidence/step_law.hpp"
#include "papers/papers.hpp"
#include "tests/harness/program.hpp"

namespace sataudit::audit {
namespace {

using evidence::PotentialArgument;
using testing::HasSubstr;

Target reading_of(const std::string& name, const Settings& settings = {}) {
  return papers::catalogue().algorithm(name).target(settings);
}

// The paper's argument for this algorithm, checked on its smallest member only.
PotentialArgument argument_for(const std::string& name) {
  for (const auto& each : papers::catalogue().paper_of(name)->arguments) {
    if (each->readings.front().name != name) continue;
    PotentialArgument argument = *each;
    argument.exhausted.resize(1);
    return argument;
  }
  throw std::out_of_range(name);
}

std::string problem_of(const PotentialArgument& argument) {
  return check_potential(first_hard_member(argument, "1/1000", {}), argument, {}).problem;
}

TEST(Potential, FailsOnTheImplementedStepIfAFactorIsChanged) {
  for (const auto& [name, factor, value] :
       std::vector<std::array<std::string, 3>>{{"dea2", "wrong", "1/2"},
                                               {"dea2", "wrong", "1/5"},
                                               {"dea2-forced", "untouched", "5/6"},
                                               {"valuation-walk", "below", "1/5"}}) {
    PotentialArgument argument = argument_for(name);
    argument.readings = {argument.readings.back()};
    EXPECT_EQ(problem_of(argument), "");
    argument.proposed.potential.at(factor) = value;
    EXPECT_THAT(problem_of(argument), HasSubstr("raises the mean potential")) << name << value;
  }
}

TEST(Potential, CondemnsNoAlgorithmThatEscapesIt) {
  PotentialArgument walk = argument_for("valuation-walk");
  walk.readings.push_back(reading_of("valuation-walk", {{"stop", "rounding"}}));
  const Ruling rounding =
      refute_by_potential({Verdict::supported}, walk, {walk.readings.front()}, {});
  EXPECT_EQ(rounding.verdict, Verdict::supported);
  EXPECT_THAT(rounding.evidence, HasSubstr("the potential of a solved state is only"));
  EXPECT_TRUE(rounding.findings.empty());

  PotentialArgument copies = argument_for("dea1-forced");
  const Ruling measured =
      refute_by_potential({Verdict::supported}, copies, {reading_of("walksat"), {12}, 40}, {});
  EXPECT_EQ(measured.verdict, Verdict::supported);
  EXPECT_THAT(measured.evidence, HasSubstr("above the bound"));
  copies.readings = {reading_of("dea1")};
  EXPECT_THAT(problem_of(copies), HasSubstr("raises the mean potential"));
}

TEST(Potential, RefutesNothingWithoutCoq) {
  const tests::Workspace here;
  const tests::Ran ran = here.shell(
      "program=$(command -v sataudit); PATH=/nowhere \"$program\" audit --claim "
      "dea.dea1-forced-succeeds --json");
  EXPECT_THAT(ran.out,
              testing::AllOf(HasSubstr("\"verdict\": \"contradicted\""),
                             HasSubstr("With coqc on PATH"), HasSubstr("\"findings\": []")));
}

TEST(PotentialEntry, IsRefusedIfItsFamilyPotentialOrBoundIsChanged) {
  const tests::Workspace here;
  const auto verify_after = [&](const std::string& change) {
    return here.shell(
        fmt::format("rm -rf e; cp -r '{}'/counterexamples/dea1-forced-wrong-unsat-273v* e; (cd e; "
                    "{}); sataudit verify e",
                    tests::source_folder().string(), change));
  };
  EXPECT_THAT(verify_after("true").out,
              testing::AllOf(HasSubstr("1 valid"), HasSubstr("not proved without --coq")));
  for (const auto& [change, problem] : std::vector<std::array<std::string, 2>>{
           {R"(s/"copies"/"ladder"/)", "no bound is known"},
           {R"(s/"size": 90/"size": 91/)", "not member 91"},
           {R"(s/"size": 90/"size": 99999999999/)", "not member"},
           {R"(s/"steps": /"steps": 1/)", "the budget is not"},
           {R"(s/"C": "64"/"C": "65"/)", "does not cover"},
           {R"(s/"spoiled"/"spoilt"/)", "factors"},
           {R"(s/"spoiled": "0"/"spoiled": "1"/)", "raises the mean potential"},
           {R"(s/"spoiled": "0"/"spoiled": "0). Axiom"/)", "not a fraction"},
           {R"(s|"start": "6/7"|"start": "5/7"|)", "starts above the bound"},
           {R"(s|"drift": "0"|"drift": "1"|)", "does not fall"},
           {R"(s|"1/1000000"|"1/2000000"|)", "the bound is above"},
           {R"(s|"1/1000000"|"1/2"|)", "no fault"}}) {
    const tests::Ran ran = verify_after("sed -i '" + change + "' finding.json");
    EXPECT_EQ(ran.status, 1) << change;
    EXPECT_THAT(ran.out, HasSubstr(problem)) << change;
  }
  EXPECT_THAT(verify_after("sed -i '2s/1 2 3/1 3 2/' formula.cnf").out, HasSubstr("not member 90"));
}

class PotentialInCoq : public testing::Test {
  void SetUp() override {
    if (!evidence::has_coq()) GTEST_SKIP() << "coqc is not on PATH";
  }
};

// Coq alone must refuse these: the checks of the implementation are not made.
TEST_F(PotentialInCoq, IsRefusedIfItsFamilyPotentialOrBoundIsChanged) {
  const PotentialArgument argument = argument_for("valuation-walk");
  const evidence::Finding good = first_hard_member(argument, "1/3", {});
  const auto refusal = [&](const auto& change) {
    evidence::Finding finding = good;
    change(finding.bound.value());
    return evidence::check_with_coq(state_bound(finding, argument));
  };
  using evidence::SuccessBound;
  EXPECT_THAT(refusal([](SuccessBound& bound) { ++bound.size; }),
              HasSubstr("not accept in_family"));
  EXPECT_THAT(refusal([](SuccessBound& bound) { bound.potential["below"] = "1/5"; }),
              HasSubstr("not accept bounded"));
  EXPECT_THAT(refusal([](SuccessBound& bound) { bound.drift = "1/5"; }),
              HasSubstr("not accept bounded"));
}

mpq_class exact_success(const Target& target, const Formula& formula, int steps) {
  const auto search = evidence::search_of(target, formula);
  evidence::StepLaw now = evidence::law_of_start(*search);
  mpq_class solved;
  for (int step = 0; step <= steps; ++step) {
    evidence::StepLaw next;
    for (const auto& [state, mass] : now) {
      search->restore(state);
      if (search->solved()) {
        solved += mass;
        continue;
      }
      for (const auto& [to, probability] : evidence::law_of_step(*search, state))
        next[to] += mass * probability;
    }
    now = std::move(next);
  }
  return solved;
}

TEST_F(PotentialInCoq, TheDefinitionsSucceedExactlyAsOftenAsTheImplementation) {
  const Formula formula(3, {{1, 2, 3}, {-1, -2, 3}, {-1, 2, -3}, {1, -2, -3}});
  evidence::CoqFile file = evidence::new_coq_file();
  for (const char* name : {"Chance.v", "Dea.v", "Walk.v"})
    file.include(read_file(tests::source_folder() / "checkers/coq" / name));
  file.text += "From Coq Require Import Lia.\n";
  file.define_formula(formula);
  const auto expect_same = [&](const std::string& chance, const Target& target, int steps) {
    const mpq_class value = exact_success(target, formula, steps);
    EXPECT_GT(value, 0) << chance;
    file.state(fmt::format("same_{}", file.theorems.size()),
               fmt::format("Qeq_bool ({} F {}) ({} # {}) = true", chance, steps,
                           value.get_num().get_str(), value.get_den().get_str()),
               "vm_compute. reflexivity.");
  };
  for (const std::string name : {"dea1", "dea2", "dea1-forced", "dea2-forced"}) {
    const PotentialArgument argument = argument_for(name);
    for (const Target& target : argument.readings) {
      const Settings& settings = target.parameters.changed();
      expect_same(fmt::format("{}.chance (Dea.Build_reading {} {} {})", argument.module,
                              name.starts_with("dea2"), settings.contains("satisfied"),
                              settings.contains("order")),
                  target, name.ends_with("forced") ? 3 : 5);
    }
  }
  for (const Target& target : argument_for("valuation-walk").readings) {
    const std::string name = fmt::format("reading_{}", file.theorems.size());
    const Settings& settings = target.parameters.changed();
    file.text += fmt::format(
        "Definition {} : Walk.reading. refine (Walk.Build_reading 3 {}%nat {} _ _ _); cbn; "
        "intuition (discriminate || lia). Defined.\n",
        name, settings.contains("start") ? "[0; 2]" : "[1; 2]", !settings.contains("stop"));
    expect_same("Walk.chance " + name, target, 3);
  }
  EXPECT_EQ(evidence::check_with_coq(file), "");
}

}  // namespace
}  // namespace sataudit::audit
