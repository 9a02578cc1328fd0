#include "complexity/csv/endings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "complexity/csv/tools.hpp"
#include "complexity/csv/words.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

constexpr std::size_t most_statuses = 40;

// A cell must be one of these to count as finished, while it need only hold one of the next two.
constexpr std::string_view finished_words =
    "sat|unsat|satisfiable|unsatisfiable|ssatisfiable|sunsatisfiable|satverified|unsatverified|"
    "solved|ok|complete|completed|done|finished|success|successful|succeeded|correct|optimal|"
    "optimum|optimumfound";
constexpr std::string_view cut_off_words =
    "timeout|timedout|outoftime|tle|memout|outofmemory|oom|mle|limit|timelimit|exceeded|cutoff|"
    "capped|censored|unknown|indet|indeterminate|unsolved|unfinished|incomplete|gaveup|dnf|killed|"
    "aborted|interrupted|badalloc";
constexpr std::string_view failed_words =
    "error|crash|crashed|segfault|segmentationfault|exception|assertion|fail|failed|failure|wrong|"
    "incorrect|rejected|pending|enqueued|running|paused|skipped|cancelled";
constexpr std::string_view negations = "no|not|non|without|within|under|below|before";
constexpr std::string_view status_titles =
    "status|result|outcome|answer|verdict|state|termination|terminationreason";
constexpr std::string_view exit_titles =
    "exit|exitcode|exitstatus|returncode|returnvalue|retcode|rc";
constexpr std::string_view finished_titles =
    "solved|finished|complete|completed|done|success|successful|succeeded|ok";

// "false" also stands for "false(reach)".
bool is_among(std::string_view cell, const std::vector<std::string>& words) {
  const std::string whole = cell.empty() ? "blank" : lower_case(cell);
  return std::ranges::any_of(words, [&](const std::string& word) {
    const std::string wanted = word.empty() ? "blank" : lower_case(trim(word));
    if (const auto number = parse_number(wanted)) return number == parse_number(whole);
    return wanted == whole || wanted == trim(std::string_view(whole).substr(0, whole.find('(')));
  });
}

// 10 and 20 are a SAT solver's answers; the others come from `timeout` and from the signals KILL,
// TERM and XCPU, as a shell and as Python report them.
std::optional<RowEnding> ending_by_code(std::string_view cell) {
  double code = parse_number(cell).value_or(0);
  // A raw status from wait(2), which runsolver and system() report, is the exit code times 256.
  if (code > 0 && std::fmod(code, 256) == 0) code /= 256;
  if (code == 10 || code == 20) return RowEnding::finished;
  for (const double stopped : {124, 137, 143, 152, -9, -15, -24}) {
    if (code == stopped) return RowEnding::cut_off;
  }
  return std::nullopt;
}

}  // namespace

bool is_about_the_instance(std::string_view title) {
  return Words(title).hold("expected|verified|known|reference|truth|validator");
}

std::optional<bool> truth_of(std::string_view cell) {
  if (is_among(cell, {"1", "1.0", "1,0", "1.00", "1,00", "true", "t", "yes", "y"})) return true;
  if (is_among(cell, {"0", "0.0", "0,0", "0.00", "0,00", "false", "f", "no", "n"})) return false;
  return std::nullopt;
}

std::optional<RowEnding> ending_by_word(std::string_view cell, const TableOptions& options) {
  if (is_among(cell, options.unfinished)) return RowEnding::cut_off;
  if (is_among(cell, options.finished)) return RowEnding::finished;
  const Words words(cell);
  if (words.are("to|mo|inf|infinity|∞|notsolved|notfinished|didnotfinish|noanswer|noresult"))
    return RowEnding::cut_off;
  if (words.hold(negations)) return std::nullopt;
  if (words.hold(cut_off_words)) return RowEnding::cut_off;
  if (words.hold(failed_words)) return RowEnding::failed;
  if (words.are(finished_words) && cell.find_first_of("?*!~") == std::string_view::npos)
    return RowEnding::finished;
  return std::nullopt;
}

EndingReader::EndingReader(const Sheet& sheet, const Columns& columns, std::size_t cost,
                           const TableOptions& options)
    : sheet_(sheet), options_(options) {
  for (const std::string& name : options.statuses) {
    if (name == "none") continue;
    const std::size_t column = column_named(sheet, name);
    sources_.push_back({column, kind_of(column).value_or(Kind::status)});
  }
  const std::size_t censored =
      options.censored.empty() ? SIZE_MAX : column_named(sheet, options.censored);
  if (options.statuses.empty() && !sheet.header[cost].starts_with(one_run_prefix)) {
    for (std::size_t column = 0; column < sheet.header.size(); ++column) {
      if (columns.has(column) || column == censored) continue;
      if (const auto kind = kind_of(column)) sources_.push_back({column, *kind});
    }
  }
  keep_those_of(cost);
  if (censored != SIZE_MAX) sources_.push_back({censored, Kind::true_if_cut_off});
  for (Source& source : sources_) {
    for (const std::string_view cell : sheet.values(source.column, most_statuses)) {
      source.tells_finished =
          source.tells_finished || ending_by_code(cell) == RowEnding::finished ||
          (source.kind != Kind::exit_code && ending_by_word(cell, options) == RowEnding::finished);
    }
  }
}

// By the header, or else by holding a word that is known.
std::optional<EndingReader::Kind> EndingReader::kind_of(std::size_t column) const {
  const Words title(sheet_.header[column]);
  if (is_about_the_instance(sheet_.header[column]) || title.hold("message")) return std::nullopt;
  if (title.hold(exit_titles) || (title.are("code|signal") && sheet_.numeric(column)))
    return Kind::exit_code;
  const std::vector<std::string_view> cells = sheet_.values(column, most_statuses);
  const bool truths = std::ranges::all_of(
      cells, [](std::string_view cell) { return cell.empty() || truth_of(cell).has_value(); });
  if (!truths && sheet_.numeric(column) && !title.are(status_titles) && !title.hold("status") &&
      !title.are(finished_titles) && !title.are("censored|timedout"))
    return std::nullopt;
  const bool cut_off = title.hold(cut_off_words) || title.are("to|mo");
  const bool failed = title.hold(failed_words);
  const bool finished = title.hold(finished_titles);
  if (cut_off || failed || finished) {
    // "timeout_ok" or "not_solved" could be misread, so its cells are asked about.
    if (title.hold(negations) || (finished && (cut_off || failed))) return Kind::status;
    return cut_off ? Kind::true_if_cut_off : failed ? Kind::true_if_failed : Kind::true_if_finished;
  }
  const auto known = [&](std::string_view cell) {
    return !cell.empty() && !truth_of(cell) &&
           cell.find_first_of("0123456789=") == std::string::npos &&
           ending_by_word(cell, options_).has_value();
  };
  if (title.hold(status_titles) ||
      (cells.size() <= most_statuses && std::ranges::any_of(cells, known)))
    return Kind::status;
  return std::nullopt;
}

// Beside "minisat_time" and "minisat_status", a column "cadical_status" is another solver's.
void EndingReader::keep_those_of(std::size_t cost) {
  const Words of_cost(sheet_.header[cost]);
  const auto owner = [&](const Source& source) {
    std::vector<std::string> words = Words(sheet_.header[source.column]).each();
    std::erase_if(words, [](const std::string& word) {
      return std::ranges::any_of(
          std::array{cut_off_words, failed_words, status_titles, exit_titles, finished_titles,
                     std::string_view("time|timed|out|cpu|wall|mem|memory|code|run|is")},
          [&](std::string_view list) { return Words(word).are(list); });
    });
    return words;
  };
  const auto foreign = [&](const Source& source) {
    return std::ranges::any_of(owner(source), [&](const std::string& word) {
      return std::ranges::count(of_cost.each(), word) == 0;
    });
  };
  const auto own = [&](const Source& source) { return !owner(source).empty() && !foreign(source); };
  if (std::ranges::any_of(sources_, own)) std::erase_if(sources_, foreign);
}

std::optional<RowEnding> EndingReader::meaning(const Source& source, std::string_view cell) const {
  const bool flag = source.kind != Kind::status && source.kind != Kind::exit_code;
  if (const auto truth = truth_of(cell); truth && flag) {
    if (*truth == (source.kind == Kind::true_if_finished)) return RowEnding::finished;
    return source.kind == Kind::true_if_failed ? RowEnding::failed : RowEnding::cut_off;
  }
  if (const auto ending = ending_by_word(cell, options_)) return ending;
  // A column that only ever tells of trouble is blank where there was none.
  if (cell.empty() && source.kind != Kind::true_if_finished && source.kind != Kind::exit_code &&
      !source.tells_finished)
    return RowEnding::unstated;
  if (source.kind == Kind::exit_code && parse_number(cell) == 0.0)
    return source.tells_finished ? RowEnding::cut_off : RowEnding::finished;
  return flag ? std::nullopt : ending_by_code(cell);
}

ColumnList EndingReader::columns() const {
  ColumnList list;
  for (const Source& source : sources_) list.push_back(source.column);
  return list;
}

RowEnding EndingReader::read(const Record& row, bool unfinished) {
  RowEnding ending = RowEnding::unstated;
  std::size_t decisive = 0;
  std::optional<std::size_t> unclear;
  for (Source& source : sources_) {
    const std::string_view cell = row.cell(source.column);
    auto known = source.meanings.find(cell);
    if (known == source.meanings.end())
      known = source.meanings.emplace(cell, meaning(source, cell)).first;
    if (!known->second && !unclear) unclear = source.column;
    const RowEnding said = known->second.value_or(RowEnding::unstated);
    // A crash also leaves the answer unknown, and is no cut-off for that.
    const bool after_failure = ending == RowEnding::failed && said == RowEnding::cut_off;
    if (said <= ending || after_failure) continue;
    ending = said;
    decisive = source.column;
  }
  if (ending > RowEnding::finished) {
    if (!Words(sheet_.header[decisive]).are("censored"))
      ++marked_[{decisive, std::string(row.cell(decisive))}];
  } else if (unclear && !unfinished) {
    const std::string word = row.cell(*unclear).empty() ? "blank" : shell_word(row.cell(*unclear));
    sheet_.refuse(row, *unclear,
                  fmt::format("does not tell whether the run finished; say --finished {0} or "
                              "--unfinished {0}, or name the right columns with --status-column "
                              "(which may be 'none')",
                              excerpt(word, 80)));
  }
  return ending;
}

std::string EndingReader::account() const {
  std::vector<std::string> parts;
  for (const auto& [mark, runs] : marked_) {
    if (parts.size() == 10) break;
    parts.push_back(fmt::format("{} with {} in {}", count_of(runs, "run"),
                                quoted_list({mark.second}), sheet_.titles({mark.first})));
  }
  if (parts.empty()) return "";
  return "taken as unfinished: " + join(parts, ", ") +
         "; --finished or --status-column changes that";
}

}  // namespace sataudit::complexity
