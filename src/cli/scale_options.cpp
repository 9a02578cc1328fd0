#include "cli/scale_options.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::cli {
namespace {

// A list of "N", "FIRST..LAST" for geometric steps, and "FIRST..LAST:STEP" for even steps.
std::vector<int> parse_sizes(const std::string& text) {
  const auto whole = [&](std::string_view part) {
    const std::uint64_t value = parse_count(trim(part)).value_or(0);
    if (value < 1 || value > 1'000'000) {
      fail(
          "--sizes takes sizes from 1 to 1000000, as in 10,20,40 or 10..100 or 10..100:5; not '{}'",
          excerpt(text));
    }
    return static_cast<int>(value);
  };
  std::vector<int> sizes;
  for (const std::string_view part : split(text, ',')) {
    const std::size_t dots = part.find("..");
    sizes.push_back(whole(part.substr(0, dots)));
    if (dots == std::string_view::npos) continue;
    const std::string_view rest = part.substr(dots + 2);
    const std::size_t colon = rest.find(':');
    const int first = sizes.back();
    const int last = whole(rest.substr(0, colon));
    if (last < first) fail("--sizes: {} must run from small to large", excerpt(part));
    if (colon == std::string_view::npos) {
      for (const int size : complexity::size_ladder(first, last - last / 12)) sizes.push_back(size);
      sizes.push_back(last);
    } else {
      const int step = whole(rest.substr(colon + 1));
      for (int size = first; size <= last; size += step) sizes.push_back(size);
    }
    if (sizes.size() > 1000) fail("--sizes: more than 1000 sizes");
  }
  return sizes;
}

}  // namespace

OptionList measuring_options() {
  return OptionList{
             {"family", "NAME",
              "the formulas: uniform (default), planted, pigeonhole, horn, ring, dense, "
              "planted-parity, or a family of `list`"},
             {"clauses", "EXPRESSION", "for uniform and planted: m in terms of n (default 4.26*n)"},
             {"variables", "N", "for uniform and planted: hold n at N and let m be the size"},
             {"only", "ANSWER", "keep only the formulas that are 'sat', or 'unsat'"},
             {"sizes", "LIST",
              "such as 10,20,40 or 10..100 or 10..100:5 (default: as far as --time allows)"},
             {"runs", "N", "formulas of each size (default 30)"},
             {"time", "SECONDS", "how long to measure (default 20; no limit with --sizes)"},
             {"timeout", "SECONDS",
              "give a formula up after this long, restarts included; its cost counts as a lower "
              "bound (default: a tenth of --time)"},
             {"cap", "COST", "stop restarting at this cost, which then counts as a lower bound"},
             {"cost", "KIND",
              "'run' for one run, or 'solution' to restart until a model is found (default: "
              "solution for an incomplete or randomised algorithm)"},
             {"worst", "", "also search for the costliest formula of each size, and fit those"},
             {"worst-steps", "N", "changes that the search tries at each size (default 2000)"},
             {"csv", "FILE", "write the measurements here"}} +
         counting_options() + shared_options({"jobs", "literal", "shard"}) + target_options();
}

OptionList table_options() {
  return {
      {"from", "FILE",
       "fit the measurements in this CSV file, or in a table of hyperfine, Google Benchmark, "
       "runsolver, StarExec or BenchExec; '-' is standard input"},
      {"size-column", "NAME",
       "with --from: the header or number of the column of sizes, or of names that hold them"},
      {"cost-column", "NAME", "the column of costs; several columns get a fit each", true},
      {"censored-column", "NAME", "the column that holds 1 for runs that were cut off"},
      {"status-column", "NAME", "the column that says how each run ended, or 'none'", true},
      {"solver-column", "NAME",
       "the column that names the solvers, which get a fit each, or 'none'", true},
      {"clauses-column", "NAME", "the column of m, the number of clauses"},
      {"size-pattern", "REGEX", "read the size from a formula's name, as the first group of REGEX"},
      {"finished", "WORD", "a status of runs that finished; 'blank' is the empty cell", true},
      {"unfinished", "WORD",
       "a status, or a word in place of the cost, of runs that did not finish", true},
      {"cutoff", "COST", "the limit at which runs were stopped, or 'none'"},
      {"only-solver", "NAME", "fit only this solver of the table", true},
      {"decimal", "MARK", "'point' or 'comma', where the file leaves that open"}};
}

complexity::TableOptions reading_options(const Arguments& arguments) {
  complexity::TableOptions options{.size = arguments.text("size-column").value_or(""),
                                   .costs = arguments.all("cost-column"),
                                   .censored = arguments.text("censored-column").value_or(""),
                                   .clauses = arguments.text("clauses-column").value_or(""),
                                   .statuses = arguments.all("status-column"),
                                   .solvers = arguments.all("solver-column"),
                                   .finished = arguments.all("finished"),
                                   .unfinished = arguments.all("unfinished"),
                                   .size_pattern = arguments.text("size-pattern").value_or("")};
  std::erase(options.costs, "");
  for (const std::string& word : options.finished) {
    if (std::ranges::count(options.unfinished, word) > 0)
      fail("'{}' cannot be both --finished and --unfinished", excerpt(word));
  }
  options.cutoff =
      arguments.text("cutoff") == "none" ? forever : arguments.number("cutoff", 0, 1e300);
  if (arguments.has("decimal"))
    options.decimal_mark = arguments.choice("decimal", {"point", "comma"}) == "point" ? '.' : ',';
  return options;
}

complexity::ScaleOptions scale_options(const Arguments& arguments, Console& console) {
  const audit::Options common = run_options(arguments, console);
  complexity::ScaleOptions options{
      .seed = common.seed, .jobs = common.jobs, .progress = common.progress};
  if (arguments.has("claim") && arguments.has("bound"))
    fail("--bound is another name for --claim; give one of them");
  options.claim = arguments.text(arguments.has("bound") ? "bound" : "claim").value_or("");
  options.quantile = arguments.number("quantile", 0, 1).value_or(options.quantile);
  if (const auto sizes = arguments.text("sizes")) options.sizes = parse_sizes(*sizes);
  if (const auto runs = arguments.count("runs", 1, 1'000'000))
    options.runs = static_cast<int>(*runs);
  options.seconds = arguments.seconds("time");
  if (arguments.has("cost")) {
    const bool run = arguments.choice("cost", {"run", "solution"}) == "run";
    options.cost = run ? complexity::CostKind::run : complexity::CostKind::solution;
  }

  options.formulas.family = arguments.text("family").value_or(options.formulas.family);
  if (const auto clauses = arguments.text("clauses")) options.formulas.clauses.emplace(*clauses);
  options.formulas.variables =
      static_cast<int>(arguments.count("variables", 1, 1'000'000).value_or(0));
  if (arguments.has("only"))
    options.satisfiable = arguments.choice("only", {"sat", "unsat"}) == "sat";

  if (arguments.has("generator") &&
      (arguments.has("family") || arguments.has("clauses") || arguments.has("variables")))
    fail("--generator replaces --family, --clauses and --variables");
  if (!arguments.has("from")) options.workload = own_family(arguments);
  complexity::Meter& meter = options.meter;
  meter.counter = arguments.text("counter").value_or("");
  if (gauge_choice(arguments).measure == Measure::seconds)
    meter.counter = complexity::seconds_counter;
  if (gauge_choice(arguments).measure == Measure::instructions && !names_external(arguments))
    fail(
        "--count instructions goes with --cmd or --python; a built-in algorithm counts its own "
        "loops");
  meter.literal = common.literal;
  meter.timeout = common.timeout.value_or(forever);
  meter.cap = arguments.number("cap", 0, 1e300).value_or(forever);
  if (const auto pattern = arguments.text("count-pattern")) {
    if (!names_external(arguments))
      fail("--count-pattern goes with --cmd; name a loop with --counter");
    meter.read_count = complexity::count_reader(*pattern);
  }
  options.worst_case = arguments.has("worst") || arguments.has("worst-steps");
  options.worst_steps = arguments.count("worst-steps", 1).value_or(options.worst_steps);
  if (options.worst_case && arguments.has("shard")) fail("--worst cannot be split with --shard");
  return options;
}

}  // namespace sataudit::cli
