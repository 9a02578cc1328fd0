// What a small formula is made of: parity constraints and symmetries.
#pragma once

#include <vector>

#include "cnf/canonical.hpp"

namespace sataudit {

struct Structure {
  struct Parity {
    std::vector<Variable> variables;
    bool odd = false;  // whether an odd number of the variables is true
  };

  // The formula as parity constraints on two or more variables; empty if it has any other clause.
  std::vector<Parity> parities;
  bool parities_form_graph = false;  // each variable is in exactly two parity constraints
  bool not_all_equal = false;        // each clause also occurs with every sign reversed
  double symmetries = 1;
  Renaming rotation;  // a symmetry with a long cycle of variables; empty if there is none
};

Structure structure_of(const Formula& formula);

// The variables of each cycle of the renaming, signs apart, the longest cycle first.
std::vector<std::vector<Variable>> cycles_of(const Renaming& renaming);

}  // namespace sataudit
