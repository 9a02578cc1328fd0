// A finding as a Coq file that stands alone: the definitions of checkers/coq/, the formula, its
// certificate, and theorems that Coq proves by computing. An archive is data, so nothing of an
// entry goes into the file but numbers, which are parsed and printed again.
#pragma once

#include <climits>
#include <string>
#include <string_view>
#include <vector>

#include "cnf/form.hpp"
#include "evidence/finding.hpp"

namespace sataudit::evidence {

struct CoqFile {
  std::string text;
  std::vector<std::string> theorems;  // their names
  std::string remark;                 // why the algorithm is left out, if it is

  // Adds a source without its imports of our other files, which must stand before it.
  void include(std::string_view source);
  // Defines a list, whose items Coq reads in the scope of integers (%Z).
  void define_list(std::string_view name, std::string_view type, std::vector<std::string> items);
  // Defines the formula under the name `F`.
  void define_formula(const Formula& formula);
  // Adds a theorem, and has Coq print what it assumes.
  void state(const std::string& name, const std::string& statement, const std::string& proof);
  // States `has_model` of `F`, which is this formula.
  void state_model(const Formula& formula, const Assignment& model);
};

// A file that holds Cnf.v.
CoqFile new_coq_file();

// A proof by a lemma whose one premise is that some check computes to true.
std::string by_computing(const std::string& lemma);

// An algorithm as a Coq module, with `accepts`, `claim`, `check`, `check_sound` and `refute`.
struct CoqAlgorithm {
  std::string module;
  std::string_view source;
  Form form = Form::three;
  // Above these sizes Coq would take more than minutes to run it.
  Variable most_variables = INT_MAX;
  std::size_t most_clauses = SIZE_MAX;
  // For a module M, the source of the module MProof, whose `is_sound` proves M.sound.
  std::string_view soundness;
};

// States `no_model` or `has_model`, by the certificate. For a wrong-sat finding of a form and size
// that `algorithm` takes, it also states `accepted` and `claim_is_false`. `algorithm` may be null.
// Throws Error if the proof is not LRAT.
CoqFile state_theorems(const Finding& finding, const CoqAlgorithm* algorithm);

// States `sound`: the algorithm rejects no satisfiable formula.
CoqFile state_soundness(const CoqAlgorithm& algorithm);

}  // namespace sataudit::evidence
