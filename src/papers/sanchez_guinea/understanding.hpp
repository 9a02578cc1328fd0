// Alejandro Sánchez Guinea, "Understanding SAT is in P", version 4: the definitions of section 1.
#pragma once

#include <array>
#include <set>
#include <vector>

#include "solver/target.hpp"

namespace sataudit::papers::sanchez_guinea {

// The other two literals of a clause. A concept is a context as an understanding reads it.
using Context = std::array<Literal, 2>;

// Each literal is true, false or free.
class Understanding {
 public:
  explicit Understanding(int variables)
      : literals_(2 * (static_cast<std::size_t>(variables) + 1)) {}

  int variables() const { return static_cast<int>(literals_.size() / 2) - 1; }
  bool is_true(Literal literal) const { return at(literal).is_true; }
  bool is_false(Literal literal) const { return is_true(~literal); }
  bool is_free(Literal literal) const { return !is_true(literal) && !is_false(literal); }

  // A concept is of type C+ if it has no true literal, and else of type C*.
  bool is_plus(const Context& context) const {
    return !is_true(context[0]) && !is_true(context[1]);
  }
  // Whether the literal's set of concepts is of type C+: it has such a concept.
  bool is_plus(Literal literal) const { return at(literal).plus_concepts > 0; }

  bool operator<(const Understanding& other) const { return literals_ < other.literals_; }

 private:
  friend class Concepts;

  struct State {
    bool is_true = false;
    bool was_plus = false;  // when <Compute> last came to it
    int plus_concepts = 0;
    auto operator<=>(const State&) const = default;  // NOLINT(modernize-use-nullptr)
  };

  const State& at(Literal literal) const { return literals_[literal.index()]; }
  State& at(Literal literal) { return literals_[literal.index()]; }

  std::vector<State> literals_;
};

// The understandings that the choices so far can lead to: at most one if each choice takes its
// first candidate.
using Understandings = std::set<Understanding>;

// The set of concepts. All changes to an understanding go through it, so that the types C+ and C*
// stay up to date.
class Concepts {
 public:
  // With `any_order`, <Compute> takes the variables in every order, and else the lowest first.
  Concepts(int variables, bool any_order);

  const std::vector<Context>& of(Literal literal) const { return contexts_[literal.index()]; }

  // Adds the concept of a literal in a clause, which each understanding must then take in.
  void add(Literal literal, Clause clause);
  void take_in_last(Understanding& u, Literal literal) const;
  void remove_last(Literal literal);

  void set_true(Understanding& u, Literal literal) const;
  void set_free(Understanding& u, Literal literal) const;

  // <Compute>: one variable at a time whose types have changed. It sets none of `not_true` true. A
  // variable for which the understanding would be undefined waits for the others.
  Understandings compute(Understanding u, const std::vector<Literal>& not_true = {}) const;

 private:
  // A context that a literal is part of.
  struct Use {
    Literal owner;
    Literal other;
  };

  void set(Understanding& u, Literal literal, bool is_true) const;

  std::vector<std::vector<Context>> contexts_;  // both by Literal::index()
  std::vector<std::vector<Use>> uses_;
  bool any_order_;
};

Algorithm algorithm();

}  // namespace sataudit::papers::sanchez_guinea
