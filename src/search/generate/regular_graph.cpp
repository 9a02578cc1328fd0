// Regular graphs in which every set of vertices has many edges to the rest.
#include <algorithm>
#include <array>
#include <bit>
#include <map>

#include "search/generate/generators.hpp"
#include "support/require.hpp"

namespace sataudit::search {
namespace {

constexpr int most_searched = 64;  // vertices, so that a set of them is one word

using Edge = std::pair<int, int>;

// Each vertex is joined to its nearest on a ring, and for an odd degree to the one opposite.
std::vector<Edge> ring_graph(int vertices, int degree) {
  std::vector<Edge> edges;
  for (int v = 0; v < vertices; ++v) {
    for (int step = 1; step <= degree / 2; ++step) edges.emplace_back(v, (v + step) % vertices);
    if (degree % 2 == 1 && v < vertices / 2) edges.emplace_back(v, v + vertices / 2);
  }
  return edges;
}

// From each vertex and from each edge to every vertex. A short cycle of either parity adds to it.
int total_distance(const std::vector<Edge>& edges, int vertices) {
  std::array<std::uint64_t, most_searched> within{};
  for (int v = 0; v < vertices; ++v) within[v] = std::uint64_t{1} << v;
  int total = 0;
  for (int radius = 0, beyond = vertices * (vertices - 1); beyond > 0 && radius < vertices;
       ++radius) {
    total += beyond;
    for (const auto& [a, b] : edges) total += vertices - std::popcount(within[a] | within[b]);
    const auto nearer = within;
    for (const auto& [a, b] : edges) {
      within[a] |= nearer[b];
      within[b] |= nearer[a];
    }
    beyond = vertices * vertices;
    for (int v = 0; v < vertices; ++v) beyond -= std::popcount(within[v]);
  }
  return total;
}

// What it would be if the graph looked like a tree from every vertex and edge (Moore's bound).
int least_total_distance(int vertices, int degree) {
  const auto from = [&](int start, int shell) {
    int total = 0;
    for (int beyond = vertices - start; beyond > 0; beyond -= shell, shell *= degree - 1)
      total += beyond;
    return total;
  };
  return vertices * from(1, degree) + vertices * degree / 2 * from(2, 2 * (degree - 1));
}

bool can_join(const std::vector<Edge>& edges, int a, int b) {
  return a != b && std::ranges::none_of(edges, [&](const Edge& each) {
           return each == Edge(a, b) || each == Edge(b, a);
         });
}

// Exchanges the ends of two random edges, unless that would make a loop or a double edge.
bool switch_edges(std::vector<Edge>& edges, Random& random) {
  Edge& first = edges[random.below(edges.size())];
  Edge& second = edges[random.below(edges.size())];
  if (random.coin()) std::swap(second.first, second.second);
  if (!can_join(edges, first.first, second.second) || !can_join(edges, second.first, first.second))
    return false;
  std::swap(first.second, second.second);
  return true;
}

// Copies of a random small multigraph, with each edge turned by a random number of copies. The best
// graphs tend to have such a symmetry, and lie too far apart for switches to find them. Empty if
// the result has a loop or a double edge.
std::vector<Edge> symmetric_graph(int vertices, int degree, Random& random) {
  const int base = random.between(1, std::clamp(vertices / 3, 1, 6));
  if (vertices % base != 0 || base * degree % 2 != 0) return {};
  const int copies = vertices / base;
  std::vector<int> ends;
  for (int v = 0; v < base; ++v) ends.insert(ends.end(), degree, v);
  random.shuffle(ends);
  std::vector<Edge> edges;
  for (std::size_t i = 0; i < ends.size(); i += 2) {
    const int turn = random.between(0, copies - 1);
    for (int copy = 0; copy < copies; ++copy) {
      const int a = copy * base + ends[i];
      const int b = (copy + turn) % copies * base + ends[i + 1];
      if (!can_join(edges, a, b)) return {};
      edges.emplace_back(a, b);
    }
  }
  return edges;
}

// Starts from the best of some symmetric graphs, and takes every switch that is no worse. After
// many in vain it takes a worse one, to get out of a local minimum. Of the graphs that it has seen,
// it gives the one in this `place`, where 0 is the best.
std::vector<Edge> with_short_distances(std::vector<Edge> edges, int vertices, int degree,
                                       std::size_t place, Random& random) {
  constexpr int symmetric_draws = 1500;
  constexpr int switches = 1500;
  const int patience = 12 * static_cast<int>(edges.size());
  const int goal = least_total_distance(vertices, degree);
  int current = total_distance(edges, vertices);
  for (int draw = 0; draw < symmetric_draws && current > goal; ++draw) {
    const std::vector<Edge> drawn = symmetric_graph(vertices, degree, random);
    const int total = drawn.empty() ? current : total_distance(drawn, vertices);
    if (total >= current) continue;
    edges = drawn;
    current = total;
  }
  std::map<int, std::vector<Edge>> best{{current, edges}};  // by their total distance
  std::vector<Edge> changed;
  for (int step = 0, in_vain = 0; step < switches && (place > 0 || best.begin()->first > goal);
       ++step, ++in_vain) {
    changed = edges;
    if (!switch_edges(changed, random)) continue;
    const int total = total_distance(changed, vertices);
    if (best.size() <= place || total < best.rbegin()->first) best.try_emplace(total, changed);
    if (best.size() > place + 1) best.erase(std::prev(best.end()));
    if (total > current && in_vain < patience) continue;
    if (total != current) in_vain = 0;
    edges.swap(changed);
    current = total;
  }
  return best.rbegin()->second;
}

}  // namespace

Incidence expanding_graph(Random& random, int vertices, int degree, std::size_t place) {
  SATAUDIT_REQUIRE(degree < vertices && vertices * degree % 2 == 0);
  std::vector<Edge> edges = ring_graph(vertices, degree);
  for (std::size_t i = 0; i < 6 * edges.size(); ++i) switch_edges(edges, random);
  if (vertices <= most_searched)
    edges = with_short_distances(edges, vertices, degree, place, random);
  Incidence incidence(vertices);
  Variable number = 0;
  for (const auto& [a, b] : edges) {
    incidence[a].emplace_back(++number);
    incidence[b].emplace_back(number);
  }
  return incidence;
}

}  // namespace sataudit::search
