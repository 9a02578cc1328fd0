#include "complexity/measure/study.hpp"

#include <algorithm>
#include <cmath>

#include "solver/capabilities.hpp"
#include "support/error.hpp"
#include "support/parallel.hpp"

namespace sataudit::complexity {
namespace {

class StudyRun {
 public:
  StudyRun(const Target& target, const Study& study)
      : target_(target), study_(study), runs_(static_cast<std::uint64_t>(study.runs)) {
    result_.rows = study.done;
  }

  StudyResult run() {
    const Workload& workload = study_.workload;
    const std::vector<int> sizes =
        study_.sizes.empty() ? size_ladder(workload.first, workload.largest) : study_.sizes;
    if (sizes.empty() || sizes.front() < workload.smallest || sizes.back() > workload.largest) {
      fail("sizes go from {} to {} for {}", workload.smallest, workload.largest, workload.name);
    }
    int censored_in_a_row = 0;
    for (std::size_t step = 0; step < sizes.size() && affordable(); ++step) {
      try {
        if (!measure(sizes[step], step * runs_)) break;
      } catch (const Expired&) {
        result_.expired = true;
        break;
      } catch (const Error& error) {
        if (step == 0) throw;
        result_.stopped = fmt::format("stopped at size {}: {}", sizes[step], error.what());
        break;
      }
      censored_in_a_row = quantile_censored(sizes[step]) ? censored_in_a_row + 1 : 0;
      // A shard sees too few of the runs to judge that.
      if (censored_in_a_row == 2 && step + 1 < sizes.size() && study_.shard.count == 1) {
        result_.stopped = fmt::format("stopped after size {}: too few runs finish", sizes[step]);
        break;
      }
      if (study_.sizes.empty() && overhead_dominates()) step += 2;
    }
    for (const Row& row : result_.rows) {
      if (result_.counter.empty()) result_.counter = row.reading.counter;
    }
    return std::move(result_);
  }

 private:
  // The next size is expected to take longer by the factor by which the last one did.
  bool affordable() const {
    const std::size_t count = durations_.size();
    if (count < 2) return watch_.seconds() < study_.seconds;
    const double factor = std::clamp(durations_[count - 1] / durations_[count - 2], 1.2, 10.0);
    return watch_.seconds() + factor * durations_.back() <= study_.seconds;
  }

  // Starting a program costs the same at every size, and would use up the budget on small ones.
  bool overhead_dominates() const {
    return capabilities_of(target_).separate_process && !durations_.empty() &&
           durations_.back() > study_.seconds / 100 &&
           durations_.back() < 2 * std::ranges::min(durations_);
  }

  bool quantile_censored(int size) const {
    double runs = 0;
    double censored = 0;
    for (const Row& row : result_.rows) {
      runs += row.size == size;
      censored += row.size == size && row.reading.censored;
    }
    return censored > (1 - study_.quantile) * runs;
  }

  // Works in batches and keeps whole ones only. Keeping whichever runs had ended when the time was
  // up would favour the quick ones. Returns false if it had to stop early.
  bool measure(int size, std::uint64_t first_item) {
    std::vector<Row> waiting;
    for (std::uint64_t item = first_item; item < first_item + runs_; ++item) {
      const bool done = !result_.rows.empty() && item <= result_.rows.back().item;
      if (!done && study_.shard.owns(item)) waiting.push_back({.item = item, .size = size});
    }
    const Stopwatch of_size;
    auto width = static_cast<std::size_t>(study_.jobs);
    for (std::size_t start = 0; start < waiting.size();) {
      if (watch_.seconds() > 1.25 * study_.seconds) return false;
      if (study_.progress) {
        study_.progress(fmt::format("size {}: formula {} of {}", size, start + 1, waiting.size()));
      }
      const Stopwatch of_batch;
      const std::size_t count = std::min(width, waiting.size() - start);
      parallel_for(count, study_.jobs, [&](std::size_t i) { fill(waiting[start + i]); });
      for (std::size_t i = 0; i < count; ++i) result_.rows.push_back(std::move(waiting[start++]));
      if (study_.on_rows) study_.on_rows(result_.rows);
      if (of_batch.seconds() < std::min(1.0, study_.seconds / 50)) width += count;
    }
    if (!waiting.empty()) {
      const double share = static_cast<double>(waiting.size() * study_.shard.count) / study_.runs;
      durations_.push_back(std::max(of_size.seconds(), 1e-6) / share);
    }
    return true;
  }

  void fill(Row& row) const {
    const std::uint64_t index = row.item % runs_;
    const Formula formula = study_formula(target_, study_, row.size, index);
    row.variables = formula.variables();
    row.clauses = formula.size();
    const std::uint64_t seed = derive_seed(derive_seed(study_.seed, "runs"), row.size);
    row.reading =
        take_reading(target_, study_.meter, formula, derive_seed(seed, index), study_.deadline);
  }

  const Target& target_;
  const Study& study_;
  std::uint64_t runs_;
  Stopwatch watch_;
  std::vector<double> durations_;  // of each size so far
  StudyResult result_;
};

Observation observation_of(const Row& row, double cost, bool censored) {
  return {static_cast<double>(row.size), cost, censored, static_cast<double>(row.variables),
          static_cast<double>(row.clauses)};
}

}  // namespace

StudyResult run_study(const Target& target, const Study& study) {
  return StudyRun(target, study).run();
}

Formula study_formula(const Target& target, const Study& study, int size, std::uint64_t index) {
  Random random(derive_seed(derive_seed(study.seed, size), index));
  Formula formula = study.workload.generate(random, size);
  return target.takes(formula) ? formula : target.fitted(formula);
}

std::vector<Observation> costs_of(const std::vector<Row>& rows) {
  std::vector<Observation> observations(rows.size());
  std::ranges::transform(rows, observations.begin(), [](const Row& row) {
    return observation_of(row, row.reading.cost, row.reading.censored);
  });
  return observations;
}

std::vector<Observation> first_runs_of(const std::vector<Row>& rows, const std::string& counter) {
  std::vector<Observation> observations(rows.size());
  std::ranges::transform(rows, observations.begin(), [&](const Row& row) {
    const std::vector<Count>& counts = row.reading.first_run;
    if (counts.empty()) return observation_of(row, HUGE_VAL, true);
    const auto found = std::ranges::find(counts, counter, &Count::name);
    return observation_of(row, found == counts.end() ? 0 : found->value, false);
  });
  return observations;
}

std::vector<std::string> counters_of(const std::vector<Row>& rows) {
  std::vector<std::string> names;
  for (const Row& row : rows) {
    for (const Count& count : row.reading.first_run) {
      if (std::ranges::find(names, count.name) == names.end()) names.push_back(count.name);
    }
  }
  return names;
}

}  // namespace sataudit::complexity
