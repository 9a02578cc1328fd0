#include "search/generate/work/workshop.hpp"

#include <algorithm>

#include "search/generate/generators.hpp"

namespace sataudit::search {

Literal Workshop::input(bool value) {
  hidden_.push_back(value);
  return Literal(formula.add_variable());
}

Wires Workshop::inputs(int count) {
  Wires wires;
  for (int i = 0; i < count; ++i) wires.push_back(input(random.coin()));
  return wires;
}

Wires Workshop::choose(const Wires& pool, std::size_t count) {
  Wires chosen;
  while (chosen.size() < std::min(count, pool.size())) {
    const Literal wire = random.pick(pool);
    if (std::ranges::count(chosen, wire.variable(), &Literal::variable) == 0)
      chosen.push_back(random.coin() ? wire : ~wire);
  }
  return chosen;
}

Literal Workshop::all(const Wires& wires) {
  if (wires.size() > 2 && roundabout())
    return all({wires[0], all({wires.begin() + 1, wires.end()})});
  const Literal out = input(std::ranges::all_of(wires, [&](Literal each) { return value(each); }));
  for (const Literal wire : wires) formula.add({~out, wire});
  for (const Literal wire : wires) formula.push(~wire);
  formula.add({out});
  return out;
}

Literal Workshop::any(Wires wires) {
  for (Literal& wire : wires) wire = ~wire;
  return ~all(wires);
}

Literal Workshop::differ(Literal a, Literal b) {
  if (roundabout()) return random.coin() ? select(a, ~b, b) : all({any({a, b}), any({~a, ~b})});
  const Literal out = input(value(a) != value(b));
  add_parity(formula, Wires{a, b, out}, false);
  return out;
}

Literal Workshop::select(Literal condition, Literal then, Literal otherwise) {
  if (roundabout()) return any({all({condition, then}), all({~condition, otherwise})});
  const Literal out = input(value(value(condition) ? then : otherwise));
  formula.add({~condition, ~then, out});
  formula.add({~condition, then, ~out});
  formula.add({condition, ~otherwise, out});
  formula.add({condition, otherwise, ~out});
  return out;
}

Literal Workshop::majority(Literal a, Literal b, Literal c) {
  if (roundabout()) return select(differ(a, b), c, a);
  const Literal out = input(value(a) == value(b) ? value(a) : value(c));
  for (const auto& [x, y] : {std::pair(a, b), std::pair(a, c), std::pair(b, c)}) {
    formula.add({~x, ~y, out});
    formula.add({x, y, ~out});
  }
  return out;
}

Literal Workshop::random_gate(const Wires& pool) {
  const Wires in = choose(pool, 3);
  switch (random.below(in.size() < 3 ? 2 : 6)) {
    case 0:
      return all({in[0], in[1]});
    case 1:
      return differ(in[0], in[1]);
    case 2:
      return majority(in[0], in[1], in[2]);
    case 3:
      return all(in);
    default:
      return select(in[0], in[1], in[2]);
  }
}

Wires Workshop::sum(const Wires& a, const Wires& b) {
  Wires result;
  Wires column;  // starts with the carry, if there is one
  for (std::size_t i = 0; i < std::max(a.size(), b.size()); ++i) {
    if (i < a.size()) column.push_back(a[i]);
    if (i < b.size()) column.push_back(b[i]);
    Literal bit = column[0];
    for (std::size_t k = 1; k < column.size(); ++k) bit = differ(bit, column[k]);
    result.push_back(bit);
    column = column.size() == 3   ? Wires{majority(column[0], column[1], column[2])}
             : column.size() == 2 ? Wires{all(column)}
                                  : Wires();
  }
  result.insert(result.end(), column.begin(), column.end());
  return result;
}

Wires Workshop::product(const Wires& a, const Wires& b) {
  Wires result;
  Wires upper;
  for (const Literal bit : b) {
    Wires row;
    for (const Literal other : a) row.push_back(all({bit, other}));
    upper = sum(upper, row);
    result.push_back(upper.front());
    upper.erase(upper.begin());
  }
  result.insert(result.end(), upper.begin(), upper.end());
  return result;
}

void Workshop::require_parity(Wires wires, bool odd) {
  constexpr std::size_t widest_direct = 5;
  while (wires.size() > widest_direct || (wires.size() > 3 && roundabout())) {
    wires[wires.size() - 2] = differ(wires[wires.size() - 2], wires.back());
    wires.pop_back();
  }
  add_parity(formula, wires, odd);
}

// Pairwise, or with a wire that says whether any so far is true.
void Workshop::require_at_most_one(const Wires& wires) {
  if (wires.size() > 3 && roundabout()) {
    Literal earlier = wires[0];
    for (std::size_t i = 1; i < wires.size(); ++i) {
      formula.add({~earlier, ~wires[i]});
      if (i + 1 < wires.size()) earlier = any({earlier, wires[i]});
    }
    return;
  }
  for (std::size_t i = 0; i < wires.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) formula.add({~wires[j], ~wires[i]});
  }
}

}  // namespace sataudit::search
