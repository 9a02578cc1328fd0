#include "evidence/theorem.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::evidence {
namespace {

constexpr std::string_view cnf_source =
#include "embedded/Cnf.v.inc"
    ;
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

void CoqFile::include(std::string_view source) {
  for (const std::string_view line : split(trim(source), '\n')) {
    if (!line.starts_with("From Sataudit Require")) (text += line) += '\n';
  }
  text += '\n';
}

// A long list would overflow the stack of Coq's parser, so it is defined in parts.
void CoqFile::define_list(std::string_view name, std::string_view type,
                          std::vector<std::string> items) {
  constexpr std::size_t most = 200;
  const auto define = [&](std::string_view as, std::string_view wrapper, auto begin, auto end) {
    return fmt::format("Definition {} : list {} := {}[\n  {}\n]%Z.\n\n", as, type, wrapper,
                       fmt::join(begin, end, ";\n  "));
  };
  std::string_view wrapper;
  for (std::size_t parts = 0; items.size() > most; wrapper = "concat ") {
    std::vector<std::string> names;
    for (std::size_t from = 0; from < items.size(); from += most) {
      names.push_back(fmt::format("{}_{}", name, ++parts));
      text += define(names.back(), wrapper, items.data() + from,
                     items.data() + std::min(from + most, items.size()));
    }
    items = std::move(names);
  }
  text += define(name, wrapper, items.begin(), items.end());
}

void CoqFile::define_formula(const Formula& formula) {
  std::vector<std::string> clauses;
  for (const Clause clause : formula) {
    std::vector<int> literals;
    for (const Literal literal : clause) literals.push_back(literal.dimacs());
    clauses.push_back(fmt::format("[{}]", fmt::join(literals, "; ")));
  }
  define_list("F", "clause", std::move(clauses));
}

void CoqFile::state(const std::string& name, const std::string& statement,
                    const std::string& proof) {
  text += fmt::format("Theorem {0} : {1}.\nProof. {2} Qed.\nPrint Assumptions {0}.\n\n", name,
                      statement, proof);
  theorems.push_back(name);
}

void CoqFile::state_model(const Formula& formula, const Assignment& model) {
  std::vector<std::string> literals;
  for (const Variable v : used_variables(formula))
    literals.push_back(std::to_string(model.is_true(Literal(v)) ? v : -v));
  define_list("model", "literal", std::move(literals));
  state("has_model", "satisfies (assign model) F", by_computing("check_model_sound"));
}

CoqFile new_coq_file() {
  CoqFile file{"(* Written by sataudit. The theorems are at the end. Check them with coqc. *)\n\n"};
  file.include(cnf_source);
  return file;
}

std::string by_computing(const std::string& lemma) {
  return fmt::format("apply ({}). vm_compute. reflexivity.", lemma);
}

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
