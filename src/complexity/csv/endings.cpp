#include "complexity/csv/endings.hpp"

#include <cmath>

#include "complexity/csv/steps.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

constexpr std::size_t most_statuses = 40;  // a column with more distinct cells holds names or text

// A cell must equal a word of the first list to count as finished. It need only contain a word of
// the next two lists to count as unfinished.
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

// What a column holds. The last three are yes/no flags.
enum class StatusKind { word, exit_code, true_if_cut_off, true_if_failed, true_if_finished };

// Ignores case and a reason in parentheses, so that "false" also matches "FALSE(reach)".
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
  const bool stopped = contains(std::array{124, 137, 143, 152, -9, -15, -24}, code);
  return stopped ? std::optional(RowEnding::cut_off) : std::nullopt;
}

// Goes by the header, or else by a known word in a cell. Nothing if the column is not a status.
std::optional<StatusKind> kind_of(const Sheet& sheet, std::size_t column,
                                  const TableOptions& options) {
  using enum StatusKind;
  const Words title = sheet.title(column);
  if (is_not_about_the_run(title) || title.hold("message")) return std::nullopt;
  if (title.hold(exit_titles) || (title.are("code|signal") && sheet.numeric(column)))
    return exit_code;
  const std::vector<std::string_view> cells = sheet.values(column, most_statuses);
  const auto is_flag = [](std::string_view cell) { return cell.empty() || truth_of(cell); };
  // Numbers under a header such as "errors" or "time limit" are counts or settings.
  const bool surely_status = title.are(status_titles) || title.hold("status") ||
                             title.are(finished_titles) || title.are("censored|timedout");
  if (!surely_status && sheet.numeric(column) && !std::ranges::all_of(cells, is_flag))
    return std::nullopt;
  const bool cut_off = title.hold(cut_off_words) || title.are("to|mo");
  const bool failed = title.hold(failed_words);
  const bool finished = title.hold(finished_titles);
  if (cut_off || failed || finished) {
    // A flag "timeout_ok" or "not_solved" could be read backwards, so the user must explain it.
    if (title.hold(negations) || (finished && (cut_off || failed))) return word;
    return cut_off ? true_if_cut_off : failed ? true_if_failed : true_if_finished;
  }
  const auto known = [&](std::string_view cell) {
    return !is_flag(cell) && cell.find_first_of("0123456789=") == std::string::npos &&
           ending_by_word(cell, options);
  };
  const bool by_cells = cells.size() <= most_statuses && std::ranges::any_of(cells, known);
  return title.hold(status_titles) || by_cells ? std::optional(word) : std::nullopt;
}

StatusColumn interpret(const Sheet& sheet, std::size_t column, StatusKind kind,
                       const TableOptions& options) {
  using enum StatusKind;
  StatusColumn status{column};
  for (const Record& row : sheet.rows) status.meanings.try_emplace(row.cell(column));
  const bool reports_success = std::ranges::any_of(status.meanings, [&](const auto& entry) {
    return ending_by_code(entry.first) == RowEnding::finished ||
           (kind != exit_code && ending_by_word(entry.first, options) == RowEnding::finished);
  });
  const bool flag = kind != word && kind != exit_code;
  const RowEnding trouble = kind == true_if_failed ? RowEnding::failed : RowEnding::cut_off;
  for (auto& [cell, meaning] : status.meanings) {
    const std::optional<bool> truth = flag ? truth_of(cell) : std::nullopt;
    meaning = ending_by_word(cell, options);
    if (truth) meaning = *truth == (kind == true_if_finished) ? RowEnding::finished : trouble;
    if (!meaning && !flag) meaning = ending_by_code(cell);
    // A solver that exits with 10 or 20 for an answer exits with 0 when it has none.
    if (!meaning && kind == exit_code && parse_number(cell) == 0.0)
      meaning = reports_success ? RowEnding::cut_off : RowEnding::finished;
    // A column that only ever reports trouble is empty where there was none.
    if (!meaning && cell.empty() && kind != true_if_finished && kind != exit_code &&
        !reports_success)
      meaning = RowEnding::unstated;
  }
  return status;
}

// If the cost "minisat_time" has its own "minisat_status", then "cadical_status" is another
// solver's. The words of a header that do not describe a status are taken as a solver's name.
void drop_other_solvers(std::vector<StatusColumn>& statuses, const Sheet& sheet,
                        const Words& cost) {
  const std::string general =
      fmt::format("{}|{}|{}|{}|{}|time|timed|out|cpu|wall|mem|memory|code|run|is", cut_off_words,
                  failed_words, status_titles, exit_titles, finished_titles);
  ColumnList foreign;
  bool has_own = false;
  for (const StatusColumn& status : statuses) {
    std::vector<std::string> name = sheet.title(status.column).each();
    std::erase_if(name, [&](const std::string& word) { return Words(word).are(general); });
    const bool own =
        std::ranges::all_of(name, [&](const auto& word) { return contains(cost.each(), word); });
    if (!own) foreign.push_back(status.column);
    has_own = has_own || (own && !name.empty());
  }
  if (has_own)
    std::erase_if(statuses, [&](const auto& each) { return contains(foreign, each.column); });
}

}  // namespace

bool is_not_about_the_run(const Words& title) {
  return title.hold("expected|verified|known|reference|truth|validator");
}

std::optional<bool> truth_of(std::string_view cell) {
  if (is_among(cell, {"1", "1,0", "1,00", "true", "t", "yes", "y"})) return true;
  if (is_among(cell, {"0", "0,0", "0,00", "false", "f", "no", "n"})) return false;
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

std::vector<StatusColumn> find_status_columns(const Sheet& sheet, const Columns& columns,
                                              std::size_t cost, const TableOptions& options) {
  std::vector<StatusColumn> statuses;
  const auto add = [&](std::size_t column, std::optional<StatusKind> kind) {
    if (kind) statuses.push_back(interpret(sheet, column, *kind, options));
  };
  for (const std::string& name : options.statuses) {
    if (name == "none") continue;
    const std::size_t column = column_named(sheet, name);
    add(column, kind_of(sheet, column, options).value_or(StatusKind::word));
  }
  const std::size_t censored =
      options.censored.empty() ? SIZE_MAX : column_named(sheet, options.censored);
  const bool guess = options.statuses.empty() && !sheet.header[cost].starts_with(one_run_prefix);
  for (std::size_t column = 0; guess && column < sheet.header.size(); ++column) {
    if (!columns.has(column) && column != censored) add(column, kind_of(sheet, column, options));
  }
  drop_other_solvers(statuses, sheet, sheet.title(cost));
  if (censored != SIZE_MAX) add(censored, StatusKind::true_if_cut_off);
  return statuses;
}

}  // namespace sataudit::complexity
