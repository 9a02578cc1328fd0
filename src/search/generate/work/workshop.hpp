// A formula under construction, with a hidden assignment. Gates define new variables and work out
// their hidden values, so a part that only states what is true of them is satisfiable.
#pragma once

#include <vector>

#include "cnf/formula.hpp"
#include "support/random.hpp"

namespace sataudit::search {

using Wires = std::vector<Literal>;

class Workshop {
 public:
  explicit Workshop(Random& source) : random(source) {}

  Literal input(bool value);
  Wires inputs(int count);
  bool value(Literal literal) const { return hidden_[literal.slot()] == literal.positive(); }
  // The literal or its negation, whichever the hidden assignment makes true.
  Literal truth(Literal literal) const { return value(literal) ? literal : ~literal; }
  // So many literals on different variables of the pool, with random signs.
  Wires choose(const Wires& pool, std::size_t count);

  Literal all(const Wires& wires);
  Literal any(Wires wires);
  Literal differ(Literal a, Literal b);
  Literal select(Literal condition, Literal then, Literal otherwise);
  Literal majority(Literal a, Literal b, Literal c);
  // A random one of the gates above, on wires of the pool.
  Literal random_gate(const Wires& pool);

  // Arithmetic on binary numbers, the lowest bit first.
  Wires sum(const Wires& a, const Wires& b);
  Wires product(const Wires& a, const Wires& b);

  void require_parity(Wires wires, bool odd);
  void require_at_most_one(const Wires& wires);

  Random& random;
  Formula formula;
  // The chance, in hundredths, that a gate or a constraint is built from other gates and not
  // stated directly. Two builds of one circuit then differ in structure.
  int indirect = 0;

 private:
  bool roundabout() { return random.between(1, 100) <= indirect; }

  std::vector<bool> hidden_{false};
};

}  // namespace sataudit::search
