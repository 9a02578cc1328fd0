// Families of formulas. A formula depends on nothing but the random stream and the shape asked for.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "cnf/form.hpp"
#include "cnf/formula.hpp"
#include "support/random.hpp"

namespace sataudit::search {

// The kind of fault that a family is made to reach. A hunt gives each kind a share of its time.
enum class Purpose {
  small,  // slips in plain logic, and unusual input
  width,  // reasoning that is only local
  work,   // code that a solver reaches only after many conflicts, or in preprocessing
  size,   // overflow of a fixed-size table or an integer type
};

std::string_view name_of(Purpose purpose);

struct Generated {
  Formula formula;
  std::optional<bool> satisfiable;  // if the construction settles that
};

struct Family {
  std::string_view name;
  std::string_view summary;
  // A formula of any form on about `variables` variables. Requires variables >= 1.
  Formula (*generate)(Random& random, int variables);
  int least = 1;  // the numbers of variables that a hunt asks of it, for any solver
  int most = 1'000'000;
  Purpose purpose = Purpose::small;
  int reach = 0;  // if above `most`, the limit for a solver whose slow runs can be stopped
  // If set, gives the formula of `generate` together with what is known of its answer.
  Generated (*construct)(Random& random, int variables) = nullptr;
};

const std::vector<Family>& families();
// Those of Purpose::small, which come first.
std::span<const Family> small_families();
// Throws Error, with the nearest name.
const Family& find_family(std::string_view name);

// Appends a clause on `width` distinct variables of the formula, with random signs.
void add_random_clause(Formula& formula, Random& random, int width);

// Each requires width <= variables.
Formula uniform_formula(Random& random, int variables, int clauses, int width = 3);
// Uniform among the clauses that a hidden assignment satisfies.
Formula planted_formula(Random& random, int variables, int clauses, int width = 3);
// holes + 1 pigeons, no two in one hole: unsatisfiable.
Formula pigeonhole_formula(int holes);

// The formula after one random local change.
Formula mutate(const Formula& formula, Random& random);

}  // namespace sataudit::search
