#include "audit/judges/solver_claims.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "audit/judges/growth_claim.hpp"
#include "complexity/steepest.hpp"
#include "support/text.hpp"

namespace sataudit::audit {
namespace {

// Shares of the audit's time.
constexpr double share_of_the_hunt = 0.4;
constexpr double share_of_scouting = 0.15;
constexpr double share_of_a_study = 0.2;
constexpr std::size_t studies = 2;
constexpr int runs_of_a_study = 8;  // for each size

class SharedHunt {
 public:
  SharedHunt(Target target, HuntOptions options)
      : target_(std::move(target)), options_(std::move(options)) {
    options_.seconds *= share_of_the_hunt;
  }

  const Result& result() {
    if (!result_) result_ = hunt(target_, options_);
    return *result_;
  }

 private:
  Target target_;
  HuntOptions options_;
  std::optional<Result> result_;
};

Ruling rule_on_findings(std::vector<evidence::Finding> findings) {
  std::vector<std::string> sentences;
  sentences.reserve(findings.size());
  for (const evidence::Finding& each : findings) {
    sentences.push_back(
        fmt::format("It {}{}, on {}{}.", describe(each.fault), each.flaky ? " in some runs" : "",
                    evidence::size_of(each.formula),
                    each.needs.empty() ? "" : ", where that needs " + describe(each.needs)));
  }
  return {Verdict::refuted, join(sentences, " "), std::move(findings)};
}

// `tests` are the cases that could have shown one of the faults.
Ruling rule_on_faults(const Result& result, const std::vector<Fault>& faults, std::uint64_t tests,
                      std::string_view noun) {
  constexpr std::uint64_t fewest_tests = 10;
  std::vector<evidence::Finding> findings;
  std::ranges::copy_if(
      result.findings, std::back_inserter(findings),
      [&](const evidence::Finding& each) { return std::ranges::count(faults, each.fault) > 0; });
  if (!findings.empty()) return rule_on_findings(std::move(findings));
  if (!result.too_little.empty())
    return {.evidence = fmt::format("The hunt says too little: {}.", result.too_little)};
  if (tests < fewest_tests)
    return {.evidence = fmt::format("The hunt had {} to go by.", count_of(tests, noun))};
  return {Verdict::supported,
          fmt::format("No such fault showed in {}, in a hunt on up to {} variables.",
                      count_of(tests, noun),
                      with_commas(static_cast<std::uint64_t>(result.largest_variables)))};
}

Table coverage_table(const Result& result) {
  Table table{"The cases that it answered in the hunt.",
              {"family", "cases", "most variables", "most clauses"}};
  for (const auto& [name, family] : result.coverage.families)
    table.rows.push_back({name, with_commas(family.cases),
                          with_commas(static_cast<std::uint64_t>(family.largest_variables)),
                          with_commas(family.largest_clauses)});
  return table;
}

Table slope_table(const std::vector<complexity::Slope>& slopes) {
  Table table{"A first look at each family, from which the steepest were chosen.",
              {"family", "variables reached", "seconds there", "local exponent"}};
  for (const complexity::Slope& slope : slopes)
    table.rows.push_back({slope.family, std::to_string(slope.variables),
                          fmt::format("{:.2g}", slope.seconds),
                          fmt::format("{:.1f}", slope.exponent)});
  return table;
}

Ruling rule_on_polynomial(const Trials& trials) {
  using complexity::GrowthClass;
  const auto count = [&](GrowthClass growth) {
    return static_cast<std::size_t>(std::ranges::count(
        trials, growth, [](const Trial& each) { return each.scaling.analysis.growth.best; }));
  };
  Ruling ruling{count(GrowthClass::exponential) > 0               ? Verdict::contradicted
                : count(GrowthClass::polynomial) == trials.size() ? Verdict::supported
                                                                  : Verdict::inconclusive};
  for (const Trial& trial : trials) {
    ruling.evidence += fmt::format("{}: {} ", trial.name, describe_growth(trial.scaling.analysis));
    ruling.exhibits.emplace_back(scaling_plot(trial.scaling));
  }
  return ruling;
}

// The studies run on fresh formulas, so having picked the steepest families biases neither.
Ruling judge_time(const Target& target, const SolverAudit& audit, const Context& context) {
  const HuntOptions& hunt = audit.hunt;
  const double seconds = hunt.seconds * share_of_a_study;
  // Times about double from size to size, so the last size takes half of a study.
  const double longest = seconds * hunt.jobs / runs_of_a_study / 2.5;
  complexity::ScaleOptions options{.claim = audit.bound,
                                   .runs = runs_of_a_study,
                                   .meter = {.counter = std::string(complexity::seconds_counter)},
                                   .seed = context.seed,
                                   .jobs = hunt.jobs,
                                   .deadline = context.deadline,
                                   .progress = hunt.progress};
  const auto slopes = find_slopes(target, options, hunt.seconds * share_of_scouting, longest);
  Trials trials;
  for (const complexity::Slope& slope : slopes) {
    if (trials.size() == studies || slope.sizes.size() < 3) break;
    options.formulas.family = slope.family;
    options.sizes = slope.sizes;
    options.seconds = seconds;
    options.meter.timeout = 3 * longest;
    options.seed = derive_seed(context.seed, slope.family);
    trials.push_back({"On the family " + slope.family, complexity::scale(target, options)});
  }
  Ruling ruling =
      trials.empty()
          ? Ruling{.evidence = "On no family does its time rise clearly above that of starting. "}
      : audit.bound.empty() ? rule_on_polynomial(trials)
                            : rule_on_growth(holds_on_all(trials), trials);
  ruling.evidence = trim(std::string(ruling.evidence));
  if (!trials.empty()) {
    ruling.evidence += fmt::format(
        " These were the steepest of {} families at a first look. They were then measured on fresh "
        "formulas, so the choice multiplies the chance of a false alarm by {} at most.",
        slopes.size(), trials.size());
  }
  ruling.exhibits.emplace_back(slope_table(slopes));
  return ruling;
}

}  // namespace

Paper solver_paper(const Target& target, const SolverAudit& audit) {
  const std::string bound =
      audit.bound.empty() ? "polynomial" : "O(" + complexity::Bound(audit.bound).text() + ")";
  const auto shared = std::make_shared<SharedHunt>(target, audit.hunt);
  const auto sound = [shared](const Context&) {
    const Result& result = shared->result();
    return rule_on_faults(result, {Fault::wrong_unsat},
                          std::min(result.satisfiable, result.answers.sat), "satisfiable formula");
  };
  const auto decides = [shared](const Context&) {
    const Result& result = shared->result();
    return rule_on_faults(result, {Fault::wrong_sat}, result.answers.unsat,
                          "unsatisfiable formula");
  };
  const auto models = [shared](const Context&) {
    Ruling ruling = rule_on_faults(shared->result(), {Fault::bad_model},
                                   shared->result().models_checked, "model");
    if (shared->result().models_checked == 0)
      ruling.evidence =
          "No model was read, so none was checked; {model} or --model-pattern says where one is.";
    return ruling;
  };
  const auto robust = [shared](const Context&) {
    const Result& result = shared->result();
    Ruling ruling = rule_on_faults(
        result,
        {Fault::crash, Fault::timeout, Fault::no_answer, Fault::bad_output, Fault::bad_proof},
        result.cases, "run");
    if (result.coverage.stopped > 0)
      ruling.evidence += fmt::format(" Stopped as slow, which is no fault: {}.",
                                     count_of(result.coverage.stopped, "run"));
    if (result.proofs_checked > 0)
      ruling.evidence += fmt::format(" {} checked.", count_of(result.proofs_checked, "proof"));
    for (const std::string& warning : result.warnings)
      ruling.evidence += " Warning: " + warning + ".";
    ruling.exhibits.emplace_back(coverage_table(result));
    return ruling;
  };
  const std::string where = "any solver";
  Paper paper{
      .name = "solver",
      .title = target.name,
      .main_claim = "solver.decides",
      .claims = {
          {"solver.sound", where, "It never calls a satisfiable formula unsatisfiable.", "", sound},
          {"solver.decides", where, "It never calls an unsatisfiable formula satisfiable.", "",
           decides},
          {"solver.models", where, "Each model that it gives satisfies the formula.", "", models},
          {"solver.robust", where,
           target.name.find("{proof}") == std::string::npos
               ? "It never crashes, hangs or ends without an answer."
               : "It never crashes, hangs, ends without an answer or writes a bad proof.",
           "", robust},
          {"solver.time", where, fmt::format("Its time is {}.", bound),
           "Time is CPU time; n counts the variables, and m the clauses, of the formula that it is "
           "given.",
           [target, audit](const Context& context) {
             return judge_time(target, audit, context);
           }}}};
  paper.subject = target;
  return paper;
}

}  // namespace sataudit::audit
