// What the properties of the randomised algorithms share. A case is a seed, so that the formula and
// the run's choices come from the same place.
#pragma once

#include <string>

#include "papers/papers.hpp"
#include "properties/property.hpp"
#include "search/family.hpp"
#include "solver/target.hpp"

namespace sataudit::properties {

inline Random any_random() {
  return Random(*rc::gen::resize(100, rc::gen::arbitrary<std::uint64_t>()));
}

// From any family, on about `variables` variables at most.
inline Formula small_formula(Random& random, int variables, std::size_t most_literals = 150) {
  while (true) {
    const search::Family& family = search::families()[random.below(search::families().size())];
    if (family.least > variables) continue;
    Formula formula = family.generate(random, random.between(family.least, variables));
    if (formula.literals().size() <= most_literals) return formula;
  }
}

// The algorithm with a random word for each parameter that takes only words.
inline Target any_reading(const std::string& name, Random& random, Settings settings = {}) {
  const Algorithm& algorithm = papers::catalogue().algorithm(name);
  for (const Parameter& parameter : algorithm.parameters) {
    if (!parameter.range) settings.try_emplace(parameter.name, random.pick(parameter.words));
  }
  return algorithm.target(settings);
}

}  // namespace sataudit::properties
