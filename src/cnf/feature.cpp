#include "cnf/feature.hpp"

#include <algorithm>
#include <array>

#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit {
namespace {

struct FeatureWords {
  std::string_view name;
  std::string_view description;
};

constexpr std::array<FeatureWords, 8> feature_words{{
    {"no-clauses", "a formula without clauses"},
    {"empty-clause", "an empty clause"},
    {"repeated-literal", "a repeated literal"},
    {"tautology", "a tautology"},
    {"unused-variable", "an unused variable"},
    {"few-variables", "fewer than three variables"},
    {"short-clause", "a clause of one or two literals"},
    {"long-clause", "a clause of more than three literals"},
}};

// Sorting brings a literal, its repeats and its negation together.
void note_repeats(Clause clause, std::vector<Literal>& scratch, Features& features) {
  scratch.assign(clause.begin(), clause.end());
  std::ranges::sort(scratch);
  for (std::size_t i = 1; i < scratch.size(); ++i) {
    if (scratch[i] == scratch[i - 1]) features.insert(Feature::repeated_literal);
    if (scratch[i] == ~scratch[i - 1]) features.insert(Feature::tautology);
  }
}

class Rewriter {
 public:
  Rewriter(const Formula& formula, const Features& barred)
      : barred_(barred), result_(formula.variables()) {
    std::vector<Literal> scratch;
    for (const Clause clause : formula) {
      Features own;
      note_repeats(clause, scratch, own);
      if (own.contains(Feature::tautology) && bars(Feature::tautology)) continue;
      scratch.clear();
      const bool drops_repeats =
          own.contains(Feature::repeated_literal) && bars(Feature::repeated_literal);
      for (const Literal literal : clause) {
        if (!drops_repeats || std::ranges::count(scratch, literal) == 0) scratch.push_back(literal);
      }
      add(scratch);
    }
    if (result_.empty() && bars(Feature::no_clauses)) add({fresh()});
    if (result_.variables() < 3 && bars(Feature::few_variables)) {
      const Literal a = fresh();
      const Literal b = fresh();
      result_.add({a, b, fresh()});
    }
    if (bars(Feature::unused_variable)) use_every_variable();
  }

  Formula& result() { return result_; }

 private:
  bool bars(Feature feature) const { return barred_.contains(feature); }
  Literal fresh() { return Literal(result_.add_variable()); }

  // A short clause C becomes (C y)(C -y) with a new variable y. A long clause is split into a chain
  // of clauses that new variables link.
  void add(std::vector<Literal> clause) {
    if (clause.empty() ? bars(Feature::empty_clause)
                       : clause.size() < 3 && bars(Feature::short_clause)) {
      if (padding_[clause.size()] == Literal()) padding_[clause.size()] = fresh();
      clause.push_back(padding_[clause.size()]);
      add(clause);
      clause.back() = ~clause.back();
      return add(clause);
    }
    std::size_t first = 0;
    for (; clause.size() - first > 3 && bars(Feature::long_clause); ++first) {
      const Literal link = fresh();
      result_.add({clause[first], clause[first + 1], link});
      clause[first + 1] = ~link;
    }
    result_.add(Clause(clause).subspan(first));
  }

  // Puts the unused variables into new clauses, which are satisfied by making those variables true.
  void use_every_variable() {
    const std::vector<Variable> used = used_variables(result_);
    std::vector<Literal> unused;
    for (Variable v = 1; v <= result_.variables(); ++v) {
      if (!std::ranges::binary_search(used, v)) unused.emplace_back(v);
    }
    const std::size_t width = bars(Feature::short_clause) ? 3 : 2;
    while (unused.size() % width != 0) {
      const bool can_share = !used.empty() && std::ranges::count(unused, Literal(used[0])) == 0;
      unused.push_back(can_share ? Literal(used[0]) : fresh());
    }
    for (std::size_t at = 0; at < unused.size(); at += width)
      result_.add(Clause(unused).subspan(at, width));
  }

  const Features& barred_;
  Formula result_;
  std::array<Literal, 3> padding_;  // by the length of the clause that it is added to
};

}  // namespace

std::string_view name_of(Feature feature) {
  return feature_words.at(static_cast<std::size_t>(feature)).name;
}

std::vector<std::string> names_of(const Features& features) {
  std::vector<std::string> names;
  for (const Feature feature : features) names.emplace_back(name_of(feature));
  return names;
}

Feature parse_feature(std::string_view name) {
  std::vector<std::string> known;
  for (const FeatureWords& words : feature_words) {
    if (words.name == name) return static_cast<Feature>(known.size());
    known.emplace_back(words.name);
  }
  throw Error(unknown_name("feature", name, known));
}

std::string describe(const Features& features, std::string_view between) {
  std::vector<std::string> parts;
  for (const Feature feature : features)
    parts.emplace_back(feature_words.at(static_cast<std::size_t>(feature)).description);
  return join(parts, between);
}

Features features_of(const Formula& formula) {
  Features features;
  if (formula.empty()) features.insert(Feature::no_clauses);
  if (formula.variables() < 3) features.insert(Feature::few_variables);
  if (used_variables(formula).size() + 1 < formula.slots())
    features.insert(Feature::unused_variable);
  std::vector<Literal> scratch;
  for (const Clause clause : formula) {
    if (clause.size() != 3)
      features.insert(clause.empty()      ? Feature::empty_clause
                      : clause.size() < 3 ? Feature::short_clause
                                          : Feature::long_clause);
    note_repeats(clause, scratch, features);
  }
  return features;
}

bool has_any(const Formula& formula, const Features& features) {
  return !features.empty() && std::ranges::any_of(features_of(formula), [&](Feature each) {
    return features.contains(each);
  });
}

Formula without(const Formula& formula, const Features& features) {
  if (!has_any(formula, features)) return formula;
  return std::move(Rewriter(formula, features).result());
}

}  // namespace sataudit
