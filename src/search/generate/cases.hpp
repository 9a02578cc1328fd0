// The cases of a hunt. Case i depends on the seed, the shape asked for and i, and on nothing else.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "cnf/calls.hpp"
#include "cnf/form.hpp"
#include "search/generate/family.hpp"

namespace sataudit::search {

class Cases {
 public:
  // What a case will be, known without making it.
  struct Plan {
    std::size_t family = 0;  // an index into families()
    int variables = 0;       // about as many as it will have, after any conversion
    std::size_t level = 0;   // an index into levels(family)
  };

  // `names` are families; all if empty. With `stoppable`, the solver's runs have a time limit, so
  // the families go on to sizes on which it may be hopelessly slow. Throws Error.
  Cases(std::uint64_t seed, Form form, int max_variables, const std::vector<std::string>& names,
        bool stoppable = false);

  // The fixed schedule, for a hunt that is bounded by a number of cases.
  Plan plan(std::uint64_t index) const;
  // Has the form, and at most max_variables variables.
  Formula make(std::uint64_t index) const { return make(plan(index), index).formula; }

  // For a hunt that chooses the family and the level of case `index` itself.
  Plan plan(std::size_t family, std::size_t level, std::uint64_t index) const;
  Generated make(const Plan& plan, std::uint64_t index) const;

  // The most variables at each level of a family, rising; empty if it is not in the hunt.
  const std::vector<int>& levels(std::size_t family) const { return levels_[family]; }
  // So many first cases are the smallest formulas there are, whatever their plan.
  std::size_t openers() const { return openers_.size(); }

 private:
  Generated fitted(const Family& family, int variables, Random& random) const;

  std::uint64_t seed_;
  Form form_;
  int max_variables_;
  std::vector<std::vector<int>> levels_;                // by family
  std::array<std::vector<std::size_t>, 4> of_purpose_;  // the families in the hunt
  std::vector<Formula> openers_;
};

// The smallest formula of the form that has a clause.
Formula trivial_formula(Form form);

}  // namespace sataudit::search

namespace sataudit::detail {

// A sequence that only adds and solves, made of case `index`.
Calls plain_sequence(const search::Cases& cases, std::uint64_t index, int max_variables);

}  // namespace sataudit::detail
