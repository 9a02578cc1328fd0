#include "solver/tally.hpp"

#include <algorithm>
#include <bit>

#include "cnf/form.hpp"

namespace sataudit {

template <Keep keep>
Tally<keep>::Tally(const Formula& formula)
    : formula_(without_repeats(formula)),
      occurrences_(formula_),
      values_(formula_.slots()),
      clauses_(formula_.size()),
      unsatisfied_(formula_.size() + 1),
      places_(formula_.size()),
      made_(formula_.size() + 1),
      breaks_(keep >= Keep::breaks ? std::bit_ceil(formula_.slots()) : 0),
      makes_(keep >= Keep::makes ? formula_.slots() : 0) {}

template <Keep keep>
void Tally<keep>::assign(const Values& values) {
  values_ = values;
  recount();
}

template <Keep keep>
void Tally<keep>::randomise(Chance& chance) {
  for (std::size_t slot = 1; slot < values_.size(); ++slot) values_[slot] = chance.coin() ? 1 : 0;
  recount();
}

template <Keep keep>
void Tally<keep>::recount() {
  std::ranges::fill(breaks_, 0);
  std::ranges::fill(makes_, 0);
  open_ = 0;
  for (std::uint32_t index = 0; index < clauses_.size(); ++index) {
    Counts counts;
    for (const Literal literal : formula_[index]) {
      const std::uint32_t is_true = values_[literal.slot()] ^ (literal.index() & 1);
      counts.true_literals += is_true;
      counts.true_variables ^= is_true * literal.variable();
    }
    clauses_[index] = counts;
    unsatisfied_[open_] = index;
    places_[index] = static_cast<std::uint32_t>(open_);
    open_ += counts.true_literals == 0;
    if constexpr (keep >= Keep::breaks) breaks_[counts.true_variables] += counts.true_literals == 1;
  }
  for (const std::uint32_t index : unsatisfied()) add_makes(index, 1);
}

template <Keep keep>
void Tally<keep>::add_makes([[maybe_unused]] std::uint32_t clause, [[maybe_unused]] int amount) {
  if constexpr (keep >= Keep::makes) {
    for (const Literal literal : formula_[clause]) makes_[literal.slot()] += amount;
  }
}

template <Keep keep>
void Tally<keep>::make_true(Literal literal) {
  [[maybe_unused]] const auto variable = static_cast<std::uint32_t>(literal.variable());
  values_[literal.slot()] ^= 1;

  std::size_t made = 0;
  for (const std::uint32_t index : occurrences_[literal]) {
    Counts& counts = clauses_[index];
    const std::uint32_t before = counts.true_literals++;
    made_[made] = index;
    made += before == 0;
    if constexpr (keep >= Keep::breaks) {
      breaks_[counts.true_variables] -= before == 1;
      counts.true_variables ^= variable;
    }
  }

  std::size_t open = open_;
  for (const std::uint32_t index : occurrences_[~literal]) {
    Counts& counts = clauses_[index];
    const std::uint32_t after = --counts.true_literals;
    unsatisfied_[open] = index;
    places_[index] = static_cast<std::uint32_t>(open);
    open += after == 0;
    if constexpr (keep >= Keep::breaks) {
      counts.true_variables ^= variable;
      breaks_[counts.true_variables] += after == 1;
    }
  }
  for (std::size_t i = open_; i < open; ++i) add_makes(unsatisfied_[i], 1);

  for (std::size_t i = 0; i < made; ++i) {
    const std::uint32_t place = places_[made_[i]];
    const std::uint32_t moved = unsatisfied_[--open];
    unsatisfied_[place] = moved;
    places_[moved] = place;
    add_makes(made_[i], -1);
  }
  open_ = open;
  // Flipping back would break just the clauses that this flip made.
  if constexpr (keep >= Keep::breaks) breaks_[variable] = static_cast<int>(made);
}

template <Keep keep>
Assignment Tally<keep>::assignment() const {
  Assignment result(formula_.variables());
  for (Variable v = 1; v <= formula_.variables(); ++v) result.set(~false_literal(v));
  return result;
}

template class Tally<Keep::unsatisfied>;
template class Tally<Keep::breaks>;
template class Tally<Keep::makes>;

}  // namespace sataudit
