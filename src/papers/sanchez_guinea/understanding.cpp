#include "papers/sanchez_guinea/understanding.hpp"

#include <algorithm>
#include <utility>

namespace sataudit::papers::sanchez_guinea {

Concepts::Concepts(int variables, bool any_order)
    : contexts_(2 * (static_cast<std::size_t>(variables) + 1)),
      uses_(contexts_.size()),
      any_order_(any_order) {}

void Concepts::add(Literal literal, Clause clause) {
  Context& context = contexts_[literal.index()].emplace_back();
  std::ranges::remove_copy(clause, context.begin(), literal);
  uses_[context[0].index()].push_back({literal, context[1]});
  uses_[context[1].index()].push_back({literal, context[0]});
}

void Concepts::take_in_last(Understanding& u, Literal literal) const {
  u.at(literal).plus_concepts += u.is_plus(of(literal).back()) ? 1 : 0;
}

void Concepts::remove_last(Literal literal) {
  for (const Literal part : of(literal).back()) uses_[part.index()].pop_back();
  contexts_[literal.index()].pop_back();
}

void Concepts::set(Understanding& u, Literal literal, bool is_true) const {
  if (std::exchange(u.at(literal).is_true, is_true) == is_true) return;
  for (const Use& use : uses_[literal.index()]) {
    if (!u.is_true(use.other)) u.at(use.owner).plus_concepts += is_true ? -1 : 1;
  }
}

void Concepts::set_true(Understanding& u, Literal literal) const {
  set(u, ~literal, false);
  set(u, literal, true);
}

void Concepts::set_free(Understanding& u, Literal literal) const {
  set(u, ~literal, false);
  set(u, literal, false);
}

// The recursion ends, as a literal becomes true only in a clause that has no true one, and stays
// true while some clause has no other.
Understandings Concepts::compute(Understanding u, const std::vector<Literal>& not_true) const {
  Understandings ends;
  for (Variable v = 1; v <= u.variables() && (any_order_ || ends.empty()); ++v) {
    const Literal x(v);
    if (u.is_plus(x) == u.at(x).was_plus && u.is_plus(~x) == u.at(~x).was_plus) continue;
    const Literal needed = u.is_plus(x) ? x : ~x;
    if (u.is_plus(~needed) || (u.is_plus(needed) && std::ranges::count(not_true, needed) > 0))
      continue;
    Understanding next = u;
    if (u.is_plus(needed)) {
      set_true(next, needed);
    } else {
      set_free(next, x);
    }
    for (const Literal each : {x, ~x}) next.at(each).was_plus = u.is_plus(each);
    ends.merge(compute(std::move(next), not_true));
  }
  if (ends.empty()) ends.insert(std::move(u));
  return ends;
}

}  // namespace sataudit::papers::sanchez_guinea
