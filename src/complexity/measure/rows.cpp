#include <algorithm>
#include <cmath>

#include "complexity/csv/steps.hpp"
#include "complexity/measure/rows.hpp"
#include "support/checkpoint.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {

namespace {

constexpr std::size_t fixed_columns = 7;

std::string quoted_cell(const std::string& text) {
  const std::string cell = substitute(printable(text), {{"\"", "\"\""}});
  return cell.find_first_of(",;\"") == std::string::npos ? cell : '"' + cell + '"';
}

}  // namespace

std::vector<std::string> to_csv_lines(const std::vector<Row>& rows,
                                      const std::vector<std::string>& counters) {
  std::vector<std::string> lines{"item,size,variables,clauses,cost,censored,tries"};
  for (const Row& row : rows) {
    lines.push_back(fmt::format("{},{},{},{},{},{:d},{}", row.item, row.size, row.variables,
                                row.clauses, row.reading.cost, row.reading.censored,
                                row.reading.tries));
  }
  for (const std::string& counter : counters) {
    lines[0] += ',' + quoted_cell(std::string(one_run_prefix) + counter);
    const std::vector<Observation> counts = first_runs_of(rows, counter);
    for (std::size_t i = 0; i < rows.size(); ++i)
      lines[i + 1] += fmt::format(",{}", counts[i].cost);
  }
  return lines;
}

std::vector<Row> from_csv_lines(const std::vector<std::string>& lines, const std::string& counter) {
  const std::vector<Record> records = split_records(join(lines, "\n"), ',', SIZE_MAX);
  std::vector<Row> rows;
  for (std::size_t i = 1; i < records.size(); ++i) {
    const std::vector<std::string>& header = records[0].cells;
    const auto value = [&](std::size_t column, double most = HUGE_VAL) {
      const std::string_view cell = records[i].cell(column);
      const double number = cell == "inf" ? HUGE_VAL : parse_number(cell).value_or(-1);
      if (number < 0 || number > most) fail("row {} of the checkpoint is damaged", i);
      return number;
    };
    Row row{.item = static_cast<std::uint64_t>(value(0, 1e15)),
            .size = static_cast<int>(value(1, 1e9)),
            .variables = static_cast<int>(value(2, 1e9)),
            .clauses = static_cast<std::size_t>(value(3, 1e15)),
            .reading = {counter, value(4), value(5, 1) != 0,
                        static_cast<std::uint64_t>(value(6, 1e15))}};
    for (std::size_t column = fixed_columns; column < header.size(); ++column) {
      if (!header[column].starts_with(one_run_prefix)) fail("the checkpoint's header is damaged");
      if (std::isinf(value(column))) continue;
      row.reading.first_run.push_back(
          {header[column].substr(one_run_prefix.size()), value(column)});
    }
    rows.push_back(std::move(row));
  }
  return rows;
}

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
