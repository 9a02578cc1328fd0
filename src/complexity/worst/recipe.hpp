// A recipe describes a formula at every size. The search for the worst case changes recipes and not
// formulas, so what is costly at a small size can be grown to any other, and a series of sizes
// always compares like with like. The idea is that of Wei and others, "Singularity: Pattern Fuzzing
// for Worst Case Complexity".
//
// The variables lie in a few rows. A motif is one clause, written in terms of a position i in the
// rows, which is repeated for many i. For instance (-a[i] a[i+1]) is a chain of implications.
#pragma once

#include "complexity/measure/workload.hpp"

namespace sataudit::complexity {

struct Term {
  enum class Position {
    step,     // i
    mirror,   // as far from the end as i is from the start
    twice,    // 2i
    other,    // j, which runs over the later positions, or over all in a long clause
    first,    // 0
    last,     // the end of the row
    random,   // any
    earlier,  // any up to i
  };
  enum class Sign { positive, negative, random };

  int row = 0;
  Position position = Position::step;
  int offset = 0;
  Sign sign = Sign::positive;
};

struct Motif {
  enum class Repeat {
    once,
    each,   // for each position
    often,  // as often as the size says, going round the positions
    pairs,  // for each pair of positions i < j, among as many as give that many clauses
  };

  Repeat repeat = Repeat::each;
  int times = 1;  // clauses at each repeat
  // Unless the motif is on pairs, a term on j stands for all j, which makes the clause long.
  std::vector<Term> terms;
};

struct Recipe {
  // The positions in a row: as many as the size, as its square root, or four.
  enum class Span { full, root, few };
  enum class Order { forward, backward, shuffled, sorted, interleaved };
  enum class Numbering { forward, backward, shuffled, by_rows };

  std::string name;  // of the seed that it comes from, in words
  std::vector<Motif> motifs;
  std::shared_ptr<const Workload> family;  // if set, its formula comes before the motifs
  Span span = Span::full;
  Order order = Order::forward;  // of the clauses
  Numbering numbering = Numbering::forward;
  bool negated = false;            // every sign is the opposite
  bool reversed_literals = false;  // within each clause
  bool is_mutant = false;          // its motifs are no longer those that the name describes
  std::uint64_t seed = 0;
  // The formulas are exactly those of `family`, whatever features they have.
  bool is_verbatim = false;
};

// A formula of about `size` clauses or literals, without unused variables, repeated literals,
// tautologies or empty clauses. With `distinct`, no clause is repeated either. Under Form::two,
// clauses are cut to two literals; under the other forms, a motif may make a long one. Throws Error
// if the recipe's family has no such size.
Formula formula_of(const Recipe& recipe, int size, Form form, bool distinct);

// Such as "a chain of implications, with its clauses in reverse order".
std::string describe(const Recipe& recipe);

// Formulas that are hard for simple code, and some that are hard for any. Those come first.
std::vector<Recipe> seed_recipes(Form form);

// Random formulas that are easy for most solvers.
Recipe typical_recipe(Form form);

// The recipe with its clauses in other orders, its variables numbered backwards, and its signs
// negated.
std::vector<Recipe> variants_of(const Recipe& recipe);

// The recipe after a few random changes, which may take motifs from `other`.
Recipe mutated(Recipe recipe, const Recipe& other, Random& random);

}  // namespace sataudit::complexity
