#include "papers/feldmann/inference.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/parts/traced.hpp"
#include "support/text.hpp"

namespace sataudit::papers::feldmann {
namespace {

Requirement without(Requirement requirement, std::size_t place) {
  requirement.erase(requirement.begin() + static_cast<std::ptrdiff_t>(place));
  return requirement;
}

// Definition 2: the unknown itself, and those that come of removing or switching literals.
void add_variants(Prior& prior, const Requirement& requirement) {
  if (requirement.empty() || !prior.unknowns.try_emplace(requirement, prior.unknowns.size()).second)
    return;
  for (std::size_t place = 0; place < requirement.size(); ++place) {
    Requirement switched = requirement;
    switched[place] = ~switched[place];
    add_variants(prior, switched);
    add_variants(prior, without(requirement, place));
  }
}

// Definition 4: Eq. (3) for one literal, and Eq. (4) for more.
void add_consistency_equations(Prior& prior) {
  for (const auto& [requirement, label] : prior.unknowns) {
    for (std::size_t place = 0; place < requirement.size(); ++place) {
      if (!requirement[place].positive()) continue;
      Requirement switched = requirement;
      switched[place] = ~switched[place];
      LinearSystem::Row row{{{1, label}, {1, prior.unknowns.at(switched)}},
                            requirement.size() == 1 ? 1 : 0};
      if (requirement.size() > 1)
        row.terms.push_back({-1, prior.unknowns.at(without(requirement, place))});
      prior.system.rows.push_back(std::move(row));
    }
  }
}

// Adds the probability of a requirement to the left of a row, by inclusion and exclusion.
void add_probability(const Prior& positive, Requirement requirement, int factor,
                     LinearSystem::Row& row) {
  const auto negative = std::ranges::find(requirement, false, &Literal::positive);
  if (requirement.empty()) {
    row.constant -= factor;
  } else if (negative == requirement.end()) {
    row.terms.push_back({factor, positive.unknowns.at(requirement)});
  } else {
    *negative = ~*negative;
    add_probability(positive, without(requirement, negative - requirement.begin()), factor, row);
    add_probability(positive, requirement, -factor, row);
  }
}

// Section 5.7. A variable without an unknown is indifferent (Proposition 5).
Assignment search_solution(Prior prior, int variables, const Run& run) {
  Assignment solution(variables);
  for (Variable v = variables; v >= 1; --v) {
    bool value = true;
    if (const auto unknown = prior.unknowns.find({Literal(v)}); unknown != prior.unknowns.end()) {
      prior.system.rows.push_back({{{1, unknown->second}}, 1});
      value = is_feasible(prior.system, run.deadline);
      if (!value) prior.system.rows.back().constant = 0;
    }
    if (run.trace)
      run.trace(fmt::format("with X{} = 1 the system is {}", v,
                            value ? "feasible" : "not feasible, so it is 0"));
    solution.set(Literal(v, value));
  }
  return solution;
}

class Inference : public TracedSolver {
 public:
  explicit Inference(const Parameters& parameters)
      : all_triples_(parameters.text("unknowns") == "all"),
        searches_(parameters.text("model") == "searched") {}

  Traits traits() const override {
    return {.form = Form::three, .hunt_variables = all_triples_ ? 5 : 7};
  }

  // Proposition 8.
  Outcome solve(const Formula& formula, const Run& run) const override {
    Prior prior = prior_of(formula, all_triples_);
    Outcome outcome;
    outcome.counters.add("unknowns", prior.system.unknowns);
    outcome.counters.add("equations", prior.system.rows.size());
    if (!run.literal) prior = in_positive_unknowns(prior);
    outcome.answer = is_feasible(prior.system, run.deadline) ? Answer::sat : Answer::unsat;
    if (searches_ && outcome.answer == Answer::sat)
      outcome.model = search_solution(prior, formula.variables(), run);
    return outcome;
  }

  double memory_needed(const Formula& formula, const Run& /*run*/) const override {
    constexpr double bytes_of_a_triple = 100'000;  // in Z3
    const auto n = static_cast<double>(used_variables(formula).size());
    return bytes_of_a_triple * (all_triples_ ? n * n * n / 6 : static_cast<double>(formula.size()));
  }

  std::vector<Exhibit> explain(const Formula& formula, const Run& run) const override {
    if (searches_) return TracedSolver::explain(formula, run);
    const Prior prior = prior_of(formula, all_triples_);
    std::vector<std::string> point;
    if (prior.unknowns.size() > 100 || !is_feasible(prior.system, run.deadline, &point)) return {};
    Listing listing{"A feasible point. The unknowns that are not listed are 0."};
    for (const auto& [requirement, label] : prior.unknowns) {
      std::vector<std::string> literals;
      for (const Literal literal : requirement)
        literals.push_back(std::to_string(literal.dimacs()));
      if (point[label] != "0")
        listing.lines.push_back(fmt::format("P({}) = {}", join(literals, "; "), point[label]));
    }
    return {listing};
  }

 private:
  bool all_triples_;
  bool searches_;
};

}  // namespace

Prior prior_of(const Formula& formula, bool all_triples) {
  Prior prior;
  for (const Clause clause : formula) {
    Requirement negation;
    for (const Literal literal : clause) negation.push_back(~literal);
    std::ranges::sort(negation);
    add_variants(prior, negation);
    prior.system.rows.push_back({{{1, prior.unknowns.at(negation)}}});  // Eq. (14)
  }
  const std::vector<Variable> used =
      all_triples ? used_variables(formula) : std::vector<Variable>();
  for (std::size_t i = 0; i < used.size(); ++i) {
    for (std::size_t j = i + 1; j < used.size(); ++j) {
      add_variants(prior, {Literal(used[i]), Literal(used[j])});
      for (std::size_t k = j + 1; k < used.size(); ++k)
        add_variants(prior, {Literal(used[i]), Literal(used[j]), Literal(used[k])});
    }
  }
  add_consistency_equations(prior);
  prior.system.unknowns = prior.unknowns.size();
  return prior;
}

Prior in_positive_unknowns(const Prior& prior) {
  Prior positive;
  std::vector<bool> is_sum(prior.system.unknowns);  // of two others, and so not negative either
  std::vector<bool> is_zero(prior.system.unknowns);
  for (const LinearSystem::Row& row : prior.system.rows) {
    if (row.terms.size() == 1) is_zero[row.terms[0].unknown] = true;
    if (row.terms.size() == 3) is_sum[row.terms[2].unknown] = true;
  }
  for (const auto& [requirement, label] : prior.unknowns) {
    if (std::ranges::all_of(requirement, &Literal::positive))
      positive.unknowns.emplace(requirement, positive.system.unknowns++);
  }
  for (const auto& [requirement, label] : prior.unknowns) {
    if (is_sum[label] && !is_zero[label]) continue;
    LinearSystem::Row row{.at_least = !is_zero[label]};
    add_probability(positive, requirement, 1, row);
    positive.system.rows.push_back(std::move(row));
  }
  return positive;
}

Algorithm algorithm() {
  return {"feldmann",
          "feasibility of a linear program on partial probabilities (section 5)",
          {{"unknowns",
            "clauses",
            "'all' has unknowns for every three variables, not only those of a clause",
            {"clauses", "all"}},
           {"model",
            "none",
            "'searched' fixes the variables one by one (section 5.7)",
            {"none", "searched"}}},
          [](const Parameters& parameters) { return std::make_shared<Inference>(parameters); }};
}

}  // namespace sataudit::papers::feldmann
