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

// The file without its imports of our other files, which stand before it.
std::string inlined(std::string_view source) {
  std::string text;
  for (const std::string_view line : split(trim(source), '\n')) {
    if (!line.starts_with("From Sataudit Require")) (text += line) += '\n';
  }
  return text + '\n';
}

using CoqNumbers = std::vector<std::int64_t>;

std::string coq_list(const CoqNumbers& numbers) {
  return fmt::format("[{}]", fmt::join(numbers, "; "));
}

// A long list would overflow the stack of Coq's parser, so it is defined in parts.
std::string define_list(std::string_view name, std::string_view type,
                        std::vector<std::string> items) {
  constexpr std::size_t most = 200;
  const auto define = [&](std::string_view as, std::string_view wrapper, auto begin, auto end) {
    return fmt::format("Definition {} : list {} := {}[\n  {}\n]%Z.\n\n", as, type, wrapper,
                       fmt::join(begin, end, ";\n  "));
  };
  std::string text;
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
  return text + define(name, wrapper, items.begin(), items.end());
}

std::vector<std::string> coq_clauses(const Formula& formula) {
  std::vector<std::string> clauses;
  for (const Clause clause : formula) {
    CoqNumbers literals;
    for (const Literal literal : clause) literals.push_back(literal.dimacs());
    clauses.push_back(coq_list(literals));
  }
  return clauses;
}

// The steps up to the empty clause. Deletions are left out: keeping a clause does no harm.
std::vector<std::string> coq_steps(std::string proof) {
  std::ranges::replace_if(
      proof, [](char c) { return c == '\n' || c == '\r' || c == '\t'; }, ' ');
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
    steps.push_back(
        fmt::format("Step {} {} {}%positive", id, coq_list(clause), coq_list(numbers(0))));
    if (clause.empty()) return steps;
  }
}

// The values of the variables that occur.
std::vector<std::string> coq_model(const Formula& formula, const Assignment& model) {
  std::vector<Literal> literals;
  for (const Literal literal : formula.literals()) {
    literals.emplace_back(literal.variable(), model.is_true(Literal(literal.variable())));
  }
  std::ranges::sort(literals);
  literals.erase(std::unique(literals.begin(), literals.end()), literals.end());
  std::vector<std::string> items;
  items.reserve(literals.size());
  for (const Literal literal : literals) items.push_back(std::to_string(literal.dimacs()));
  return items;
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
  CoqFile file{"(* Written by sataudit. The theorems are at the end. Check them with coqc. *)\n\n"};
  const bool about_algorithm = algorithm != nullptr && !model && finding.fault == Fault::wrong_sat;
  if (about_algorithm) file.remark = why_not_run(finding.formula, *algorithm);
  const bool with_algorithm = about_algorithm && file.remark.empty();
  const auto state = [&](const char* name, const std::string& statement, const std::string& proof) {
    file.text += fmt::format("Theorem {0} : {1}.\nProof. {2} Qed.\nPrint Assumptions {0}.\n\n",
                             name, statement, proof);
    file.theorems.emplace_back(name);
  };
  const auto by_computing = [](const std::string& soundness) {
    return fmt::format("apply ({}). vm_compute. reflexivity.", soundness);
  };

  file.text += inlined(cnf_source);
  if (!model) file.text += inlined(refutation_source);
  if (with_algorithm) file.text += inlined(loop_source) + inlined(algorithm->source);
  file.text += define_list("F", "clause", coq_clauses(finding.formula));
  if (model) {
    file.text += define_list("model", "literal", coq_model(finding.formula, *model));
    state("has_model", "satisfies (assign model) F", by_computing("check_model_sound"));
  } else {
    file.text += define_list("proof", "step", coq_steps(finding.certificate.proof));
    state("no_model", "unsatisfiable F", by_computing("check_refutation_sound F proof"));
  }
  if (with_algorithm) {
    const std::string& module = algorithm->module;
    state("accepted", module + ".accepts F", by_computing(module + ".check_sound 1000"));
    state("claim_is_false", "~ " + module + ".claim",
          "apply (" + module + ".refute F); [reflexivity | exact no_model | exact accepted].");
  }
  file.text.pop_back();
  return file;
}

}  // namespace sataudit::evidence
