// The recipes from which the search for the worst case starts.
#include "complexity/worst/recipe.hpp"
#include "search/generate/family.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

// A term is a sign ('-', '?' for a random one, or none), a row from a to d, a position, and perhaps
// an offset. The positions are i, j, m (mirror), t (twice), 0 (first), z (last), r (random) and e
// (earlier). So "-ai1" is the negation of a[i+1].
Term parse_term(std::string_view word) {
  Term term{.sign = word[0] == '-'   ? Term::Sign::negative
                    : word[0] == '?' ? Term::Sign::random
                                     : Term::Sign::positive};
  if (term.sign != Term::Sign::positive) word.remove_prefix(1);
  term.row = word[0] - 'a';
  term.position = static_cast<Term::Position>(std::string_view("imtj0zre").find(word[1]));
  term.offset = word.size() > 2 ? word[2] - '0' : 0;
  return term;
}

// Commas part the motifs. Each starts with its repeat, which may end in a digit for `times`.
std::vector<Motif> parse_motifs(std::string_view text) {
  constexpr std::array<std::string_view, 4> repeats{"once", "each", "often", "pairs"};
  std::vector<Motif> motifs;
  for (const std::string_view part : split(text, ',')) {
    const std::vector<std::string_view> words = split_words(part);
    const auto* repeat = std::ranges::find_if(
        repeats, [&](std::string_view each) { return words[0].starts_with(each); });
    Motif& motif = motifs.emplace_back(Motif{static_cast<Motif::Repeat>(repeat - repeats.begin())});
    if (words[0] != *repeat) motif.times = words[0].back() - '0';
    for (std::size_t i = 1; i < words.size(); ++i) motif.terms.push_back(parse_term(words[i]));
  }
  return motifs;
}

struct SeedRecipe {
  const char* name;
  const char* motifs;
  Recipe::Span span = Recipe::Span::full;
};

using enum Recipe::Span;

constexpr std::array binary_seeds{
    SeedRecipe{"random 2-CNF", "each ?ar ?ar"},
    SeedRecipe{"a chain of implications from a unit clause", "once a0, each -ai ai1"},
    SeedRecipe{"a chain of implications", "each -ai ai1"},
    SeedRecipe{"a chain of implications that ends in a conflict",
               "each -ai ai1, once -az b0, once -az -b0"},
    SeedRecipe{"a chain of implications between opposed unit clauses",
               "once a0, each -ai ai1, once -az"},
    SeedRecipe{"a ring of implications", "each -ai ai1, once -az a0"},
    SeedRecipe{"a chain of equivalences", "each -ai ai1, each ai -ai1"},
    SeedRecipe{"separate pairs of equivalent variables", "each -ai bi, each ai -bi"},
    SeedRecipe{"clauses that share no variable", "each ai bi"},
    SeedRecipe{"unit clauses", "each ai"},
    SeedRecipe{"a chain of positive clauses", "each ai ai1"},
    SeedRecipe{"layers of implications", "each -ai ai1, each -ai bi1, each -bi ai1, each -bi bi1"},
    SeedRecipe{"implications that skip ahead", "each -ai ai1, each -ai ai2"},
    SeedRecipe{"a star of implications", "each -b0 ai"},
    SeedRecipe{"a star of implications from a unit clause", "once b0, each -b0 ai"},
    SeedRecipe{"many literals that imply one long chain", "each -bi a0, each -ai ai1"},
    SeedRecipe{"many literals that imply one long chain, which refutes them",
               "each -bi a0, each -ai ai1, each -az -bi"},
    SeedRecipe{"many choices that each lead down one chain to a conflict",
               "each bi ci, each -bi a0, each -ai ai1, once -az d0, once -az -d0"},
    SeedRecipe{"many choices that each lead to a conflict, down a chain that is listed backwards",
               "each bi ci, each -bi az, each -ai1 ai, once -a0 d0, once -a0 -d0"},
    SeedRecipe{"many literals that imply one literal, which implies many",
               "each -ai c0, each -c0 bi"},
    SeedRecipe{"a chain with an implication off each link", "once a0, each -ai ai1, each -ai bi"},
    SeedRecipe{"a binary tree of implications", "once a0, each -ai at1, each -ai at2"},
    SeedRecipe{"random implications without a cycle", "each2 -ae ai1"},
    SeedRecipe{"free choices before a small contradiction",
               "each ai bi, each -ai -bi, once cz dz, once cz -dz, once -cz dz, once -cz -dz"},
    SeedRecipe{"one clause, repeated", "often a0 b0"},
    SeedRecipe{"random clauses on four variables", "often ?ar ?ar", few},
    SeedRecipe{"implications between all pairs of variables", "pairs -ai aj", root},
    SeedRecipe{"equivalences between all pairs of variables", "pairs -ai aj, pairs ai -aj", root},
    SeedRecipe{"all pairs of variables, with a unit clause", "once a0, pairs -ai aj", root},
    SeedRecipe{"clauses that allow at most one true variable", "pairs -ai -aj", root},
    SeedRecipe{"a chain of implications with each clause repeated", "once a0, often -ai ai1", root},
    SeedRecipe{"dense satisfiable random 2-CNF", "often ar ?ar", root},
    SeedRecipe{"satisfiable random 2-CNF", "each3 ar ?ar"},
};

constexpr std::array ternary_seeds{
    SeedRecipe{"sparse random 3-CNF", "each2 ?ar ?ar ?ar"},
    SeedRecipe{"a chain of Horn clauses", "once a0, once a01, each -ai -ai1 ai2"},
    SeedRecipe{"clauses of three literals that share no variable", "each ai bi ci"},
    SeedRecipe{"clauses that all share one variable", "each b0 ?ar ?ar"},
    SeedRecipe{"clauses that all share two variables", "each b0 c0 ai"},
    SeedRecipe{"a chain of parities",
               "each ai bi -ai1, each ai -bi ai1, each -ai bi ai1, each -ai -bi -ai1"},
    SeedRecipe{"dense satisfiable random 3-CNF", "often ar ?ar ?ar", root},
    SeedRecipe{"many positive clauses before a small contradiction",
               "often4 ar ar ar, once b0 c0 d0, once b0 c0 -d0, once b0 -c0 d0, once b0 -c0 -d0, "
               "once -b0 c0 d0, once -b0 c0 -d0, once -b0 -c0 d0, once -b0 -c0 -d0",
               root},
    SeedRecipe{"short clauses that subsume longer ones", "each ai bi, each2 ai bi ?cr"},
};

constexpr std::array long_seeds{
    SeedRecipe{"one long clause", "once aj"},
    SeedRecipe{"a long clause that unit clauses falsify", "once aj b0, each -ai"},
    SeedRecipe{"a long clause that a chain falsifies", "once -aj b0, once a0, each -ai ai1"},
    SeedRecipe{"many long clauses", "each ?aj", root},
    SeedRecipe{"many long clauses that a chain falsifies", "each -aj bi, once a0, each -ai ai1",
               root},
};

}  // namespace

std::vector<Recipe> seed_recipes(Form form) {
  std::vector<Recipe> recipes;
  const auto add_family = [&](const char* name, Form of) {
    const auto family = std::make_shared<Workload>(make_workload({name}, of));
    recipes.push_back({.name = family->name, .family = family});
  };
  const auto add_seeds = [&](const auto& seeds) {
    for (const SeedRecipe& each : seeds)
      recipes.push_back(
          {.name = each.name, .motifs = parse_motifs(each.motifs), .span = each.span});
  };
  // These are hard for resolution in three ways, hard for local search, and hard on average.
  if (form == Form::cnf) add_family("dense", form);
  add_family("dense", form == Form::two ? form : Form::three);
  if (form != Form::two) {
    for (const char* name : {"expander", "girth", "planted-parity", "uniform", "planted", "horn"})
      add_family(name, form);
    add_seeds(ternary_seeds);
  }
  add_seeds(binary_seeds);
  if (form == Form::cnf) add_seeds(long_seeds);
  return recipes;
}

Recipe typical_recipe(Form form) {
  return {.motifs =
              parse_motifs(form == Form::two ? binary_seeds[0].motifs : ternary_seeds[0].motifs)};
}

}  // namespace sataudit::complexity
