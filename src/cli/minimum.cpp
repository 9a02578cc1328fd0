#include "report/minimum.hpp"

#include "cli/shared.hpp"
#include "papers/papers.hpp"
#include "search/enumerate/short_clause.hpp"
#include "support/checkpoint.hpp"

namespace sataudit::cli {
namespace {

int run_minimum(Arguments& arguments) {
  const Target target = take_target(arguments);
  arguments.require_no_operands();
  Console console(arguments);
  audit::MinimumOptions options{run_options(arguments, console)};
  options.variables = arguments.count("variables", 1, search::most_short_variables);
  options.clauses = arguments.count("clauses", 1, 1000);
  options.variants =
      static_cast<int>(arguments.count("variants", 0, 1000).value_or(options.variants));
  options.shard = shard(arguments);
  if (arguments.has("shard")) options.checkpoints = shards_folder(out_folder(arguments));
  if (arguments.has("proofs")) options.proofs = out_folder(arguments) / "proofs";
  if (const auto seconds = arguments.seconds("time")) options.deadline = Deadline::after(*seconds);
  require_writable_outputs(arguments);

  const auto theory = papers::catalogue().theory_of(target);
  const audit::Minimum result = audit::minimum(target, theory.get(), options);
  console.clear();
  fmt::print("{}", arguments.has("json") ? report::minimum_json(target, result)
                                         : report::minimum_text(target, result));
  return !result.frontier.empty() ? 1 : result.interrupted ? 130 : 0;
}

const Registration minimum_subcommand({
    .name = "minimum",
    .rank = 70,
    .operands = "TARGET",
    .summary = "Find the smallest counterexamples, and prove that none is smaller",
    .details =
        "For an algorithm that computes a fixpoint, it asks SAT queries, checks their refutations, "
        "and enumerates minimally unsatisfiable formulas. That takes some seconds; --time, "
        "--variables and --clauses take it further. For any other deterministic target it tries "
        "all formulas in order of size, up to renaming and negation, for 10 seconds unless --time "
        "or --clauses is given. The exit status is 1 if there is a counterexample.",
    .options =
        OptionList{
            {"time", "SECONDS", "the time limit; time that is left over goes to harder proofs"},
            {"variables", "N", "find the fewest clauses for each number of variables up to N"},
            {"clauses", "N", "enumerate formulas of up to N clauses; required with --shard"},
            {"variants", "N", "when all formulas are tried: random renamings of each (default 2)"},
            {"proofs", "",
             "keep each SAT query and its refutation in the folder proofs of --out"}} +
        target_options() + shared_options({"seed", "jobs", "timeout", "oracle", "shard", "out"}),
    .examples = {"sataudit minimum mueller",
                 "sataudit minimum gubin-basic --clauses 13 --shard 1/8",
                 "sataudit minimum --cmd './solver {}' --time 60"},
    .run = run_minimum,
});

}  // namespace
}  // namespace sataudit::cli
