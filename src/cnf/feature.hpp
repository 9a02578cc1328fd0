// Traits of a formula on which solvers' conventions differ, apart from any logic.
#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "cnf/formula.hpp"

namespace sataudit {

enum class Feature {
  no_clauses,
  empty_clause,
  repeated_literal,
  tautology,
  unused_variable,
  few_variables,  // fewer than three
  short_clause,   // of one or two literals
  long_clause,    // of more than three
};

using Features = std::set<Feature>;

// "empty-clause" and so on.
std::string_view name_of(Feature feature);
std::vector<std::string> names_of(const Features& features);
// Throws Error, with the nearest name.
Feature parse_feature(std::string_view name);
// "an empty clause and a tautology".
std::string describe(const Features& features, std::string_view between = " and ");

Features features_of(const Formula& formula);
bool has_any(const Formula& formula, const Features& features);

// A formula without these features that is satisfiable just if this one is. The old variables keep
// their numbers and the old clauses their order, so a fault that does not depend on a feature
// remains.
Formula without(const Formula& formula, const Features& features);

}  // namespace sataudit
