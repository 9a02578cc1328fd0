#include <fmt/format.h>

#include "papers/gubin/filter.hpp"
#include "papers/gubin/paper.hpp"
#include "support/text.hpp"

namespace sataudit::papers::gubin {
namespace {

Grid surviving_matrix(const Matrix& start, const Matrix& end) {
  Grid grid{.caption = fmt::format(
                "The compatibility matrix after depletion, one box for each pair of clauses. {} of "
                "its {} true elements survive.",
                with_commas(end.true_elements()), with_commas(start.true_elements()))};
  for (std::size_t i = 0; i < end.clauses(); ++i) {
    grid.blocks.push_back(static_cast<int>(end.strings(i)));
    for (unsigned mu = 0; mu < end.strings(i); ++mu) {
      std::string& row = grid.rows.emplace_back();
      for (std::size_t j = 0; j < end.clauses(); ++j) {
        for (unsigned nu = 0; nu < end.strings(j); ++nu) {
          row += end.at(i, mu, j, nu) ? '#' : start.at(i, mu, j, nu) ? 'x' : '.';
        }
      }
    }
  }
  if (!end.has_false_box()) grid.caption += " No box is all false, so the filter says satisfiable.";
  return grid;
}

class FilterSolver : public Solver {
 public:
  FilterSolver(Filter::Kind kind, const Parameters& parameters) : filter_{kind} {
    const Settings& settings = parameters.all();
    filter_.stop_at_pattern = settings.at("stop") == "pattern";
    filter_.printed_index = settings.contains("index") && settings.at("index") == "mu";
    if (settings.contains("sweeps") && settings.at("sweeps") != "fixpoint") {
      filter_.sweeps = parameters.integer("sweeps");
    }
  }

  const Filter& filter() const { return filter_; }

  Traits traits() const override { return {.form = Form::three, .hunt_variables = 20}; }

  Outcome solve(const Formula& formula, const Run& run) const override {
    Matrix matrix(formula, run.deadline);
    Outcome outcome;
    outcome.counters = deplete(matrix, filter_, run);
    outcome.answer = decision(matrix, filter_);
    return outcome;
  }

  double memory_needed(const Formula& formula, const Run& /*run*/) const override {
    return 2 * Matrix::bytes_for(formula.size());
  }

  std::vector<Exhibit> explain(const Formula& formula, const Run& run) const override {
    if (formula.size() > 32) return {};  // too large to look at
    const Matrix start(formula);
    Matrix end = start;
    deplete(end, filter_, run);
    return {surviving_matrix(start, end)};
  }

 private:
  Filter filter_;
};

}  // namespace

Filter filter_of(const Target& target) {
  return dynamic_cast<const FilterSolver&>(*target.solver).filter();
}

std::vector<Algorithm> algorithms() {
  const Parameter stop{"stop",
                       "fixpoint",
                       "run until nothing changes, or stop at the first all-false box",
                       {"fixpoint", "pattern"}};
  const Parameter sweeps{"sweeps",
                         "fixpoint",
                         "passes over the triplets; section 4 counts the cost of only one",
                         {"fixpoint"},
                         Parameter::Range{1, 1e9}};
  const Parameter index{
      "index", "nu", "the column in formula 6.1: nu as in 3.2, or mu as printed", {"nu", "mu"}};
  const auto make = [](Filter::Kind kind) {
    return [kind](const Parameters& parameters) {
      return std::make_shared<FilterSolver>(kind, parameters);
    };
  };
  return {
      {"gubin-basic", "synchronous depletion (section 3)", {stop}, make(Filter::Kind::basic)},
      {"gubin-async",
       "asynchronous depletion (section 4)",
       {stop, sweeps},
       make(Filter::Kind::asynchronous)},
      {"gubin-triangular",
       "depletion above the diagonal (section 5)",
       {stop, sweeps},
       make(Filter::Kind::triangular)},
      {"gubin-square",
       "depletion in arithmetic (section 6)",
       {stop, index},
       make(Filter::Kind::square)},
  };
}

}  // namespace sataudit::papers::gubin
