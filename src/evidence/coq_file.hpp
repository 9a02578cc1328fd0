// The text of a Coq file that stands alone: sources of checkers/coq/, data, and theorems.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cnf/assignment.hpp"
#include "cnf/formula.hpp"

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

}  // namespace sataudit::evidence
