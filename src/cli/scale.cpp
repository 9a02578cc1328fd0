// sataudit scale: measures how a cost grows, or reads measurements, and judges a bound.
#include <algorithm>

#include "cli/scale_options.hpp"
#include "cli/shared.hpp"
#include "complexity/measure/own_formulas.hpp"
#include "complexity/measure/rows.hpp"
#include "complexity/scale_table.hpp"
#include "complexity/worst/champions.hpp"
#include "complexity/worst/insight.hpp"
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

std::vector<Input> read_operands(const Arguments& arguments, Console& console) {
  for (const char* option : {"family", "clauses", "variables", "only", "sizes", "runs", "generator",
                             "worst", "worst-steps", "shard"}) {
    if (!arguments.operands.empty() && arguments.has(option))
      fail("--{} is for generated formulas, and does not go with the file '{}'", option,
           arguments.operands[0]);
  }
  std::vector<Input> inputs;
  for (const std::string& path : arguments.operands) {
    const auto keep = [&](Input input) {
      for (const std::string& warning : input.warnings) console.notice(warning);
      input.text.clear();
      inputs.push_back(std::move(input));
      return !interrupted();
    };
    for_each_input(path, strictness(arguments), keep,
                   [&](const std::string& name, const std::string& why) {
                     console.notice(fmt::format("{}: skipped, as {}", name, why));
                   });
  }
  if (inputs.empty() && !arguments.operands.empty())
    fail("{}: there is no formula to measure", arguments.operands[0]);
  return inputs;
}

// Chooses the measure of a program's work.
void add_gauge(const Arguments& arguments, const Target& target, complexity::ScaleOptions& options,
               Console& console) {
  constexpr int runs_when_slow = 5;
  complexity::GaugeChoice choice = gauge_choice(arguments);
  // Rows from several machines and releases are joined, so shards do not choose a measure by
  // themselves.
  if (arguments.has("shard") && !choice.measure) choice.measure = Measure::seconds;
  const auto gauge = std::make_shared<complexity::Gauge>(choose_gauge(target, choice));
  for (const std::string& note : gauge->notes) console.notice(note);
  if (gauge->measure == Measure::seconds) options.meter.counter = complexity::seconds_counter;
  if (gauge->is_slow && !options.runs) options.runs = runs_when_slow;
  options.meter.internal = gauge;
}

// `rest` holds the operands that follow the target, which are files.
complexity::Scaling scale_by_running(const Arguments& arguments, const Arguments& rest,
                                     const Target& target, complexity::ScaleOptions options,
                                     Console& console) {
  const std::vector<Input> inputs = read_operands(rest, console);
  if (names_external(arguments)) add_gauge(arguments, target, options, console);
  // A program's worst case is sought among all formulas, unless the user has said which are meant.
  const bool searches_all =
      options.worst_case && names_external(arguments) &&
      std::ranges::none_of(
          std::array{"family", "clauses", "variables", "only", "generator", "worst-steps"},
          [&](const char* name) { return arguments.has(name); });
  if (!inputs.empty()) {
    options.workload = {.name = count_of(inputs.size(), "file")};
    options.cost =
        options.cost == complexity::CostKind::automatic ? complexity::CostKind::run : options.cost;
    if (!options.seconds) options.seconds = forever;
  }
  complexity::Study study = complexity::plan_study(target, options);
  study.shard = shard(arguments);
  complexity::StudyResult result =
      !inputs.empty() ? complexity::measure_inputs(target, study, inputs)
      : arguments.has("shard")
          ? complexity::run_shard(
                target, study, scale_command(arguments, "out html svg csv jobs shard claim bound"),
                shards_folder(out_folder(arguments)),
                [&](const std::string& line) { console.notice(line); })
          : complexity::run_study(target, study);
  if (!result.stopped.empty()) console.notice(result.stopped);
  if (result.expired) console.notice("stopped early; the fits rest on the runs so far");
  if (study.shard.count > 1) {
    console.notice("these fits rest on one shard; join all with `sataudit merge`, then use --from");
  }
  options.worst_case = options.worst_case && !searches_all;
  complexity::Scaling scaling = complexity::conclude(target, options, study, std::move(result));
  if (!names_external(arguments)) return scaling;
  add_blame(scaling, target, options, [&](const complexity::Row& row) {
    if (inputs.empty())
      return study_formula(target, study, row.size,
                           row.item % static_cast<std::uint64_t>(study.runs));
    return target.fitted(std::ranges::max(inputs, {}, [](const Input& each) {
                           return each.formula.variables();
                         }).formula);
  });
  if (searches_all && !interrupted()) {
    constexpr double default_seconds = 20;
    const complexity::WorstSearch search = complexity::search_worst_case(
        target, *options.meter.internal,
        {.bound =
             options.claim.empty() ? std::nullopt : std::optional(complexity::Bound(options.claim)),
         .seconds = options.seconds ? *options.seconds / 2 : default_seconds,
         .seed = options.seed,
         .jobs = options.jobs,
         .progress = options.progress});
    add_search(scaling, options, search);
    if (!search.series.empty())
      store_champions(out_folder(arguments), target, *options.meter.internal, search);
  }
  return scaling;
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
    // A program that is only measured by a count that it prints need not answer at all.
    const Target target =
        arguments.has("count-pattern") ? take_unmet_target(rest) : take_target(rest);
    scaling = scale_by_running(arguments, rest, target, options, console);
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
    .operands = "TARGET [FILE...] | --from FILE.csv",
    .summary = "Measure how the work grows, fit it, and judge a claimed bound",
    .details = "Counts loops on formulas of growing size, or on your files, fits a polynomial and "
               "an exponential to "
               "a quantile, and tests how well each predicts the larger sizes from the smaller. "
               "Runs that are cut off count as lower bounds. The rows, a plot and the JSON go "
               "under OUT/scale. The exit status is 1 if the claim is contradicted, and else 0.",
    .options =
        OptionList{{"claim", "BOUND", "a bound in n and m, such as n*m, m^3*log(m) or (4/3)^n"},
                   {"bound", "BOUND", "the same as --claim"},
                   {"quantile", "Q", "the quantile to fit (default 0.5, the median)"}} +
        measuring_options() + table_options() + OptionList{{"svg", "FILE", "write the plot here"}} +
        shared_options({"lenient", "html", "out", "seed"}),
    .examples = {"sataudit scale dpll --family pigeonhole --claim 'n^3'",
                 "sataudit scale schoening --claim '(4/3)^n'",
                 "sataudit scale gubin-basic --counter iterations --claim 'log(m)' --worst",
                 "sataudit scale --cmd 'minisat {}' --count-pattern 'conflicts +: (\\d+)'",
                 "sataudit scale --from runtimes.csv --claim 'n^4'"},
    .run = run_scale,
});

}  // namespace
}  // namespace sataudit::cli
