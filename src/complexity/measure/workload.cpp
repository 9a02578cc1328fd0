#include "complexity/measure/workload.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "search/generate/generators.hpp"
#include "solver/oracle.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

// x1, and each later variable implied by the one before it and one a few places earlier. The steps
// overlap too much for two of them to be joined into one clause, so they are learnt one by one.
Formula horn_derivation(Random& random, int variables) {
  std::vector<Variable> order(static_cast<std::size_t>(variables));
  std::iota(order.begin(), order.end(), 1);
  random.shuffle(order);
  Formula formula(variables);
  for (const Variable v : order) {
    if (v > 2) formula.push(Literal(-std::max(1, v - random.between(4, 8))));
    if (v > 1) formula.push(Literal(1 - v));
    formula.add({Literal(v)});
  }
  return formula;
}

// One literal of each variable, each implying the next in a ring. A random walk on it has no drift.
Formula equivalence_ring(Random& random, int variables) {
  std::vector<Literal> ring;
  for (Variable v = 1; v <= variables; ++v) ring.emplace_back(v, random.coin());
  Formula formula(variables);
  for (std::size_t i = 0; i < ring.size(); ++i)
    formula.add({~ring[i], ring[(i + 1) % ring.size()]});
  return formula;
}

// Each variable is in three equations of three variables, and a hidden model satisfies them all.
// Neither flips nor resolution find it quickly (Haanpää, Järvisalo, Kaski and Niemelä, "Hard
// satisfiable clause sets for benchmarking equivalence reasoning techniques").
Formula planted_parities(Random& random, int variables) {
  std::vector<Literal> model;
  for (Variable v = 1; v <= variables; ++v) model.emplace_back(v, random.coin());
  std::vector<Literal> second = model;
  std::vector<Literal> third = model;
  const auto meet = [](const std::vector<Literal>& a, const std::vector<Literal>& b) {
    return !std::ranges::equal(a, b, std::not_equal_to());
  };
  while (meet(second, model)) random.shuffle(second);
  while (meet(third, model) || meet(third, second)) random.shuffle(third);
  Formula formula(variables);
  for (std::size_t i = 0; i < model.size(); ++i)
    search::add_parity(formula, std::array{model[i], second[i], third[i]}, true);
  return search::scrambled(formula, random);
}

// A fifth beyond the threshold hardly any formula has a model, and resolution needs exponentially
// many steps to show it (Chvátal and Szemerédi, "Many hard examples for resolution"). The wider the
// clauses, the less the cost varies from one formula to the next.
Workload dense_workload(Form form) {
  const auto [width, density] = form == Form::cnf   ? std::pair(5, 26)
                                : form == Form::two ? std::pair(2, 2)
                                                    : std::pair(3, 5);
  return {.name = fmt::format("uniform random {}-CNF with {}*n clauses", width, density),
          .smallest = width,
          .largest = 100'000,
          .generate = [width = width, density = density](Random& random, int size) {
            return search::uniform_formula(random, size, density * size, width);
          }};
}

Workload random_workload(const WorkloadChoice& choice, int width) {
  const bool planted = choice.family == "planted";
  const auto draw = planted ? search::planted_formula : search::uniform_formula;
  Workload workload{.name = fmt::format("{} random {}-CNF", choice.family, width),
                    .smallest = width};
  if (planted) workload.satisfiable = true;
  if (const int variables = choice.variables; variables > 0) {
    if (choice.clauses) fail("give --variables or --clauses, not both");
    if (variables < width) fail("clauses of {0} literals need {0} variables", width);
    workload.name += fmt::format(" on {} variables", variables);
    workload.size_name = "clauses m";
    workload.smallest = 1;
    workload.generate = [=](Random& random, int size) {
      return draw(random, variables, size, width);
    };
    return workload;
  }
  // By default, at the threshold of satisfiability.
  const Bound clauses = choice.clauses.value_or(Bound(width == 2 ? "n" : "4.26*n"));
  if (clauses.uses_clauses()) fail("the number of clauses must be given in n, such as 4.26*n");
  workload.name += fmt::format(" with {} clauses", clauses.text());
  workload.generate = [=](Random& random, int size) {
    const double count = std::round(std::exp(clauses.log_value(size, 0)));
    if (!(count >= 1 && count <= 2e7)) {
      fail("{} must come to between 1 and 20 million clauses, and at n = {} it does not",
           clauses.text(), size);
    }
    return draw(random, size, static_cast<int>(count), width);
  };
  return workload;
}

}  // namespace

std::vector<std::string> workload_names() {
  std::vector<std::string> names{"uniform", "planted", "pigeonhole",    "horn",
                                 "ring",    "dense",   "planted-parity"};
  for (const search::Family& family : search::families()) {
    if (std::ranges::find(names, family.name) == names.end()) names.emplace_back(family.name);
  }
  return names;
}

Workload make_workload(const WorkloadChoice& choice, Form form) {
  const std::vector<std::string> names = workload_names();
  if (std::ranges::find(names, choice.family) == names.end()) {
    throw Error(unknown_name("family", choice.family, names));
  }
  if (choice.family == "uniform" || choice.family == "planted") {
    return random_workload(choice, form == Form::two ? 2 : 3);
  }
  if (choice.clauses || choice.variables > 0) {
    fail("--clauses and --variables go with the families uniform and planted");
  }
  if (choice.family == "dense") return dense_workload(form);
  if (choice.family == "planted-parity") {
    return {.name = "parity equations of three variables with a hidden model",
            .smallest = 3,
            .generate = planted_parities,
            .satisfiable = true};
  }
  if (choice.family == "pigeonhole") {
    return {.name = "pigeonhole formulas",
            .size_name = "holes",
            .largest = 200,
            .first = 2,
            .generate = [](Random&, int holes) { return search::pigeonhole_formula(holes); },
            .satisfiable = false,
            .varies = false};
  }
  if (choice.family == "horn" || choice.family == "ring") {
    const bool horn = choice.family == "horn";
    return {.name = horn ? "Horn derivations with their steps in random order"
                         : "rings of implications",
            .smallest = 2,
            .generate = horn ? horn_derivation : equivalence_ring,
            .satisfiable = true};
  }
  const search::Family& family = search::find_family(choice.family);
  return {.name = fmt::format("the family {} ({})", family.name, family.summary),
          .size_name = "variables, roughly",
          .smallest = family.least,
          .largest = std::max(family.most, family.reach),
          .first = std::max(family.least, std::min(8, family.most / 2)),
          .generate = family.generate};
}

Workload filtered(Workload workload, bool satisfiable, const Deadline& deadline) {
  if (workload.satisfiable == satisfiable) return workload;
  const std::string_view kind = satisfiable ? "satisfiable" : "unsatisfiable";
  if (workload.satisfiable) fail("no formula among {} is {}", workload.name, kind);
  workload.generate = [=, unfiltered = workload](Random& random, int size) {
    constexpr int most_draws = 2000;
    for (int draw = 0; draw < most_draws; ++draw) {
      deadline.check();
      Formula formula = unfiltered.generate(random, size);
      if (is_satisfiable(formula, Oracle::screened, deadline) == satisfiable) return formula;
    }
    fail("none of {} formulas of size {} was {} ({})", most_draws, size, kind, unfiltered.name);
  };
  workload.name += fmt::format(", {} ones only", kind);
  workload.satisfiable = satisfiable;
  return workload;
}

std::vector<int> size_ladder(int first, int last) {
  std::vector<int> sizes;
  for (int size = first; size <= last;) {
    sizes.push_back(size);
    const int step = std::max(1, size / (size < 200 ? 5 : 2));
    int round = 1;
    while (step >= 10 * round) round *= 10;
    if (step >= 5 * round) round *= 5;
    size = (size + step + round / 2) / round * round;
  }
  return sizes;
}

}  // namespace sataudit::complexity
