// Which lines of the user's code do the work, and how fast each grows. As in Goldsmith, Aiken and
// Wilkerson, "Measuring Empirical Computational Complexity", every place is fitted by itself, and
// those that grow alike form a group.
#pragma once

#include "complexity/worst/series.hpp"
#include "solver/external/count/source_map.hpp"
#include "support/exhibit.hpp"

namespace sataudit::complexity {

struct Blame {
  struct Line {
    SourceLine where;  // a counter has no file, and its name stands in place of the function
    std::string text;
    std::vector<double> counts;  // at each size of the series
    double exponent = 0;         // over the last sizes
    std::string growth;          // such as "n^2.0" or "1.41^n"; a group shares one
    bool exceeds = false;        // the bound
  };

  std::vector<Line> lines;   // the likeliest first, and only a few of each group
  std::string bound_growth;  // over the same sizes; empty without a bound
  std::vector<Exhibit> exhibits;
};

struct BlameRequest {
  const std::vector<Measured>& series;
  const Yardstick& yardstick;
  const Gauge& gauge;
  bool contradicted = false;        // only then is a line said to exceed the bound
  std::optional<std::size_t> from;  // where the sizes that decide start, if that is known
  // Repeats the run at the last size, with the stack sampled as the request says.
  std::function<Work(const detail::Counting&)> run_again;
};

// Has no lines if the series has fewer than two sizes.
Blame blame_of(const BlameRequest& request);

// "solver.c:12 in propagate", or the name of a counter.
std::string describe(const Blame::Line& line);

}  // namespace sataudit::complexity
