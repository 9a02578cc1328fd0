// Formulas up to renaming and negation of variables and order of clauses and literals, by nauty
// (McKay and Piperno, "Practical graph isomorphism, II").
#pragma once

#include <vector>

#include "cnf/formula.hpp"

namespace sataudit {

// A signed permutation: entry v - 1 is the image of variable v.
using Renaming = std::vector<Literal>;

struct Canonical {
  Formula formula;                   // equal for two formulas exactly when they are isomorphic
  Renaming renaming;                 // takes the original to `formula`
  std::vector<std::size_t> clauses;  // for each clause of `formula`, its index in the original
  // For each clause of the original, the least index of a clause that a symmetry takes it to.
  std::vector<std::size_t> clause_orbits;
  double symmetries = 1;             // the order of the symmetry group, unused variables apart
  std::vector<Renaming> generators;  // of that group, acting on the original
};

// Meant for formulas of up to some dozens of variables: the worst case is exponential.
Canonical canonicalise(const Formula& formula);

inline Literal rename(Literal literal, const Renaming& renaming) {
  const Literal image = renaming[literal.slot() - 1];
  return literal.positive() ? image : ~image;
}

Formula rename(const Formula& formula, const Renaming& renaming);

// Sorts the literals of each clause, then the clauses by width and literals.
Formula sorted(const Formula& formula);

}  // namespace sataudit
