#include "papers/gubin/filter.hpp"

#include <fmt/format.h>

#include <optional>

#include "papers/gubin/sweeps.hpp"

namespace sataudit::papers::gubin {
namespace {

// Run to the end, every order of depletions leaves the same matrix: the greatest in which each true
// element has support through every clause. The triangular filter never touches the diagonal.
void deplete_in_any_order(Matrix& matrix, const Filter& filter, const Deadline& deadline) {
  std::vector<std::uint64_t> diagonal;
  if (filter.kind == Filter::Kind::triangular) {
    for (std::size_t i = 0; i < matrix.clauses(); ++i) diagonal.push_back(matrix.box(i, i));
  }
  RowSweeper rows(matrix, false);
  while (rows.sweep(deadline).changed) deadline.check();
  for (std::size_t i = 0; i < diagonal.size(); ++i) matrix.set_box(i, i, diagonal[i]);
}

}  // namespace

Counters deplete(Matrix& matrix, const Filter& filter, const Run& run) {
  Counters counters;
  const bool order_matters =
      run.literal || run.count || run.trace || filter.sweeps != 0 || filter.stop_at_pattern;
  if (!filter.synchronous() && !order_matters) {
    deplete_in_any_order(matrix, filter, run.deadline);
    return counters;
  }
  std::optional<RowSweeper> rows;
  if (filter.synchronous() && !run.literal) rows.emplace(matrix, filter.printed_index);

  std::uint64_t iterations = 0;
  std::uint64_t depletions = 0;
  if (run.trace) run.trace(fmt::format("init: {} true elements", matrix.true_elements()));
  while (true) {
    run.deadline.check();
    const Sweep sweep = run.literal ? printed_sweep(matrix, filter, run.deadline)
                        : rows      ? rows->sweep(run.deadline)
                                    : box_sweep(matrix, filter, run.deadline);
    ++iterations;
    depletions += sweep.depletions;
    if (run.trace) {
      run.trace(fmt::format("iteration {}: {} true elements{}", iterations, matrix.true_elements(),
                            matrix.has_false_box() ? ", and an all-false box" : ""));
    }
    if (!sweep.changed || iterations == filter.sweeps) break;
    if (filter.stop_at_pattern && matrix.has_false_box()) break;
  }
  counters.add("iterations", iterations);
  counters.add("depletions", depletions);
  counters.add("steps", filter.synchronous() ? depletions * matrix.clauses() : depletions);
  return counters;
}

Answer decision(const Matrix& matrix, const Filter& filter) {
  // Section 3 asks for an all-false matrix, and allows the earlier stop; the others ask for a box.
  const bool whole = filter.kind == Filter::Kind::basic && !filter.stop_at_pattern;
  return (whole ? matrix.true_elements() == 0 : matrix.has_false_box()) ? Answer::unsat
                                                                        : Answer::sat;
}

}  // namespace sataudit::papers::gubin
