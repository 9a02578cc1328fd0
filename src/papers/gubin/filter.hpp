// The four depletion filters (sections 3 to 6).
#pragma once

#include "papers/gubin/matrix.hpp"
#include "solver/target.hpp"

namespace sataudit::papers::gubin {

struct Filter {
  enum class Kind { basic, asynchronous, triangular, square };

  Kind kind = Kind::basic;
  std::uint64_t sweeps = 0;      // the most iterations; 0 runs until nothing changes
  bool stop_at_pattern = false;  // stop as soon as a box is all false
  bool printed_index = false;    // formula 6.1 with mu, as printed, where 3.2 has nu

  bool synchronous() const { return kind == Kind::basic || kind == Kind::square; }
};

// Throws unless the target is one of algorithms().
Filter filter_of(const Target& target);

// Runs the filter: as printed if run.literal, and else by a tuned equivalent that ends in the same
// matrix. The counters are `iterations` (passes over the matrix), `depletions` (updates of a box)
// and `steps` (products of two boxes). An asynchronous filter gives counters only if the run asks
// for them.
Counters deplete(Matrix& matrix, const Filter& filter, const Run& run = {});

// The filter's decision on the matrix that it has depleted.
Answer decision(const Matrix& matrix, const Filter& filter);

}  // namespace sataudit::papers::gubin
