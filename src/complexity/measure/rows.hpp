// The rows of a study as CSV, which parse_measurements() reads and a shard resumes from.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "complexity/measure/study.hpp"

namespace sataudit::complexity {

// The header first: item, size, variables, clauses, cost, censored, tries, and then one_run_NAME
// for each of `counters`.
std::vector<std::string> to_csv_lines(const std::vector<Row>& rows,
                                      const std::vector<std::string>& counters);

// The reverse. `counter` is the one that is the cost. Throws Error.
std::vector<Row> from_csv_lines(const std::vector<std::string>& lines, const std::string& counter);

// One slice of a study that keeps its rows in a checkpoint, from which it resumes after a kill.

// Runs study.shard. `campaign` holds every setting that decides the work. Throws Error.
StudyResult run_shard(const Target& target, Study study, const std::string& campaign,
                      const std::filesystem::path& folder,
                      const std::function<void(const std::string&)>& warn = {});

}  // namespace sataudit::complexity
