// Regular graphs in which every set of vertices has many edges to the rest.
#pragma once

#include <vector>

#include "cnf/literal.hpp"
#include "support/random.hpp"

namespace sataudit::search {

// For each vertex its edges, which are numbered from 1 as variables are.
using Incidence = std::vector<std::vector<Literal>>;

// A simple graph, found by a local search for the least mean distance between vertices. That
// leaves no short cycle where none is needed, and no narrow cut. Above 64 vertices it is a random
// one, which is nearly as good. Requires degree < vertices, and that their product is even.
// With a `place` above 0 it is that runner-up of the search.
Incidence expanding_graph(Random& random, int vertices, int degree, std::size_t place = 0);

}  // namespace sataudit::search
