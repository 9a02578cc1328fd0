// Section VI's industrial files are not named, so the same measurement is made on the user's. The
// share of clauses satisfied means little alone, and stands beside what others get for the same
// work: a random assignment, WalkSAT, and a complete solver.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "cnf/inputs.hpp"
#include "papers/pagnis/paper.hpp"
#include "solver/cadical.hpp"
#include "solver/controls/walks.hpp"
#include "solver/fault_of.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::papers::pagnis {
namespace {

// "Above 98% for these instances, with just one instance falling to 93%", of six.
constexpr double published_least = 93;
constexpr double published_mean = (5 * 98 + published_least) / 6;

constexpr int most_conflicts = 20'000;  // not a time limit, so that the result repeats

// Percentages of the clauses of one file.
struct Shares {
  double sweep = 0;
  double two_pass = 0;
  double pseudocode = 0;
  double prose = 0;
  double walk = 0;       // WalkSAT with a flip for each variable that the sweep sets
  double long_walk = 0;  // and one more for each iteration of the second pass
  double random = 0;     // the expected value
  bool model_exists = false;
};

Shares shares_of(const audit::Context& context, const Formula& formula) {
  const auto clauses = static_cast<double>(formula.size());
  const auto share = [&](const Target& target) {
    const Run run{.seed = derive_seed(context.seed, formula.hash()), .deadline = context.deadline};
    return 100 *
           static_cast<double>(audit::clauses_satisfied(formula, target.solve(formula, run))) /
           clauses;
  };
  const auto walk = [&formula](std::size_t factor) {
    return walksat().target({{"flips", std::to_string(factor * (formula.slots() - 1))}});
  };
  double falsified = 0;
  for (const Clause clause : without_repeats(formula)) {
    falsified += std::ldexp(1, -static_cast<int>(clause.size()));
  }
  return {.sweep = share(variant_target("released", {{"program", "sweep"}})),
          .two_pass = share(variant_target("released")),
          .pseudocode = share(variant_target("pseudocode")),
          .prose = share(variant_target("prose")),
          .walk = share(walk(1)),
          .long_walk = share(walk(6)),
          .random = 100 * (1 - falsified / clauses),
          .model_exists = has_checked_model(
              formula, solve_with_cadical(formula, {context.deadline, most_conflicts}))};
}

}  // namespace

audit::Ruling judge_industrial(const audit::Context& context) {
  Table table{
      .caption = "The percentage of clauses satisfied; published: above 98, once 93",
      .header = {"File", "Clauses", "Released sweep", "WalkSAT, n flips", "Released two-pass",
                 "WalkSAT, 6n flips", "Pseudocode", "Prose", "Random assignment", "CaDiCaL"}};
  std::vector<Shares> files;
  const auto measure = [&](const Input& input) {
    if (!input.error.empty()) throw Error(input.error);
    if (input.formula.empty()) return true;
    const Shares& file = files.emplace_back(shares_of(context, input.formula));
    std::vector<std::string> row{std::filesystem::path(input.name).filename().string(),
                                 with_commas(input.formula.size())};
    for (const double share : {file.sweep, file.walk, file.two_pass, file.long_walk,
                               file.pseudocode, file.prose, file.random}) {
      row.push_back(fmt::format("{:.2f}", std::floor(100 * share) / 100));
    }
    row.emplace_back(file.model_exists ? "100" : "no model found");
    table.rows.push_back(row);
    return true;
  };
  if (const auto path = audit::find_data(context, "industrial"); !path.empty()) {
    for_each_input(path, Strictness::normal, measure);
  }
  if (files.empty()) return audit::not_run(context, "real formulas under industrial/");

  const auto mean = [&files](double Shares::*share) {
    double sum = 0;
    for (const Shares& file : files) sum += file.*share;
    return sum / static_cast<double>(files.size());
  };
  const auto sweeps = std::ranges::minmax(files, {}, &Shares::sweep);
  // Other files than the paper's can reproduce its figure, but cannot contradict it.
  const bool reached =
      sweeps.min.sweep >= published_least && mean(&Shares::sweep) >= published_mean;
  return {
      .verdict = reached ? audit::Verdict::supported : audit::Verdict::inconclusive,
      .evidence = fmt::format(
          "On {}, which are not the paper's unnamed six, the author's program for such files "
          "satisfies {:.1f}% to {:.1f}% of the clauses, {:.1f}% on average; the paper's figures "
          "come to at least {:.0f}%, and {:.1f}% on average. A random assignment satisfies "
          "{:.1f}%, and WalkSAT with one flip for each variable {:.1f}%, more than the program on "
          "{} of the files. The verdict is on that share alone. \"Outperforms\" compares different "
          "tasks: the program finds a model of {} of the files, and CaDiCaL, within {} conflicts, "
          "of {}.",
          count_of(files.size(), "industrial file"), sweeps.min.sweep, sweeps.max.sweep,
          mean(&Shares::sweep), published_least, published_mean, mean(&Shares::random),
          mean(&Shares::walk),
          std::ranges::count_if(files, [](const Shares& file) { return file.walk > file.sweep; }),
          std::ranges::count(files, 100.0, &Shares::sweep), with_commas(most_conflicts),
          std::ranges::count(files, true, &Shares::model_exists)),
      .exhibits = {table}};
}

}  // namespace sataudit::papers::pagnis
