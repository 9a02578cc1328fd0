#include "complexity/measure/worst_case.hpp"

#include <algorithm>
#include <optional>

#include "solver/oracle.hpp"
#include "support/error.hpp"
#include "support/parallel.hpp"

namespace sataudit::complexity {
namespace {

using Literals = std::vector<Literal>;

// Appends a literal on a variable that the clause lacks, if there is one.
void add_fresh_literal(Literals& clause, int variables, Random& random) {
  if (std::ssize(clause) >= variables) return;
  Variable variable = 0;
  do {
    variable = random.between(1, variables);
  } while (std::ranges::count(clause, variable, &Literal::variable) > 0);
  clause.emplace_back(variable, random.coin());
}

void vary_clause(Literals& clause, int variables, Form form, Random& random) {
  const std::size_t widest = form == Form::two ? 2 : std::max<std::size_t>(3, clause.size());
  std::size_t width = std::max<std::size_t>(clause.size(), 1);
  const std::size_t move = random.below(form == Form::exact_three ? 3 : 4);
  if (move == 3) width = 1 + random.below(widest);
  random.shuffle(clause);
  if (move == 0 && !clause.empty()) {
    clause[0] = ~clause[0];
    return;
  }
  clause.resize(std::min(clause.size(), move == 1 ? width - 1 : move == 2 ? 0 : width));
  for (std::size_t i = clause.size(); i < width; ++i) add_fresh_literal(clause, variables, random);
}

class Ascent {
 public:
  Ascent(const Target& target, const Study& study, const Row& start)
      : target_(target),
        study_(study),
        random_(derive_seed(derive_seed(study.seed, "worst"), start.size)),
        noisy_(target.traits().randomised || start.reading.counter == seconds_counter),
        champion_{start,
                  study_formula(target, study, start.size,
                                start.item % static_cast<std::uint64_t>(study.runs)),
                  start.reading.cost} {}

  Champion run(const WorstCaseSearch& search) {
    const Stopwatch watch;
    Reading best = median_reading(champion_.formula, 5);
    for (; champion_.steps < search.steps && !best.censored && watch.seconds() < search.seconds;
         ++champion_.steps) {
      Formula candidate = champion_.formula;
      do {
        candidate = vary(candidate, target_.traits().form, random_);
      } while (random_.one_in(3));
      const auto& wanted = study_.workload.satisfiable;
      if (wanted && is_satisfiable(candidate, Oracle::screened, study_.deadline) != *wanted)
        continue;
      const Reading reading = median_reading(candidate, 5);
      if (reading.cost >= best.cost) {
        best = reading;
        champion_.formula = std::move(candidate);
      } else if (noisy_ && random_.one_in(10)) {
        best = median_reading(champion_.formula, 5);  // so that one lucky reading does not reign
      }
    }
    // The search favours lucky runs, so a noisy cost is taken from runs that had no part in it.
    champion_.row.reading = noisy_ ? median_reading(champion_.formula, 21) : best;
    return champion_;
  }

 private:
  Reading median_reading(const Formula& formula, int runs) {
    std::vector<Reading> readings;
    const int count = noisy_ ? runs : 1;
    int censored = 0;
    for (int i = 0; i < count; ++i) {
      readings.push_back(
          take_reading(target_, study_.meter, formula, random_.next(), study_.deadline));
      censored += readings.back().censored;
      if (2 * censored > count) return readings.back();
    }
    std::ranges::sort(readings, {}, &Reading::cost);
    return readings[readings.size() / 2];
  }

  const Target& target_;
  const Study& study_;
  Random random_;
  bool noisy_;
  Champion champion_;
};

}  // namespace

Formula vary(const Formula& formula, Form form, Random& random) {
  if (formula.empty()) return formula;
  const std::size_t from = random.below(formula.size());
  Literals changed(formula[from].begin(), formula[from].end());
  // The order of the clauses matters to an algorithm that sweeps over them.
  const bool moves = random.one_in(5);
  const std::size_t to = moves ? random.below(formula.size()) : from;
  if (!moves) vary_clause(changed, formula.variables(), form, random);
  Formula result(formula.variables());
  for (std::size_t i = 0, next = 0; i < formula.size(); ++i) {
    if (next == from && i != to) ++next;
    result.add(i == to ? Clause(changed) : formula[next++]);
  }
  return result;
}

std::vector<Champion> find_worst_cases(const Target& target, const Study& study,
                                       const std::vector<Row>& rows,
                                       const WorstCaseSearch& search) {
  std::vector<std::optional<Champion>> found(search.sizes.size());
  parallel_for(found.size(), study.jobs, [&](std::size_t i) {
    const Row* start = nullptr;
    for (const Row& row : rows) {
      if (row.size != search.sizes[i] || row.reading.censored) continue;
      if (start == nullptr || row.reading.cost > start->reading.cost) start = &row;
    }
    if (start == nullptr) return;
    if (study.progress) study.progress(fmt::format("size {}: seeking the worst case", start->size));
    try {
      found[i] = Ascent(target, study, *start).run(search);
    } catch (const Expired&) {
      found[i].reset();  // the sizes that were done still stand
    }
  });
  std::vector<Champion> champions;
  for (std::optional<Champion>& champion : found) {
    if (champion) champions.push_back(std::move(*champion));
  }
  return champions;
}

std::vector<Observation> costs_of(const std::vector<Champion>& champions) {
  std::vector<Row> rows(champions.size());
  std::ranges::transform(champions, rows.begin(), &Champion::row);
  return costs_of(rows);
}

}  // namespace sataudit::complexity
