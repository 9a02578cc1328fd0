// What a small formula is made of: parity constraints and symmetries.
#pragma once

#include <vector>

#include "cnf/canonical.hpp"

namespace sataudit {

struct Structure {
  struct Parity {
    std::vector<Variable> variables;
    bool odd = false;  // how many of them are true
  };

  std::vector<Parity>
      parities;  // on two variables or more; empty unless they are the whole formula
  bool parities_form_graph = false;  // each variable is in exactly two of them
  bool not_all_equal = false;        // with each clause it has the one with every sign reversed
  double symmetries = 1;
  Renaming rotation;  // a symmetry with a long cycle of variables; empty if there is none
};

Structure structure_of(const Formula& formula);

// The variables of each cycle of the renaming, signs apart, the longest cycle first.
std::vector<std::vector<Variable>> cycles_of(const Renaming& renaming);

}  // namespace sataudit
