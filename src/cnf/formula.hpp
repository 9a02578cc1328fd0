// A CNF formula exactly as written: the order of clauses and literals, repeats and unused variables
// are all kept, since a solver's fault may depend on any of them.
#pragma once

#include <algorithm>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <span>
#include <tuple>
#include <vector>

#include "cnf/literal.hpp"

namespace sataudit {

// A view into a Formula, valid until that formula changes.
using Clause = std::span<const Literal>;

class Formula {
 public:
  class Iterator {
   public:
    using iterator_category = std::forward_iterator_tag;
    using value_type = Clause;
    using difference_type = std::ptrdiff_t;
    using pointer = void;
    using reference = Clause;

    Iterator() = default;
    Iterator(const Formula* formula, std::size_t index) : formula_(formula), index_(index) {}
    Clause operator*() const { return (*formula_)[index_]; }
    Iterator& operator++() {
      ++index_;
      return *this;
    }
    Iterator operator++(int) { return {formula_, index_++}; }
    bool operator==(const Iterator&) const = default;

   private:
    const Formula* formula_ = nullptr;
    std::size_t index_ = 0;
  };

  Formula() = default;
  explicit Formula(int variables) : variables_(variables) {}
  // From DIMACS literals, as in Formula(2, {{1, -2}, {2}}).
  Formula(int variables, std::initializer_list<std::initializer_list<int>> clauses);

  // The declared number of variables: never below the highest one in a clause.
  int variables() const { return variables_; }
  // The size of a table indexed by Literal::slot().
  std::size_t slots() const { return static_cast<std::size_t>(variables_) + 1; }
  std::size_t size() const { return ends_.size(); }
  bool empty() const { return ends_.empty(); }
  // The literals of all clauses, one clause after another.
  std::span<const Literal> literals() const { return literals_; }

  Clause operator[](std::size_t index) const {
    const std::size_t start = index == 0 ? 0 : ends_[index - 1];
    return {literals_.data() + start, ends_[index] - start};
  }
  Iterator begin() const { return {this, 0}; }
  Iterator end() const { return {this, size()}; }

  // Appends a clause, which must not be a view into this formula.
  void add(Clause clause) {
    for (const Literal literal : clause) push(literal);
    close();
  }
  void add(std::initializer_list<Literal> clause) { add(Clause(clause.begin(), clause.size())); }

  // Append a clause a literal at a time: push(), push(), close().
  void push(Literal literal) {
    literals_.push_back(literal);
    variables_ = std::max(variables_, literal.variable());
  }
  void close() { ends_.push_back(static_cast<std::uint32_t>(literals_.size())); }

  Variable add_variable() { return ++variables_; }
  void declare(int variables) { variables_ = std::max(variables_, variables); }
  void reserve(std::size_t clauses, std::size_t literals);
  // Empties the formula and keeps its memory.
  void reset(int variables);

  // The hash is the same on every machine.
  std::uint64_t hash() const;
  bool operator==(const Formula&) const = default;

 private:
  int variables_ = 0;
  std::vector<Literal> literals_;
  std::vector<std::uint32_t> ends_;
};

// A key that orders formulas by their numbers of clauses, then of variables, then of literals.
inline auto extent_of(const Formula& formula) {
  return std::tuple(formula.size(), formula.variables(), formula.literals().size());
}

// The highest variable that occurs in a clause, or 0.
Variable highest_variable(const Formula& formula);
// The variables that occur in a clause, in increasing order.
std::vector<Variable> used_variables(const Formula& formula);

}  // namespace sataudit
