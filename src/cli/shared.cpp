#include "cli/shared.hpp"

#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include "evidence/archive.hpp"
#include "report/terminal.hpp"
#include "support/machine.hpp"
#include "support/text.hpp"

namespace sataudit::cli {
namespace {

// Takes "0.75" or "3/4".
double min_failure(const Arguments& arguments) {
  const std::string text = arguments.text("min-failure").value_or("");
  if (const auto parts = split(text, '/'); parts.size() == 2) {
    const auto above = parse_number(parts[0]);
    const auto below = parse_number(parts[1]);
    if (above && below && *above > 0 && *above <= *below) return *above / *below;
  }
  return arguments.number("min-failure", 0, 1).value_or(audit::Options().min_failure);
}

}  // namespace

OptionList shared_options(const std::vector<std::string>& names) {
  const OptionList all{
      {"seed", "N", "the seed of all random choices (default 1)"},
      {"jobs", "N", "threads to use (default: every core)"},
      {"timeout", "SECONDS",
       "the limit on one run (default: none for a built-in algorithm; for a command, derived from "
       "its runs)"},
      {"out", "DIR", "where output goes (default sataudit-out)"},
      {"shard", "K/N", "do part K of N of the work; 'auto' takes K and N from MPI or Slurm"},
      {"html", "FILE", "also write the result as a web page"},
      {"junit", "FILE", "also write the result as JUnit XML"},
      {"lenient", "", "read a file whose clause count differs from its header's"},
      {"literal", "",
       "run the algorithm's loops as its paper prints them, not the faster equivalent"},
      {"oracle", "NAME",
       "'screened' (default): quick checks first, and Z3 on findings; or 'z3' for all"},
      {"min-failure", "P",
       "report a randomised algorithm only if it fails on a formula with at least this probability "
       "(default 1/2)"},
  };
  OptionList chosen;
  for (const std::string& name : names) {
    chosen.push_back(all.at(
        static_cast<std::size_t>(std::ranges::find(all, name, &Option::name) - all.begin())));
  }
  return chosen;
}

std::filesystem::path out_folder(const Arguments& arguments) {
  return arguments.text("out").value_or("sataudit-out");
}

Strictness strictness(const Arguments& arguments) {
  return arguments.has("lenient") ? Strictness::lenient : Strictness::normal;
}

Shard shard(const Arguments& arguments) {
  return parse_shard(arguments.text("shard").value_or("1/1"));
}

Console::Console(const Arguments& arguments)
    : quiet_(arguments.has("quiet")), on_terminal_(isatty(STDERR_FILENO) != 0) {}

void Console::write(const std::string& text, bool is_progress) {
  const std::lock_guard lock(mutex_);
  std::fputs(((progress_shown_ ? "\r\x1b[K" : "") + text).c_str(), stderr);
  progress_shown_ = is_progress;
}

void Console::progress(const std::string& line) {
  if (quiet_ || !on_terminal_) return;
  write(printable(line.substr(0, report::terminal_width(STDERR_FILENO) - 1)), true);
}

void Console::notice(const std::string& line) {
  if (!quiet_) error(line);
}

void Console::error(const std::string& line) {
  write("sataudit: " + printable(line) + "\n", false);
}

void Console::clear() { write("", false); }

audit::Options run_options(const Arguments& arguments, Console& console) {
  audit::Options options;
  options.seed = arguments.count("seed").value_or(options.seed);
  options.jobs = static_cast<int>(arguments.count("jobs", 1, 1024).value_or(available_cores()));
  options.timeout = arguments.seconds("timeout");
  if (arguments.choice("oracle", {"screened", "z3"}) == "z3") options.oracle = Oracle::z3;
  options.literal = arguments.has("literal");
  options.min_failure = min_failure(arguments);
  options.archive = evidence::archive_folder(out_folder(arguments));
  options.progress = [&console](const std::string& line) { console.progress(line); };
  options.notice = [&console](const std::string& line) { console.notice(line); };
  return options;
}

}  // namespace sataudit::cli
