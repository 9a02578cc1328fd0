// What the paper claims of its algorithm's answers, and the figures that it reports.
#include "audit/judges/lemma.hpp"
#include "audit/judges/success.hpp"
#include "papers/pagnis/paper.hpp"

namespace sataudit::papers::pagnis {
namespace {

using audit::Context;
using audit::Ruling;

constexpr audit::UniformSet uf20{"uf20-91", 20, 91, 1000};
constexpr audit::UniformSet uf50{"uf50-218", 50, 218, 500};
constexpr audit::UniformSet uf250{"uf250-1065", 250, 1065, 40};
constexpr audit::Published uf20_figures{475, 1000, 90};

constexpr const char* three_variants =
    "The prose of §III, the pseudocode of §IV and the author's released program are three "
    "different algorithms. The claim holds if it holds for one of them.";

std::vector<Target> variants(const Settings& settings = {}) {
  return {variant_target("released", settings), variant_target("pseudocode", settings),
          variant_target("prose", settings)};
}

Ruling sound(const Context& context) {
  std::vector<Target> targets = variants();
  targets.push_back(variant_target("prose", {{"lengths", "remaining"}}));
  targets.push_back(variant_target("released", {{"program", "sweep"}}));
  return audit::judge_models(context, targets, 4000);
}

Ruling incomplete(const Context& context) {
  Ruling found{.evidence =
                   "The paper admits this. These are the smallest formulas that a hunt "
                   "found with three literals in every clause."};
  bool each_fails = true;
  for (const Target& target : variants({{"input", "exact-3cnf"}}))
    each_fails = audit::add_smallest_failure(found, context, target, 20000, 6) && each_fails;
  const Ruling ruling =
      audit::ruling_on({.cases = each_fails ? found.findings.size() : 0}, found.evidence);
  found.verdict = ruling.verdict;
  found.range = ruling.range;
  return found;
}

// MAX_ITERATIONS is open in the listing, so it is also given a hundred times the program's value.
Ruling as_printed(const Context& context) {
  return judge_figures(
      context, uf20, uf20_figures,
      {variant_target("pseudocode"), variant_target("pseudocode", {{"iterations", "500"}}),
       variant_target("prose"), variant_target("prose", {{"lengths", "remaining"}})});
}

audit::Claim figures_claim(const std::string& id, const std::string& statement,
                           const audit::UniformSet& set, const audit::Published& published) {
  return {id, "§VI", statement, three_variants, [=](const Context& context) {
            return judge_figures(context, set, published, variants());
          }};
}

}  // namespace

audit::Paper paper() {
  audit::Paper paper{.name = "pagnis",
                     .author = "Vedaang Devendra Pagnis",
                     .title = "Potential Polynomial Time Algorithm For 3-SAT",
                     .main_claim = "pagnis.uf20",
                     .algorithms = algorithms()};
  paper.add({
      {"pagnis.sound", "§VI, §VII", "The answer \"satisfiable\" is always right.", "", sound},
      {"pagnis.incomplete", "§VIII",
       "The algorithm does not decide 3-SAT: as the paper admits, it rejects some satisfiable "
       "formulas.",
       "Shown for each of the prose of §III, the pseudocode of §IV and the released program.",
       incomplete, audit::Voice::admission},
      figures_claim("pagnis.uf20",
                    "A heuristic that admittedly does not decide 3-SAT: it solves 475 of the 1000 "
                    "uf20 files, and satisfies 90 of 91 clauses on average on the rest. (Our "
                    "reading: it is enough that the released program does, even if the printed "
                    "versions do not.)",
                    uf20, uf20_figures),
      {"pagnis.as-printed", "§III, §IV, §VI",
       "The algorithm that the paper prints is the one that solves 475 of the 1000 uf20 files.",
       "The claim holds if it holds for the prose or the pseudocode, under any of the readings "
       "tried.",
       as_printed},
      figures_claim("pagnis.uf50",
                    "It solves 16 of 100 uf50 files, and satisfies 216 of 218 clauses on average "
                    "on the rest.",
                    uf50, {16, 100, 216}),
      figures_claim("pagnis.uf250",
                    "It solves none of the 100 uf250 files, and satisfies 1056 of 1065 clauses on "
                    "average.",
                    uf250, {0, 100, 1056}),
      {"pagnis.backbone", "§VI",
       "It satisfies at least 99% of the clauses at backbone sizes from 10 to 90.",
       std::string("Taken as the mean at each size, not as every run. ") + three_variants,
       [](const Context& context) { return judge_backbone(context, variants()); }},
      {"pagnis.industrial", "§VI", "It satisfies about 98% of the clauses of industrial files.",
       "The author's program for these files is a single greedy sweep with no second pass. The "
       "paper also says that it \"outperforms\" a complete solver, chiefly in time; that is set in "
       "context here, and gets no verdict.",
       judge_industrial},
  });
  add_lemmas(paper);
  add_time_claims(paper);
  return paper;
}

}  // namespace sataudit::papers::pagnis
