#include "audit/audit.hpp"

#include <algorithm>

#include "audit/hunt/corpus_files.hpp"
#include "audit/judges/solver_claims.hpp"
#include "cli/scale_options.hpp"
#include "cli/shared.hpp"
#include "papers/papers.hpp"
#include "report/html_reports.hpp"
#include "report/json.hpp"
#include "report/summary.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace sataudit::cli {
namespace {

// The claims that --claim names, or else those of the named papers, or else all claims.
std::vector<audit::Judged> chosen_claims(const Arguments& arguments,
                                         const audit::Catalogue& catalogue) {
  const std::vector<std::string> ids = arguments.all("claim");
  for (const std::string& name : arguments.operands) catalogue.paper(name);
  for (const std::string& id : ids) catalogue.claim(id);
  std::vector<audit::Judged> claims;
  for (const audit::Paper& paper : catalogue.papers) {
    for (const audit::Claim& claim : paper.claims) {
      const bool in_papers =
          arguments.operands.empty() || std::ranges::count(arguments.operands, paper.name) > 0;
      if (ids.empty() ? in_papers : std::ranges::count(ids, claim.id) > 0)
        claims.push_back({&paper, &claim});
    }
  }
  return claims;
}

OptionList solver_options() {
  OptionList options{
      {"bound", "EXPRESSION", "a solver's claimed time, such as 'n^6' (default: polynomial)"},
      {"time", "SECONDS", "how long to audit a solver (default 120)"},
      {"runs", "N",
       "end the search for the worst case after about so many runs, and not by the clock"}};
  options = options + counting_options() + target_options();
  std::erase_if(options, [](const Option& option) { return option.name == "param"; });
  return options;
}

constexpr double default_solver_seconds = 120;

// The external solver's claims, and in `command` the line that repeats their audit.
audit::Catalogue solver_catalogue(Arguments& arguments, const audit::Options& shared,
                                  std::string& command) {
  arguments.require_no_operands();
  if (arguments.has("data") || arguments.has("effort"))
    fail("--data and --effort are for the papers; --time sets a solver's effort");
  audit::SolverAudit wanted{{shared},
                            arguments.text("bound").value_or(""),
                            gauge_choice(arguments),
                            own_family(arguments),
                            arguments.count("runs", 1)};
  wanted.hunt.seconds = arguments.seconds("time").value_or(default_solver_seconds);
  wanted.hunt.replay = true;
  wanted.hunt.internal.corpus = audit::corpus_folder(out_folder(arguments));
  const Target target = take_target(arguments);
  std::vector<std::string> words = target.arguments;
  for (const std::string name :
       {"bound", "time", "timeout", "runs", "count", "counter", "count-pattern", "generator"}) {
    if (const auto value = arguments.text(name)) words.insert(words.end(), {"--" + name, *value});
  }
  command = command_line("audit", words);
  return {.papers = {audit::solver_paper(target, wanted)}};
}

int run_audit(Arguments& arguments) {
  const bool external = names_external(arguments);
  for (const Option& option : solver_options()) {
    if (!external && arguments.has(option.name))
      fail("--{} describes an external solver, and needs --cmd", option.name);
  }
  require_writable_outputs(arguments);
  Console console(arguments);
  const audit::Options shared = run_options(arguments, console);
  audit::AuditOptions options{
      .seed = shared.seed,
      .jobs = shared.jobs,
      .thorough = arguments.choice("effort", {"normal", "thorough"}) == "thorough",
      .data = arguments.text("data").value_or(""),
      .archive = shared.archive,
      .progress = shared.progress,
      .theorems = out_folder(arguments) / "coq"};
  options.claim_seconds = shared.timeout.value_or(options.thorough ? 3600 : 300);
  if (!options.data.empty() && !std::filesystem::is_directory(options.data))
    fail("--data: {}: no such folder", options.data.string());
  const audit::Catalogue own =
      external ? solver_catalogue(arguments, shared, options.command) : audit::Catalogue();
  std::vector<audit::Judged> claims =
      chosen_claims(arguments, external ? own : papers::catalogue());
  if (external) {
    options.jobs = 1;
    options.claim_seconds = forever;
  }
  audit::judge_claims(claims, options);
  if (!arguments.has("claim")) audit::place_algorithms(claims, options);
  console.clear();

  const std::filesystem::path out = out_folder(arguments);
  const std::string json = report::audit_json(claims, options);
  fmt::print("{}",
             arguments.has("json") ? json : report::audit_text(claims, arguments.has("claim")));
  make_folder(options.archive);
  write_file(out / "audit.json", json);
  write_file(out / "report.html", report::audit_page(claims, options));
  if (!arguments.has("json"))
    fmt::print("\nReport: {}\n", printable((out / "report.html").string()));
  const bool fails = std::ranges::any_of(claims, [](const audit::Judged& each) {
    return each.ruling.verdict == audit::Verdict::refuted ||
           each.ruling.verdict == audit::Verdict::contradicted;
  });
  return external && fails ? 1 : interrupted() ? 130 : 0;
}

const Registration audit_command({
    .name = "audit",
    .rank = 10,
    .operands = "[PAPER...]",
    .summary = "Judge the claims of the built-in papers, or of your solver",
    .details = "Computes every verdict afresh, and writes audit.json, report.html and "
               "counterexamples/ under --out. For papers the exit status is 0 whatever the "
               "verdicts. With --cmd or --python it searches for your solver's faults and for the "
               "formulas on which it does most work, and the status is 1 if a claim is refuted or "
               "contradicted.",
    .options =
        OptionList{
            {"claim", "ID", "judge only this claim, and print its evidence; may be repeated", true},
            {"effort", "LEVEL", "'normal' (default) or 'thorough'"},
            {"data", "DIR",
             "the public benchmark files; without them, similar formulas are generated"},
            {"timeout", "SECONDS",
             "give a claim up after this long (default 300; thorough 3600); for a "
             "solver, the limit on one run"}} +
        solver_options() + shared_options({"seed", "jobs", "out"}),
    .examples = {"sataudit audit", "sataudit audit --cmd './my-solver {}' --bound 'n^6'",
                 "sataudit audit gubin mueller --out review",
                 "sataudit audit --claim pagnis.uf20 --effort thorough"},
    .run = run_audit,
});

}  // namespace
}  // namespace sataudit::cli
