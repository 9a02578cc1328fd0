#include "audit/judges/solver_claims.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "complexity/bound/bound.hpp"
#include "complexity/worst/champions.hpp"
#include "complexity/worst/insight.hpp"
#include "solver/capabilities.hpp"
#include "support/text.hpp"

namespace sataudit::audit {
namespace {

constexpr double share_of_the_hunt = 0.4;  // of the audit's time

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

  // Without the features on which the hunt, if there has been one, saw it fail.
  Target at_its_best() const {
    Target narrower = target_;
    if (!result_) return narrower;
    for (const evidence::Finding& each : result_->findings)
      narrower.without.insert(each.needs.begin(), each.needs.end());
    return narrower;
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
        fmt::format("It {}{}, on {}{}.", evidence::fault_text(each),
                    each.flaky ? " in some runs" : "", evidence::size_of(each),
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

Ruling judge_time(const Target& target, const SolverAudit& audit, const Context& context) {
  const Stopwatch watch;
  const complexity::Gauge gauge = choose_gauge(target, audit.gauge, context.deadline);
  const complexity::WorstSearch search = complexity::search_worst_case(
      target, gauge,
      {.bound = audit.bound.empty() ? std::nullopt : std::optional(complexity::Bound(audit.bound)),
       .own_family = audit.own_family,
       .seconds =
           audit.runs ? forever : audit.hunt.seconds * (1 - share_of_the_hunt) - watch.seconds(),
       .runs = audit.runs.value_or(UINT64_MAX),
       .seed = context.seed,
       .jobs = audit.hunt.jobs,
       .deadline = context.deadline,
       .progress = audit.hunt.progress});
  using complexity::Standing;
  Ruling ruling{.verdict = search.standing == Standing::contradicted ? Verdict::contradicted
                           : search.standing == Standing::supported  ? Verdict::supported
                                                                     : Verdict::inconclusive,
                .evidence = search.evidence + " " + join(gauge.notes, " "),
                .exhibits = search.blame.exhibits,
                .internal = std::make_shared<detail::Insight>(
                    detail::Insight{gauge.measure, gauge.notes, search.blame})};
  if (!context.archive.empty() && !search.series.empty())
    ruling.evidence +=
        fmt::format(" The formulas are in {}.",
                    store_champions(context.archive.parent_path(), target, gauge, search).string());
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
  const auto time = [shared, audit](const Context& context) {
    return judge_time(shared->at_its_best(), audit, context);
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
           !capabilities_of(target).writes_proofs
               ? "It never crashes, hangs or ends without an answer."
               : "It never crashes, hangs, ends without an answer or writes a bad proof.",
           "", robust},
          {"solver.time", where, fmt::format("Its time is {}.", bound),
           "Time is the work on the worst formulas found; n counts the variables, and m the "
           "clauses, of the formula that the solver is given.",
           time}}};
  if (capabilities_of(target).takes_calls) {
    const auto cores = [shared](const Context&) {
      return rule_on_faults(shared->result(), {Fault::bad_core}, shared->result().answers.unsat,
                            "refuted sequence");
    };
    paper.claims.insert(
        paper.claims.end() - 2,
        {"solver.cores", where,
         "The assumptions that it marks as failed suffice for its refutation.", "", cores});
  }
  paper.subject = target;
  return paper;
}

}  // namespace sataudit::audit
