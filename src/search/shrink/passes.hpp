// The ways to make a formula smaller. The shrinker and the properties share them.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <utility>

#include "cnf/calls.hpp"
#include "cnf/form.hpp"
#include "cnf/formula.hpp"

namespace sataudit::search {

// A pass numbers the places at which it can act, such as the clauses.
struct Pass {
  std::string_view name;
  bool in_ranges;  // it can act on many places at once; else a range is one place long
  std::size_t (*places)(const Formula& formula);
  std::optional<Formula> (*apply)(const Formula& formula, std::size_t first, std::size_t end);
};

// Those with the most to gain for each test come first.
std::span<const Pass> passes();
inline constexpr std::size_t deleting_clauses = 0;
inline constexpr std::size_t fixing_variables = 2;
inline constexpr std::size_t renumbering = 1;
inline constexpr std::size_t deleting_literals = 4;

// The pass's result on those places, if it can be brought into the form and is then smaller.
// Smaller means fewer clauses, or as many and fewer variables, then literals, then negations; last,
// a sorted formula is smaller than an unsorted one. So no sequence of steps goes on for ever.
std::optional<Formula> candidate(const Formula& formula, Form form, const Pass& pass,
                                 std::size_t first, std::size_t end);

// The same for a result that was made in another way.
std::optional<Formula> as_candidate(const Formula& formula, Form form, Formula result);

// All candidates of all passes, one after another.
class Steps {
 public:
  Steps(Formula formula, Form form) : formula_(std::move(formula)), form_(form) {}
  std::optional<Formula> next();

 private:
  Formula formula_;
  Form form_;
  std::size_t pass_ = 0;
  std::size_t length_ = 0;  // of the ranges; 0 before the pass has started
  std::size_t first_ = 0;
};

}  // namespace sataudit::search

namespace sataudit::detail {

// The same for a sequence of calls. It gives nothing after the last.
std::function<std::optional<Calls>()> steps_from(Calls calls);

}  // namespace sataudit::detail
