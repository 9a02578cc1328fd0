#include "complexity/measure/sharded.hpp"

#include <algorithm>

#include "complexity/measure/rows.hpp"
#include "support/checkpoint.hpp"
#include "support/error.hpp"

namespace sataudit::complexity {
namespace {

// The cost's counter, then all of them. Every shard runs the study's first formula to learn these,
// so that all write the same header, whichever rows they get.
std::vector<std::string> probe_counters(const Target& target, Study study) {
  study.sizes = {study.sizes.empty() ? study.workload.first : study.sizes[0]};
  study.runs = 1;
  study.shard = {};
  study.meter.to_solution = false;
  const StudyResult probe = run_study(target, study);
  if (probe.expired) throw Expired();
  if (probe.counter.empty()) {
    fail("{} does not finish at the first size, {}; choose a smaller one or a longer --timeout",
         target.name, study.sizes[0]);
  }
  std::vector<std::string> names = counters_of(probe.rows);
  names.insert(names.begin(), probe.counter);
  return names;
}

}  // namespace

StudyResult run_shard(const Target& target, Study study, const std::string& campaign,
                      const std::filesystem::path& folder,
                      const std::function<void(const std::string&)>& warn) {
  Checkpoint checkpoint = resume_checkpoint(
      folder, {.command = "scale", .campaign = campaign, .shard = study.shard}, warn);
  if (checkpoint.state.empty()) checkpoint.state = probe_counters(target, study);
  const std::string counter = checkpoint.state[0];
  study.done = from_csv_lines(checkpoint.table, counter);
  if (checkpoint.finished) return {study.done, counter};

  const double earlier = checkpoint.seconds;
  const Stopwatch watch;
  const auto save = [&](const std::vector<Row>& rows) {
    checkpoint.table = to_csv_lines(rows, {checkpoint.state.begin() + 1, checkpoint.state.end()});
    checkpoint.next = rows.empty() ? 0 : rows.back().item + 1;
    checkpoint.seconds = earlier + watch.seconds();
    checkpoint.totals["cases"] = rows.size();
    checkpoint.totals["censored"] = static_cast<std::uint64_t>(
        std::ranges::count_if(rows, [](const Row& row) { return row.reading.censored; }));
    save_checkpoint(folder, checkpoint);
  };
  save(study.done);
  study.seconds -= earlier;
  study.on_rows = [&](const std::vector<Row>& rows) {
    if (earlier + watch.seconds() > checkpoint.seconds + 0.25) save(rows);
  };
  StudyResult result = run_study(target, study);
  checkpoint.finished = !interrupted();
  save(result.rows);
  return result;
}

}  // namespace sataudit::complexity
