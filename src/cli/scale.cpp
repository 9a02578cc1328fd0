// sataudit scale: measures how a cost grows, or reads measurements, and judges a bound.
#include <algorithm>

#include "cli/scale_options.hpp"
#include "cli/shared.hpp"
#include "complexity/measure/rows.hpp"
#include "complexity/scale_table.hpp"
#include "report/plots.hpp"
#include "report/scaling.hpp"
#include "support/checkpoint.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace sataudit::cli {
namespace {

void refuse_options(const Arguments& arguments, const OptionList& options, std::string_view why) {
  for (const Option& option : options) {
    if (arguments.has(option.name) && option.name != "jobs") fail("--{} {}", option.name, why);
  }
}

// The command line without the options that are `left_out`.
std::string scale_command(const Arguments& arguments, std::string_view left_out) {
  const OptionList known = std::ranges::find(commands(), "scale", &Command::name)->options;
  const std::vector<std::string_view> names = split_words(left_out);
  std::string line = command_line("scale", arguments.operands);
  for (const Option& option : known) {
    if (std::ranges::find(names, option.name) != names.end()) continue;
    for (const std::string& value : arguments.all(option.name)) {
      line += " --" + option.name + (option.value.empty() ? "" : " " + shell_word(value));
    }
  }
  return line;
}

// A readable name, and a hash so that other settings never overwrite these results.
std::string result_folder_name(std::string name, const std::string& command) {
  const auto odd = [](char c) { return std::isalnum(static_cast<unsigned char>(c)) == 0; };
  std::ranges::replace_if(name, odd, '-');
  name.erase(
      std::unique(name.begin(), name.end(), [](char a, char b) { return a == '-' && b == '-'; }),
      name.end());
  name.erase(0, name.find_first_not_of('-'));
  name.erase(name.find_last_not_of('-') + 1);
  return fmt::format("{}-{:06x}", name.empty() ? "table" : name.substr(0, 32),
                     derive_seed(0, command) >> 40);
}

void keep_solvers(complexity::Measurements& table, const std::vector<std::string>& wanted) {
  if (wanted.empty()) return;
  std::vector<std::string> known;
  known.reserve(table.series.size());
  for (const complexity::Series& series : table.series) known.push_back(series.solver);
  if (known[0].empty())
    fail("--only-solver: {} has no column of solvers; name one with --solver-column", table.name);
  for (const std::string& name : wanted) {
    if (std::ranges::count(known, name) == 0) fail("{}", unknown_name("solver", name, known));
  }
  std::erase_if(table.series, [&](const complexity::Series& series) {
    return std::ranges::count(wanted, series.solver) == 0;
  });
}

complexity::Scaling scale_from_table(const Arguments& arguments, const std::string& file,
                                     const complexity::ScaleOptions& options, Console& console) {
  arguments.require_no_operands();
  refuse_options(arguments, measuring_options(), "is for measuring, and does not go with --from");
  const std::string name = file == "-" ? "standard input" : file;
  const complexity::TableOptions reading = reading_options(arguments);
  complexity::Measurements table = complexity::parse_measurements(read_file(file), name, reading);
  keep_solvers(table, arguments.all("only-solver"));
  complexity::Scaling scaling = complexity::scale_table(table, options);
  for (const std::string& note : scaling.notes) console.notice(fmt::format("{}: {}", name, note));
  return scaling;
}

complexity::Scaling scale_by_running(const Arguments& arguments, const Target& target,
                                     const complexity::ScaleOptions& options, Console& console) {
  complexity::Study study = complexity::plan_study(target, options);
  study.shard = shard(arguments);
  complexity::StudyResult result =
      arguments.has("shard")
          ? complexity::run_shard(target, study,
                                  scale_command(arguments, "out html svg csv jobs shard claim"),
                                  shards_folder(out_folder(arguments)),
                                  [&](const std::string& line) { console.notice(line); })
          : complexity::run_study(target, study);
  if (!result.stopped.empty()) console.notice(result.stopped);
  if (result.expired) console.notice("stopped early; the fits rest on the runs so far");
  if (study.shard.count > 1) {
    console.notice("these fits rest on one shard; join all with `sataudit merge`, then use --from");
  }
  return complexity::conclude(target, options, study, std::move(result));
}

report::Files write_scaling(const Arguments& arguments, const complexity::Scaling& scaling,
                            const std::filesystem::path& folder, const std::string& command) {
  report::Files files;
  const auto write = [&](const std::string& kind, const std::string& name,
                         const std::string& text) {
    write_file(files[kind] = arguments.text(kind).value_or(folder / name), text);
  };
  if (const auto& rows = scaling.study.rows; !rows.empty()) {
    write("csv", "rows.csv", join(to_csv_lines(rows, counters_of(rows)), "\n") + "\n");
  }
  write("svg", "plot.svg", report::to_svg_file(scaling_plot(scaling)));
  if (arguments.has("html")) write("html", "", report::scaling_page(scaling, command));
  if (scaling.worst) {
    write("worst_svg", "worst.svg", report::to_svg_file(growth_plot(*scaling.worst)));
  }
  for (const complexity::Champion& champion : scaling.champions) {
    files["champions"] = folder / "champions";
    write_file(folder / "champions" / fmt::format("size-{}.cnf", champion.row.size),
               to_dimacs(champion.formula));
  }
  files["json"] = folder / "scale.json";
  write_file(files["json"], report::scaling_json(scaling, files));
  return files;
}

// Fails before the work, if writing would fail or destroy something.
void check_scale_outputs(const Arguments& arguments) {
  require_writable_outputs(arguments);
  std::map<std::filesystem::path, std::string> taken;
  for (const char* option : {"from", "csv", "svg", "html"}) {
    const auto file = arguments.text(option);
    if (!file) continue;
    std::error_code unknown;
    const auto path = std::filesystem::weakly_canonical(std::filesystem::absolute(*file), unknown);
    if (!unknown && !taken.emplace(path, option).second) {
      fail("--{} would overwrite the file of --{}", option, taken[path]);
    }
  }
}

int run_scale(Arguments& arguments) {
  check_scale_outputs(arguments);
  Console console(arguments);
  const complexity::ScaleOptions options = scale_options(arguments, console);
  const std::string command = scale_command(arguments, "out html svg csv jobs");
  complexity::Scaling scaling;
  std::string name;
  if (const auto file = arguments.text("from")) {
    scaling = scale_from_table(arguments, *file, options, console);
    name = std::filesystem::path(*file).stem();
  } else {
    refuse_options(arguments, table_options(), "goes with --from");
    Arguments rest = arguments;
    const Target target = take_target(rest);
    rest.require_no_operands();
    scaling = scale_by_running(arguments, target, options, console);
    name = target.name;
  }
  const report::Files files =
      write_scaling(arguments, scaling,
                    out_folder(arguments) / "scale" / result_folder_name(name, command), command);
  console.clear();
  if (arguments.has("json")) {
    fmt::print("{}", report::scaling_json(scaling, files));
  } else {
    fmt::print("{}\n", report::scaling_text(scaling));
    for (const auto& [kind, path] : files) fmt::print("Wrote {}\n", printable(path));
  }
  if (scaling.standing() == complexity::Standing::contradicted) return 1;
  return interrupted() ? 130 : 0;
}

const Registration scale_registration({
    .name = "scale",
    .rank = 70,
    .operands = "TARGET | --from FILE.csv",
    .summary = "Measure how the work grows, fit it, and judge a claimed bound",
    .details = "Counts loops on formulas of growing size, fits a polynomial and an exponential to "
               "a quantile, and tests how well each predicts the larger sizes from the smaller. "
               "Runs that are cut off count as lower bounds. The rows, a plot and the JSON go "
               "under OUT/scale. The exit status is 1 if the claim is contradicted, and else 0.",
    .options =
        OptionList{{"claim", "BOUND", "a bound in n and m, such as n*m, m^3*log(m) or (4/3)^n"},
                   {"quantile", "Q", "the quantile to fit (default 0.5, the median)"}} +
        measuring_options() + table_options() + OptionList{{"svg", "FILE", "write the plot here"}} +
        shared_options({"html", "out", "seed"}),
    .examples = {"sataudit scale dpll --family pigeonhole --claim 'n^3'",
                 "sataudit scale schoening --claim '(4/3)^n'",
                 "sataudit scale gubin-basic --counter iterations --claim 'log(m)' --worst",
                 "sataudit scale --cmd 'minisat {}' --count-pattern 'conflicts +: (\\d+)'",
                 "sataudit scale --from runtimes.csv --claim 'n^4'"},
    .run = run_scale,
});

}  // namespace
}  // namespace sataudit::cli
