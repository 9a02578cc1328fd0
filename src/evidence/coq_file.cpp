#include "evidence/coq_file.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "support/text.hpp"

namespace sataudit::evidence {
namespace {

constexpr std::string_view cnf_source =
#include "embedded/Cnf.v.inc"
    ;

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

}  // namespace sataudit::evidence
