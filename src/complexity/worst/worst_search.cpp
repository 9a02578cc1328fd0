#include "complexity/worst/worst_search.hpp"

#include <cmath>
#include <span>

#include "complexity/fit/number_text.hpp"
#include "complexity/worst/population.hpp"
#include "support/parallel.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

// The steps by which the ratio to the bound must rise to contradict it, and to rule out support.
constexpr int steps_to_contradict = 3;
constexpr int steps_to_doubt = 2;
// Support needs so many series of so many sizes.
constexpr std::size_t fewest_series = 4;
constexpr std::size_t fewest_sizes = 5;

// What one series says of the claim.
struct Opinion {
  Standing standing = Standing::supported;
  std::optional<Rise> rise;
  std::string reason;  // unless it supports the claim
};

class WorstSearcher {
 public:
  WorstSearcher(const Target& target, const Gauge& gauge, const WorstSearchOptions& options)
      : target_(target),
        gauge_(gauge),
        options_(options),
        yardstick_(options.bound, gauge.measure != Measure::counters),
        bench_(target, gauge, yardstick_, options.seed, options.deadline.within(options.seconds)) {}

  WorstSearch run() {
    try {
      search();
    } catch (const Expired&) {
      options_.deadline.check();
    }
    return conclusion();
  }

 private:
  // Recipes are tried and grown in turns of a fixed length, so that threads change nothing.
  void search() {
    const std::size_t recipes_a_turn = gauge_.is_slow ? 10 : 56;
    if (options_.own_family) {
      const auto family = std::make_shared<Workload>(*options_.own_family);
      if (grow({{.name = family->name,
                 .family = family,
                 .seed = options_.seed,
                 .is_verbatim = true}}))
        return;
    }
    population_.emplace(bench_, yardstick_, target_.traits().form, options_.seed);
    for (std::size_t turn = 0; bench_.runs < options_.runs; ++turn) {
      if (options_.progress)
        options_.progress(fmt::format("seeking the worst case: {} tried, {} grown",
                                      count_of(population_->tried(), "recipe"), grown_.size()));
      population_->try_more(recipes_a_turn, options_.jobs, rivals_);
      std::vector<Recipe> champions;
      while (champions.size() < (turn == 0 && !gauge_.is_slow ? fewest_series : 2)) {
        std::optional<Recipe> next = population_->take_champion();
        if (!next) break;
        champions.push_back(std::move(*next));
      }
      if (grow(champions)) return;
    }
  }

  // Returns whether the claim is now contradicted. A series that speaks against it is first grown
  // much further, since a rise may level off.
  bool grow(const std::vector<Recipe>& recipes) {
    const std::size_t first = grown_.size();
    for (const Recipe& recipe : recipes) grown_.push_back({recipe});
    parallel_for(recipes.size(), options_.jobs,
                 [&](std::size_t i) { bench_.grow(grown_[first + i], bench_.growth_limits); });
    for (std::size_t i = first; i < grown_.size(); ++i) add_rivals(grown_[i]);
    for (;;) {
      std::vector<GrownRecipe*> waiting;
      for (GrownRecipe& each : std::span(grown_).subspan(first)) {
        if (!each.is_pushed && opinion_of(each).standing != Standing::supported)
          waiting.push_back(&each);
      }
      if (waiting.empty()) return false;
      // The costliest goes first, since it could put the rise of any other in the shade.
      if (push(**std::ranges::max_element(
              waiting, {}, [&](const GrownRecipe* each) { return last_log_ratio(*each); })))
        return true;
    }
  }

  bool push(GrownRecipe& grown) {
    bench_.grow(grown, bench_.wide_limits);
    if (opinion_of(grown).standing == Standing::inconclusive) bench_.fill_in(grown);
    if (const Opinion opinion = opinion_of(grown);
        opinion.rise && opinion.standing == Standing::contradicted)
      bench_.steady(grown, options_.bound ? opinion.rise->from : grown.series.size() - 1);
    grown.is_pushed = true;
    add_rivals(grown);
    return opinion_of(grown).standing == Standing::contradicted;
  }

  double last_log_ratio(const GrownRecipe& grown) const {
    if (grown.series.empty()) return -HUGE_VAL;
    const Measured& last = grown.series.back();
    return std::log(last.at(last.busiest())) - yardstick_.log_value(last.extent);
  }

  void add_rivals(const GrownRecipe& grown) {
    for (const Measured& each : grown.series)
      rivals_.push_back({yardstick_.log_value(each.extent), each.at(each.busiest())});
  }

  Opinion opinion_of(const GrownRecipe& grown) const {
    const std::vector<Measured>& series = grown.series;
    const std::string family = "On " + describe(grown.recipe);
    if (options_.bound) {
      if (const auto rise =
              find_rise(series, yardstick_, rivals_, bench_.margins, steps_to_contradict))
        return {Standing::contradicted, rise,
                fmt::format("{}, {}.", family, describe_rise(series, *rise))};
      if (const auto rise = find_rise(series, yardstick_, rivals_, bench_.margins, steps_to_doubt))
        return {Standing::inconclusive, rise,
                fmt::format("{}, {}, which is too little to tell.", family,
                            describe_rise(series, *rise))};
    }
    if (const PlaceId place = series.empty() ? 0 : series.back().busiest();
        looks_exponential(series, place)) {
      const Growth growth = growth_of(series, place, bench_.margins.floor);
      const Axis axis = axis_of(series);
      const auto from = std::ranges::find_if(
          series, [&](const Measured& each) { return axis.of(each.extent) >= growth.smallest; });
      const std::string range = fmt::format("from {0} = {1} to {0} = {2}", axis.name,
                                            size_text(growth.smallest), size_text(growth.largest));
      const bool is_clear = outgrows_polynomials(growth);
      if (is_clear && !options_.bound) {
        const std::size_t start = std::max<std::size_t>(
            from - series.begin(), series.size() - std::min<std::size_t>(series.size(), 7));
        return {Standing::contradicted, Rise{place, start},
                fmt::format("{}, the work grows exponentially {}. A polynomial of high degree "
                            "could still take over at larger sizes.",
                            family, range)};
      }
      if (growth.best != GrowthClass::polynomial)
        return {Standing::inconclusive, std::nullopt,
                fmt::format("{}, the work {} exponentially {}, but those sizes are too small to "
                            "show that it outgrows {}.",
                            family, is_clear ? "grows" : "may grow", range,
                            options_.bound ? "the bound" : "every polynomial")};
    }
    if (has_jumped(grown))
      return {Standing::inconclusive, std::nullopt,
              fmt::format("{}, the work jumps past the limit on a run at n = {} and m = {}, so the "
                          "solver may hang there.",
                          family, size_text(grown.too_costly.value_or(Extent()).variables),
                          size_text(grown.too_costly.value_or(Extent()).clauses))};
    return {};
  }

  // Whether the work ends up steeper than a low polynomial, and steeper than it began.
  bool looks_exponential(const std::vector<Measured>& series, PlaceId place) const {
    constexpr double low_degree = 4;
    if (options_.bound && options_.bound->superpolynomial()) return false;
    const auto first = std::ranges::find_if(
        series, [&](const Measured& each) { return each.at(place) >= bench_.margins.floor; });
    if (series.end() - first < 4) return false;
    const Measured& middle = first[(series.end() - first - 1) / 2];
    const auto exponent = [&](const Measured& from, const Measured& to) {
      return std::log(to.at(place) / from.at(place)) /
             std::log(to.extent.length() / from.extent.length());
    };
    return exponent(middle, series.back()) > std::max(low_degree, exponent(*first, middle));
  }

  // Whether a run has passed the limit although neither this series nor any other gave cause to
  // expect it.
  bool has_jumped(const GrownRecipe& grown) const {
    constexpr double unexpected = 100;
    if (!grown.too_costly) return false;
    const double limit = (grown.is_pushed ? bench_.wide_limits : bench_.growth_limits).count;
    if (!grown.series.empty() &&
        (grown.series.back().work.counts->total > limit / unexpected ||
         grown.series.back().work.cpu_seconds > bench_.growth_limits.cpu_seconds / 2))
      return false;
    const double log_bound = yardstick_.log_value(*grown.too_costly);
    return log_bound < std::log(limit) && std::ranges::none_of(rivals_, [&](const Rival& rival) {
             return rival.peak > bench_.growth_limits.count / 1000 &&
                    std::log(rival.peak * unexpected / limit) > rival.log_bound - log_bound;
           });
  }

  std::string describe_rise(const std::vector<Measured>& series, const Rise& rise) const {
    const Extent& from = series[rise.earliest].extent;
    const Extent& to = series.back().extent;
    return fmt::format(
        "the work grows {} times more than the bound from n = {}, m = {} to n = {}, m = {}",
        size_text(std::round(rise.factor)), size_text(from.variables), size_text(from.clauses),
        size_text(to.variables), size_text(to.clauses));
  }

  // Why the search gives no support, although no series speaks against the claim; or "".
  std::string shortfall() const {
    const auto is_long = [](const GrownRecipe& each) { return each.series.size() >= fewest_sizes; };
    const bool is_cheap = gauge_.measure <= Measure::counters;
    if (bench_.has_uncounted_work)
      return "Much of the solver's time goes to code that is not counted, such as a library; "
             "--count instructions sees all of it.";
    if (bench_.unsolved > 0)
      return fmt::format(
          "The solver gave up on {}, so the work that it needs to find a model is not known.",
          count_of(bench_.unsolved, "satisfiable formula"));
    if (4 * bench_.failures > bench_.runs)
      return "Too many runs failed for the rest to support the claim.";
    if (!population_ || !population_->has_tried_seeds() ||
        (is_cheap && !population_->has_tried_variants()) ||
        std::cmp_less(std::ranges::count_if(grown_, is_long), fewest_series))
      return fmt::format("The search was too short to support the claim; give it more {}.",
                         options_.runs == UINT64_MAX ? "--time" : "--runs");
    return "";
  }

  std::string account() const {
    Extent largest;
    for (const GrownRecipe& each : grown_) {
      if (each.series.empty()) continue;
      largest.variables = std::max(largest.variables, each.series.back().extent.variables);
      largest.clauses = std::max(largest.clauses, each.series.back().extent.clauses);
    }
    return fmt::format(
        "In {}, the search tried {} kinds of formula and grew the {} most promising, to at most {} "
        "variables and {} clauses.{}",
        count_of(bench_.runs, "run"), with_commas(population_ ? population_->tried() : 1),
        grown_.size(), size_text(largest.variables), size_text(largest.clauses),
        bench_.failures > 0 ? fmt::format(" In {} the solver crashed or gave no count.",
                                          count_of(bench_.failures, "run"))
                            : "");
  }

  WorstSearch conclusion() const {
    const GrownRecipe* lead = nullptr;
    Opinion opinion;
    std::pair<int, double> best(-1, 0);
    for (const GrownRecipe& each : grown_) {
      Opinion own = opinion_of(each);
      if (own.standing == Standing::contradicted && !each.is_pushed) {
        own.standing = Standing::inconclusive;
        own.reason += " The time ended before that was confirmed; give the search more --time.";
      }
      const int rank = own.standing == Standing::contradicted   ? 3
                       : own.standing == Standing::inconclusive ? 2
                       : each.series.size() >= fewest_sizes     ? 1
                                                                : 0;
      const double ratio = last_log_ratio(each);
      if (std::pair(rank, ratio) <= best) continue;
      std::tie(best, lead, opinion) = std::tuple(std::pair(rank, ratio), &each, std::move(own));
    }
    WorstSearch result{opinion.standing, opinion.reason, "", {}, {}, bench_.is_exact, bench_.runs};
    if (result.standing == Standing::supported) {
      result.evidence = shortfall();
      if (!result.evidence.empty()) result.standing = Standing::inconclusive;
      if (result.evidence.empty())
        result.evidence = !options_.bound
                              ? "On no formula that was found does the work grow exponentially."
                          : options_.bound->superpolynomial() && !options_.bound->uses_clauses()
                              ? "No formula that was found makes the work outgrow the bound by "
                                "more than a low polynomial."
                              : "No formula that was found makes the work outgrow the bound.";
    }
    if (lead != nullptr) describe_lead(*lead, opinion, result);
    result.evidence += " " + account();
    return result;
  }

  void describe_lead(const GrownRecipe& lead, const Opinion& opinion, WorstSearch& result) const {
    constexpr double seconds_to_sample = 20;
    result.family = describe(lead.recipe);
    result.series = lead.series;
    for (const Measured& each : lead.series)
      result.formulas.push_back(bench_.formula_of(lead.recipe, each.size).value_or(Formula()));
    const bool contradicted = result.standing == Standing::contradicted;
    result.blame = blame_of({result.series, yardstick_, gauge_, contradicted,
                             opinion.rise ? std::optional(opinion.rise->from) : std::nullopt,
                             [&](const detail::Counting& request) {
                               return measure_work(target_, gauge_, result.formulas.back(),
                                                   result.series.back().seed, request,
                                                   seconds_to_sample, options_.deadline);
                             }});
    if (result.blame.lines.empty()) return;
    const Blame::Line& line = result.blame.lines[0];
    if (opinion.standing == Standing::supported)
      result.evidence += fmt::format(" The costliest family is {}.", result.family);
    result.evidence +=
        line.where.file.empty()
            ? fmt::format(" There, the count of {} grows as {}.", describe(line), line.growth)
            : fmt::format(" The line {} is {}, which grows as {}.",
                          contradicted ? "to blame" : "with most work", describe(line),
                          line.growth);
    if (contradicted && has_any(result.formulas.back(), {Feature::long_clause}))
      result.evidence +=
          " These formulas have clauses of more than three literals; for a claim about 3-SAT "
          "alone, give --input 3cnf.";
  }

  const Target& target_;
  const Gauge& gauge_;
  const WorstSearchOptions& options_;
  Yardstick yardstick_;
  WorkBench bench_;
  std::optional<Population> population_;
  std::vector<GrownRecipe> grown_;
  std::vector<Rival> rivals_;
};

}  // namespace

WorstSearch search_worst_case(const Target& target, const Gauge& gauge,
                              const WorstSearchOptions& options) {
  return WorstSearcher(target, gauge, options).run();
}

}  // namespace sataudit::complexity
