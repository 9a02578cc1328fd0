// Families that defeat local reasoning. An algorithm that looks at a bounded number of variables at
// a time refutes only what resolution of bounded width refutes (Atserias and Dalmau, "A
// combinatorial characterization of resolution width"). These formulas have no model for a reason
// that involves all of their constraints, and are as well connected as their size allows, so they
// need about the most width that is possible at that size.
#include <algorithm>
#include <utility>

#include "search/generate/generators.hpp"

namespace sataudit::search {
namespace {

// The largest regular graph with at most so many edges, if there is one.
Incidence graph_within(Random& random, int edges, int degree, std::size_t place = 0) {
  int vertices = std::max(degree + 1, 2 * edges / degree);
  vertices -= vertices * degree % 2;
  return expanding_graph(random, vertices, degree, place);
}

// Tseitin's formula: each edge counts at two vertices, so their parities cannot add up to odd.
Generated odd_parities(Random& random, const Incidence& graph) {
  Formula formula;
  bool odd = true;
  for (const std::vector<Literal>& edges : graph)
    add_parity(formula, edges, std::exchange(odd, false));
  return {scrambled(formula, random), false};
}

// Triples of points in which each pair lies exactly once, by Stinson's hill climbing: a new triple
// on two unused pairs replaces the one that holds its third pair.
// Entry [a][b] is the third point of the triple with a and b, or 0 while there is none.
std::vector<std::vector<int>> triple_system(Random& random, int points) {
  std::vector<std::vector<int>> third(points + 1, std::vector<int>(points + 1));
  std::vector<int> open;
  for (int missing = points * (points - 1) / 6; missing > 0;) {
    const int a = random.between(1, points);
    open.clear();
    for (int b = 1; b <= points; ++b) {
      if (b != a && third[a][b] == 0) open.push_back(b);
    }
    if (open.empty()) continue;
    random.shuffle(open);
    const int b = open[0];
    const int c = open[1];
    if (const int old = third[b][c]; old != 0) {
      third[b][old] = third[old][b] = third[c][old] = third[old][c] = 0;
    } else {
      --missing;
    }
    third[a][b] = third[b][a] = c;
    third[a][c] = third[c][a] = b;
    third[b][c] = third[c][b] = a;
  }
  return third;
}

// At each vertex two of the four edges are true, so half of all edges are. One edge is then cut
// into two of opposite value, which makes their number odd (Markström, "Locality and hard
// SAT-instances").
Formula even_split(Incidence graph) {
  Formula formula(2 * static_cast<int>(graph.size()));
  graph[0][0] = ~graph[0][0];
  for (const std::vector<Literal>& edges : graph) {
    for (const Literal left_out : edges) {
      for (const bool negated : {false, true}) {
        for (const Literal edge : edges) {
          if (edge != left_out) formula.push(negated ? ~edge : edge);
        }
        formula.close();
      }
    }
  }
  return formula;
}

// Each vertex has exactly one true edge.
Formula pairing(const Incidence& graph) {
  Formula formula;
  for (const std::vector<Literal>& edges : graph) {
    formula.add(edges);
    for (std::size_t i = 0; i < edges.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) formula.add({~edges[j], ~edges[i]});
    }
  }
  return formula;
}

}  // namespace

Generated construct_girth(Random& random, int variables) {
  return odd_parities(random, graph_within(random, variables, 3));
}

// Short distances only approximate width, so for some algorithms the second or third best graph is
// the hardest. These are a family of their own, since a slow solver may meet each size of `girth`
// only once.
Generated construct_runner_up(Random& random, int variables) {
  return odd_parities(random, graph_within(random, variables, 3, 1 + random.below(2)));
}

Generated construct_expander(Random& random, int variables) {
  const int degree = variables >= 21 ? 6 : variables >= 15 ? 5 : 4;  // a complete graph fits
  return odd_parities(random, graph_within(random, variables, degree));
}

// No triple has one colour. With more than three points that is impossible (Rosa, "On the chromatic
// number of Steiner triple systems").
Generated construct_design(Random& random, int variables) {
  int points = std::max(variables, 7);
  while (points % 6 != 1 && points % 6 != 3) --points;
  const auto third = triple_system(random, points);
  Formula formula(points);
  for (int a = 1; a <= points; ++a) {
    for (int b = a + 1; b <= points; ++b) {
      const int c = third[a][b];
      if (c < b) continue;
      formula.add({Literal(a), Literal(b), Literal(c)});
      formula.add({Literal(-a), Literal(-b), Literal(-c)});
    }
  }
  return {scrambled(formula, random), false};
}

Generated construct_balance(Random& random, int variables) {
  const int vertices = std::max(5, variables / 2);
  const bool pairs = vertices % 2 == 1 && random.coin();
  const Incidence graph = expanding_graph(random, vertices, 4);
  return {scrambled(pairs ? pairing(graph) : even_split(graph), random), false};
}

}  // namespace sataudit::search
