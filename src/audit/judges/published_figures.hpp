// Published figures: the sets that they were measured on, and the same measurements made again.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "audit/claim.hpp"
#include "evidence/sampling.hpp"

namespace sataudit::audit {

// The file, archive or folder under context.data whose name is `name`, but for its extensions.
// The least deeply nested one is taken. Empty if there is none.
std::filesystem::path find_data(const Context& context, std::string_view name);

// The ruling on a claim whose files are missing.
Ruling not_run(const Context& context, std::string_view needed);

// A public set of satisfiable uniform random 3-CNF.
struct UniformSet {
  std::string_view name;
  int variables = 0;
  int clauses = 0;
  std::size_t stand_ins = 0;  // how many formulas are generated if it is missing
};

struct FormulaSet {
  std::vector<Formula> formulas;
  std::string origin;  // where they come from, in words that can follow "on"
};

FormulaSet load_or_generate(const Context& context, const UniformSet& set);

// The clauses that a run's model, or else its best assignment, satisfies.
std::size_t clauses_satisfied(const Formula& formula, const Outcome& outcome);

// From one run on each formula.
struct Performance {
  evidence::Rate solved;
  std::optional<evidence::Mean> rest;  // the clauses satisfied on the formulas not solved
};

Performance performance_of(const Context& context, const Target& target,
                           const std::vector<Formula>& formulas);

struct Published {
  std::uint64_t solved = 0;
  std::uint64_t formulas = 0;
  double rest = 0;  // the mean of the clauses satisfied on the others, rounded to a whole number

  // The published rate with a confidence interval. The authors too tried only some formulas, so a
  // measurement is compared with that interval and not with their bare figure.
  evidence::Rate rate() const;
};

// False only if a measurement falls short of the published figure by more than both intervals and
// the rounding allow.
bool reaches(const Performance& measured, const Published& published);

}  // namespace sataudit::audit
