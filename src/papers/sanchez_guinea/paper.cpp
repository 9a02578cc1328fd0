#include <algorithm>

#include "audit/judges/correctness.hpp"
#include "audit/judges/growth_claim.hpp"
#include "audit/judges/success.hpp"
#include "papers/sanchez_guinea/understanding.hpp"

namespace sataudit::papers::sanchez_guinea {
namespace {

std::vector<audit::HuntedReading> readings(const std::string& rejects) {
  return {{algorithm().target({{"rejects", rejects}}), 3000},
          {algorithm().target({{"rejects", rejects}, {"g", "agrees"}, {"choices", "any"}}), 3000}};
}

audit::Ruling judge_decides(const audit::Context& context) {
  audit::Ruling ruling = audit::never(Fault::wrong_unsat, readings("always"))(context);
  if (ruling.findings.empty()) return ruling;
  const evidence::Finding& smallest = ruling.findings.front();
  const Assignment& model = smallest.certificate.model.value();
  Formula reordered(smallest.formula.variables());
  for (const Clause clause : smallest.formula) {
    std::vector<Literal> literals(clause.begin(), clause.end());
    std::stable_partition(literals.begin(), literals.end(),
                          [&](Literal each) { return model.is_true(each); });
    reordered.add(literals);
  }
  if (algorithm().target().solve(reordered, {.deadline = context.deadline}).answer == Answer::sat) {
    ruling.evidence +=
        " This holds for that order of the clauses and their literals. The first formula is "
        "accepted once each clause starts with a literal that is true in a model, but finding that "
        "order is finding a model.";
  }
  return ruling;
}

audit::Ruling judge_frees(const audit::Context& context) {
  audit::Ruling ruling = audit::never(Fault::wrong_unsat, readings("freeable"))(context);
  ruling.evidence =
      "With rejects=freeable, a formula is rejected only where D has failed on a literal that some "
      "understanding leaves free. " +
      ruling.evidence;
  return ruling;
}

// On random formulas a few runs take a thousand times the median, so they show growth only at great
// cost. Pigeonhole formulas show it clearly, but D1 as printed soon goes wrong on them, and is
// quick.
audit::Ruling judge_time(const audit::Context& context) {
  const complexity::Meter iterations{.counter = "iterations"};
  const complexity::ScaleOptions pigeons{.claim = "m^2",
                                         .sizes = {3, 4, 5, 6, 7, 8},
                                         .runs = 1,
                                         .formulas = {.family = "pigeonhole"},
                                         .meter = iterations};
  const complexity::ScaleOptions random{.claim = "n^2",
                                        .sizes = {10, 15, 20, 25, 30, 35},
                                        .runs = 7,
                                        .formulas = {.clauses = complexity::Bound("6*n")},
                                        .meter = iterations};
  const Target printed = algorithm().target({{"d1", "printed"}});
  const audit::Trials trials{
      audit::try_bound(context, "On pigeonhole formulas, by their holes", algorithm().target(),
                       pigeons),
      audit::try_bound(context, "There, with D1 as printed", printed, pigeons),
      audit::try_bound(context, "With D1 as printed, on random formulas of 6n clauses", printed,
                       random)};
  // As printed it must keep to the bound on both kinds of formula, so the worse trial counts.
  const std::size_t worse = trials[1].scaling.standing() == complexity::Standing::supported ? 2 : 1;
  return rule_on_growth(holds_on_any(audit::Trials{trials[0], trials[worse]}), trials,
                        "An iteration is one concept that Algorithm D considers.");
}

}  // namespace

audit::Paper paper() {
  const std::string orders =
      "U3 takes first the literals that are not false, as the paper says. Beyond that it leaves "
      "the order of its choices open. Clauses and literals are taken as the formula has them. "
      "Other choices take the first candidate; in the kinder reading G always agrees, and the run "
      "succeeds if any of those choices do.";
  return {
      .name = "sanchez-guinea",
      .author = "Alejandro Sánchez Guinea",
      .title = "Understanding SAT is in P",
      .main_claim = "sanchez-guinea.decides",
      .algorithms = {algorithm()},
      .claims =
          {{"sanchez-guinea.decides", "Theorem 1, Lemma 1",
            "A satisfiable formula is always accepted.", orders, judge_decides},
           {"sanchez-guinea.sound", "Lemma 2", "\"Satisfiable\" is always right.",
            "D succeeds only if its literal ends free, as its heading says. Step D1 does not check "
            "that, so this is a repair in the paper's favour.",
            [](const audit::Context& context) {
              return audit::judge_models(
                  context, {algorithm().target(), algorithm().target({{"g", "agrees"}})}, 3000);
            }},
           {"sanchez-guinea.frees", "Lemma D, Algorithm D",
            "Algorithm D frees a literal whenever some understanding does.", orders, judge_frees},
           {"sanchez-guinea.time", "proof of Theorem 2",
            "The algorithm takes about O(m^2) operations on m clauses.",
            "Each choice takes its first candidate. By default D succeeds only if its literal ends "
            "free. That repairs D1, and costs time, so D1 as printed is tried too.",
            judge_time}},
      .proviso = "in the order given"};
}

}  // namespace sataudit::papers::sanchez_guinea
