#include "evidence/theorem.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::evidence {
namespace {

constexpr std::string_view refutation_source =
#include "embedded/Refutation.v.inc"
    ;
constexpr std::string_view loop_source =
#include "embedded/Loop.v.inc"
    ;

using CoqNumbers = std::vector<std::int64_t>;

// The steps up to the empty clause. Deletions are left out: keeping a clause does no harm.
std::vector<std::string> coq_steps(std::string_view proof) {
  const std::vector<std::string_view> words = split_words(proof);
  std::size_t next = 0;
  const auto number = [&](std::int64_t least) {
    if (next == words.size()) fail("the proof is cut short");
    const auto value = parse_integer(words[next++]);
    if (!value || *value < least) fail("the proof holds '{}'", excerpt(words[next - 1]));
    return *value;
  };
  const auto numbers = [&](std::int64_t least) {
    CoqNumbers list;
    while (const std::int64_t value = number(least)) list.push_back(value);
    return list;
  };
  std::vector<std::string> steps;
  while (true) {
    const std::int64_t id = number(0);
    if (next < words.size() && words[next] == "d") {
      ++next;
      numbers(0);
      continue;
    }
    const CoqNumbers clause = numbers(INT64_MIN);
    steps.push_back(fmt::format("Step {} [{}] [{}]%positive", id, fmt::join(clause, "; "),
                                fmt::join(numbers(0), "; ")));
    if (clause.empty()) return steps;
  }
}

std::string why_not_run(const Formula& formula, const CoqAlgorithm& algorithm) {
  if (!has_form(formula, algorithm.form)) {
    return "Coq does not run the algorithm, which takes this formula only after a conversion";
  }
  if (highest_variable(formula) > algorithm.most_variables ||
      formula.size() > algorithm.most_clauses) {
    return "Coq does not run the algorithm on a formula of this size; shrink it first";
  }
  return "";
}

}  // namespace

CoqFile state_theorems(const Finding& finding, const CoqAlgorithm* algorithm) {
  const std::optional<Assignment>& model = finding.certificate.model;
  CoqFile file = new_coq_file();
  const bool about_algorithm = algorithm != nullptr && !model && finding.fault == Fault::wrong_sat;
  if (about_algorithm) file.remark = why_not_run(finding.formula, *algorithm);
  const bool with_algorithm = about_algorithm && file.remark.empty();

  if (!model) file.include(refutation_source);
  if (with_algorithm) {
    file.include(loop_source);
    file.include(algorithm->source);
  }
  file.define_formula(finding.formula);
  if (model) {
    file.state_model(finding.formula, *model);
  } else {
    file.define_list("proof", "step", coq_steps(finding.certificate.proof));
    file.state("no_model", "unsatisfiable F", by_computing("check_refutation_sound F proof"));
  }
  if (with_algorithm) {
    const std::string& module = algorithm->module;
    file.state("accepted", module + ".accepts F", by_computing(module + ".check_sound 1000"));
    file.state("claim_is_false", "~ " + module + ".claim",
               "apply (" + module + ".refute F); [reflexivity | exact no_model | exact accepted].");
  }
  return file;
}

CoqFile state_soundness(const CoqAlgorithm& algorithm) {
  CoqFile file = new_coq_file();
  for (const std::string_view source : {loop_source, algorithm.source, algorithm.soundness})
    file.include(source);
  file.state("sound", algorithm.module + ".sound", "exact " + algorithm.module + "Proof.is_sound.");
  return file;
}

}  // namespace sataudit::evidence
