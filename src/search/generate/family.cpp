#include "search/generate/family.hpp"

#include <array>

#include "search/generate/generators.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::search {

namespace {

template <Generated (*Construct)(Random&, int)>
Family constructed(std::string_view name, std::string_view summary, Purpose purpose, int least,
                   int most, int reach) {
  const auto formula = [](Random& random, int variables) {
    return Construct(random, variables).formula;
  };
  return {name, summary, formula, least, most, purpose, reach, Construct};
}

}  // namespace

std::string_view name_of(Purpose purpose) {
  constexpr std::array<std::string_view, 4> names{"small", "width", "work", "size"};
  return names.at(static_cast<std::size_t>(purpose));
}

const std::vector<Family>& families() {
  using enum Purpose;
  static const std::vector<Family> all{
      {"degenerate", "empty clauses, repeats, tautologies and unused variables",
       generate_degenerate, 1, 12},
      {"uniform", "uniform random 3-CNF near the threshold", generate_uniform, 3, 100},
      {"sparse", "uniform random 3-CNF with few clauses and many models", generate_sparse, 3, 100},
      {"mixed", "random clauses of mixed widths", generate_mixed, 2, 128},
      {"binary", "uniform random 2-CNF", generate_binary, 2},
      {"wide", "clauses of four literals and more", generate_wide, 4, 512},
      {"planted", "random 3-CNF with a hidden model", generate_planted, 3, 128},
      {"chain", "one long line of implications", generate_chain, 2},
      {"parity", "parity constraints on a random graph", generate_parity, 3, 42},
      {"pigeonhole", "pigeons in holes, mostly one too many", generate_pigeonhole, 2, 42},
      {"colouring", "colouring of a random graph", generate_colouring, 4, 128},
      {"circuit", "whether a random circuit differs from a copy", generate_circuit, 4, 128},
      {"symmetric", "orbits of clauses under random signed permutations", generate_symmetric, 5,
       10},
      // The last of the small ones, as it draws on all before it.
      {"mutation", "a formula of another family with a few random changes", generate_mutation, 2,
       64},

      constructed<construct_girth>("girth",
                                   "contradictory parities on a cubic graph with no short cycle",
                                   width, 6, 42, 600),
      constructed<construct_design>("design", "two-colouring of a Steiner triple system", width, 7,
                                    31, 127),
      constructed<construct_balance>(
          "balance", "an impossible even split, or pairing, of an odd number of things", width, 10,
          34, 400),
      constructed<construct_expander>("expander",
                                      "contradictory parities on a graph of degree four to six",
                                      width, 10, 22, 200),
      constructed<construct_runner_up>(
          "runner-up", "like girth, on the second or third best graph that its search finds", width,
          12, 42, 96),

      constructed<construct_layered>("layered", "random clauses and gates in layers or communities",
                                     work, 24, 48, 8192),
      constructed<construct_linear>("linear", "systems of parity equations", work, 24, 48, 8192),
      constructed<construct_inversion>("inversion",
                                       "the input of a hash function, or the factors of a number",
                                       work, 24, 48, 8192),
      constructed<construct_miter>(
          "miter", "whether two encodings of a circuit or a multiplier differ", work, 24, 48, 8192),
      constructed<construct_counting>("counting",
                                      "exact covers, subset sums and pigeons, in several encodings",
                                      work, 24, 48, 8192),
      constructed<construct_mixture>(
          "mixture", "layered, linear, inversion, miter and counting parts in one formula", work,
          24, 48, 8192),

      constructed<construct_high_numbers>("high-numbers", "a few variables with large numbers",
                                          size, 18, 1100, 110'000),
      constructed<construct_crowd>("crowd", "very many clauses on few variables", size, 10, 70,
                                   400),
      constructed<construct_long_clause>(
          "long-clause", "a very long clause in which at most one literal can be true", size, 18,
          300, 4200),
      constructed<construct_hub>("hub", "one literal in very many clauses", size, 18, 1100,
                                 110'000),
      constructed<construct_blocks>("blocks", "very many tiny parts, independent or in one chain",
                                    size, 18, 300, 110'000),
  };
  return all;
}

std::span<const Family> small_families() {
  return {families().begin(), std::ranges::find(families(), Purpose::width, &Family::purpose)};
}

const Family& find_family(std::string_view name) {
  std::vector<std::string> names;
  for (const Family& family : families()) {
    if (family.name == name) return family;
    names.emplace_back(family.name);
  }
  throw Error(unknown_name("family", name, names));
}

}  // namespace sataudit::search
