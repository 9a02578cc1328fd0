// How each run ended, by the columns of statuses, flags and exit codes. A cell that is not
// understood is a question to the user, and never a finished run.
#pragma once

#include <map>

#include "complexity/csv/columns.hpp"

namespace sataudit::complexity {

// Where columns differ, a run is unfinished if any says so.
enum class RowEnding {
  unstated,
  finished,
  failed,   // it crashed or never ran, so that without a cost it tells nothing
  cut_off,  // by a limit, or it gave up
};

// What a word means in place of a cost, or in a column of statuses.
std::optional<RowEnding> ending_by_word(std::string_view cell, const TableOptions& options);

class EndingReader {
 public:
  // For the runs whose cost is in this column.
  EndingReader(const Sheet& sheet, const Columns& columns, std::size_t cost,
               const TableOptions& options);

  ColumnList columns() const;
  // Throws Error for a cell that is not understood, unless the run is unfinished anyway.
  RowEnding read(const Record& row, bool unfinished);
  // Which cells have marked runs as unfinished; empty if none has but a column "censored".
  std::string account() const;

 private:
  enum class Kind { status, exit_code, true_if_cut_off, true_if_failed, true_if_finished };
  struct Source {
    std::size_t column = 0;
    Kind kind = Kind::status;
    bool tells_finished = false;  // by some word, or by the exit code 10 or 20
    std::map<std::string, std::optional<RowEnding>, std::less<>> meanings;
  };

  std::optional<Kind> kind_of(std::size_t column) const;
  std::optional<RowEnding> meaning(const Source& source, std::string_view cell) const;
  void keep_those_of(std::size_t cost);

  const Sheet& sheet_;
  const TableOptions& options_;
  std::vector<Source> sources_;
  std::map<std::pair<std::size_t, std::string>, std::size_t> marked_;  // runs, by column and cell
};

// Whether the header tells of the instance or of a later check, and not of the run, as "expected
// result" and "model_validator_status" do.
bool is_about_the_instance(std::string_view title);

// "yes", "0", "TRUE" and the like.
std::optional<bool> truth_of(std::string_view cell);

}  // namespace sataudit::complexity
