#include "audit/judges/growth_claim.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "complexity/fit/number_text.hpp"
#include "complexity/worst/series.hpp"
#include "support/require.hpp"
#include "support/text.hpp"

namespace sataudit::audit {
namespace {

using complexity::Analysis;
using complexity::Standing;

bool any_trial_is(const Trials& trials, Standing standing) {
  return std::ranges::any_of(
      trials, [&](const Trial& trial) { return trial.scaling.standing() == standing; });
}

// "n" of "variables n".
std::string size_symbol(const Analysis& analysis) {
  const std::string_view last = split_words(analysis.labels.size).back();
  return last.size() == 1 ? std::string(last) : "size";
}

std::string growth_in_short(const Analysis& analysis) {
  const complexity::Growth& growth = analysis.growth;
  if (growth.models.empty()) return "too few sizes to fit";
  if (!growth.grows) return "no growth";
  if (growth.best == complexity::GrowthClass::exponential) {
    return fmt::format("{:.2f}^{}", growth.exponential().fit.parameter().value,
                       size_symbol(analysis));
  }
  return fmt::format("{}{}^{:.2f}",
                     growth.best == complexity::GrowthClass::undecided ? "roughly " : "",
                     size_symbol(analysis), growth.polynomial().fit.parameter().value);
}

std::string finding_in_short(const Analysis& analysis) {
  const std::vector<complexity::Point>& points = analysis.growth.sample.points;
  if (points.empty() || !analysis.claim) return "nothing could be measured";
  const auto at = [&](const complexity::Point& point) {
    return fmt::format("{}{} at {} = {}", point.level.at_least ? "over " : "",
                       complexity::figure(point.cost().value), size_symbol(analysis), point.size);
  };
  const Standing standing = analysis.claim->standing;
  const complexity::Point& peak = *std::ranges::max_element(
      points, {}, [](const complexity::Point& point) { return point.level.log_cost; });
  const bool falls_back =
      peak.level.log_cost > points.back().level.log_cost + 0.5 && &peak != points.data();
  const std::string course = fmt::format("{} go from {} to {}", analysis.labels.cost,
                                         at(points.front()), at(points.back()));
  // The fit to all sizes is left out here, as it is not the one that a contradiction rests on.
  if (standing == Standing::contradicted) {
    return fmt::format(
        "{}. From {} = {:g} to {:g} they outgrow O({}) by more than lower-order terms explain, "
        "which contradicts it",
        course, size_symbol(analysis), analysis.claim->smallest, analysis.claim->largest,
        analysis.claim->bound);
  }
  return fmt::format("{} ({}), which {} O({})", course,
                     falls_back ? "with a peak of " + at(peak) : growth_in_short(analysis),
                     standing == Standing::supported ? "keeps to" : "does not settle",
                     analysis.claim->bound);
}

void add_trial_row(Table& table, const std::string& name, const Analysis& analysis) {
  table.rows.push_back({name, analysis.labels.title, describe_claim(analysis)});
}

}  // namespace

Trial try_bound(const Context& context, std::string name, const Target& target,
                complexity::ScaleOptions options) {
  SATAUDIT_REQUIRE(!options.claim.empty() && !options.sizes.empty());
  options.seed = derive_seed(context.seed, name);
  options.deadline = context.deadline;
  Trial trial{std::move(name), complexity::scale(target, options)};
  // Twice the runs, on fresh formulas. There is no third look, so a false alarm is at most twice as
  // likely.
  if (trial.scaling.standing() == Standing::inconclusive && !options.worst_case) {
    options.seed = derive_seed(options.seed, "again");
    options.runs = 2 * complexity::plan_study(target, options).runs;
    trial.scaling = complexity::scale(target, options);
  }
  context.deadline.check();
  return trial;
}

Verdict holds_on_all(const Trials& trials) {
  if (any_trial_is(trials, Standing::contradicted)) return Verdict::contradicted;
  return any_trial_is(trials, Standing::inconclusive) ? Verdict::inconclusive : Verdict::supported;
}

Verdict holds_on_any(const Trials& trials) {
  if (any_trial_is(trials, Standing::supported)) return Verdict::supported;
  return any_trial_is(trials, Standing::inconclusive) ? Verdict::inconclusive
                                                      : Verdict::contradicted;
}

Listing champion_listing(const std::string& caption, const Formula& formula) {
  Listing listing{caption, {fmt::format("p cnf {} {}", formula.variables(), formula.size()), ""}};
  for (const Clause clause : formula) {
    if (listing.lines.back().size() > 30) listing.lines.emplace_back();
    std::string& line = listing.lines.back();
    if (!line.empty()) line += "  ";
    for (const Literal literal : clause) line += std::to_string(literal.dimacs()) + " ";
    line += "0";
  }
  return listing;
}

Ruling rule_on_growth(Verdict verdict, const Trials& trials, const std::string& remark) {
  Ruling ruling{.verdict = verdict};
  Table table{.caption = "The bound in each trial, with 95% intervals.",
              .header = {"trial", "measure", "result"}};
  std::vector<std::string> sentences;
  for (const Trial& trial : trials) {
    const complexity::Scaling& scaling = trial.scaling;
    sentences.push_back(
        fmt::format("{}, median {}.", trial.name, finding_in_short(scaling.analysis)));
    add_trial_row(table, trial.name, scaling.analysis);
    Plot plot = scaling_plot(scaling);
    plot.caption = fmt::format("{}: {}. {} {}", trial.name, scaling.subject, plot.caption,
                               describe_caveats(scaling.analysis));
    plot.caption = trim(std::string(plot.caption));
    ruling.exhibits.emplace_back(std::move(plot));
    if (!scaling.worst || scaling.champions.empty()) continue;
    sentences.push_back(
        fmt::format("On the worst formulas that a search found by changing those, {}.",
                    finding_in_short(*scaling.worst)));
    add_trial_row(table, trial.name, *scaling.worst);
    ruling.exhibits.emplace_back(champion_table(scaling));
    ruling.exhibits.emplace_back(champion_listing("The worst formula found at the largest size.",
                                                  scaling.champions.back().formula));
  }
  if (!remark.empty()) sentences.push_back(remark);
  ruling.evidence = join(sentences, " ");
  ruling.exhibits.insert(ruling.exhibits.begin(), std::move(table));
  return ruling;
}

Ruling rule_on_polynomial(const Trials& trials) {
  Ruling ruling{.verdict = Verdict::supported};
  std::vector<std::string> sentences;
  for (const Trial& trial : trials) {
    const Analysis& analysis = trial.scaling.analysis;
    sentences.push_back(fmt::format("{}: {}", trial.name, describe_growth(analysis)));
    ruling.exhibits.emplace_back(scaling_plot(trial.scaling));
    if (outgrows_polynomials(analysis.growth)) {
      ruling.verdict = Verdict::contradicted;
      sentences.emplace_back("A polynomial of high degree could still take over at larger sizes.");
    } else if (analysis.growth.best != complexity::GrowthClass::polynomial) {
      if (ruling.verdict == Verdict::supported) ruling.verdict = Verdict::inconclusive;
      if (analysis.growth.best == complexity::GrowthClass::exponential)
        sentences.emplace_back(
            "The cost rises too little over these sizes to tell that from a polynomial.");
    }
  }
  ruling.evidence = join(sentences, " ");
  return ruling;
}

}  // namespace sataudit::audit
