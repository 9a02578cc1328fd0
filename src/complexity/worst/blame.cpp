#include "complexity/worst/blame.hpp"

#include <cmath>
#include <filesystem>
#include <span>

#include "complexity/fit/number_text.hpp"
#include "support/pattern.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

constexpr std::size_t most_places = 300;  // that are looked up in the debug information
constexpr double stack_samples = 500;
constexpr std::size_t groups_shown = 3;
constexpr std::size_t lines_of_a_group = 3;
// A line exceeds the bound if it has outgrown it by this factor over the sizes that decide.
constexpr double least_excess = 2.5;
// The head of a loop is named before a line of its body, or of a helper, that runs a few times as
// often.
constexpr double favour_of_a_loop = 4;

using BlamedPlaces = std::vector<std::pair<Blame::Line, PlaceId>>;

// The last sizes: those over which the length has grown fourfold, or the work thirtyfold.
std::size_t start_of_window(const std::vector<Measured>& series) {
  const Measured& last = series.back();
  std::size_t from = series.size() - 2;
  while (from > 0 && 4 * series[from].extent.length() > last.extent.length() &&
         30 * series[from].at(last.busiest()) > last.at(last.busiest()))
    --from;
  return from;
}

// The last run's units, with samples of the stack if it ran compiled code.
std::shared_ptr<const detail::Counting> sampled_counts(const BlameRequest& request) {
  const auto& counts = request.series.back().work.counts;
  if (!request.run_again ||
      std::ranges::count(counts->units, CountedUnit::Kind::code, &CountedUnit::kind) == 0)
    return counts;
  try {
    const Work work = request.run_again(
        {.sample_every = static_cast<std::uint64_t>(counts->total / stack_samples) + 1});
    return work.over_limit || !work.failure.empty() ? counts : work.counts;
  } catch (const Expired&) {
    return counts;
  }
}

// A line's count is that of its busiest place. Returns each line with that place.
BlamedPlaces busiest_lines(const BlameRequest& request) {
  const Measured& last = request.series.back();
  const auto counts = sampled_counts(request);
  std::vector<std::tuple<double, const CountedUnit*, std::uint32_t>> places;
  for (const CountedUnit& unit : counts->units) {
    for (const auto& [place, count] : unit.counts)
      places.emplace_back(last.at(place_id(unit, place)), &unit, place);
  }
  std::ranges::stable_sort(places, std::greater(),
                           [](const auto& each) { return std::get<0>(each); });
  places.resize(std::min(places.size(), most_places));
  SourceMap map;
  BlamedPlaces lines;
  for (const auto& [count, unit, place] : places) {
    const SourceLine unplaced{.function = unit->kind == CountedUnit::Kind::counter
                                              ? unit->name
                                              : "code without a source line"};
    Blame::Line line{map.line_of(*unit, place).value_or(unplaced)};
    const auto is_same = [&](const auto& each) {
      return each.first.where.file == line.where.file &&
             (line.where.file.empty() ? each.first.where == line.where
                                      : each.first.where.line == line.where.line);
    };
    if (count == 0 || std::ranges::any_of(lines, is_same)) continue;
    line.text = map.text_of(line.where);
    for (const Measured& each : request.series)
      line.counts.push_back(each.at(place_id(*unit, place)));
    lines.emplace_back(std::move(line), place_id(*unit, place));
  }
  // A total, or code that has no line, says less than any line does.
  if (std::ranges::any_of(lines, [](const auto& each) { return !each.first.where.file.empty(); }))
    std::erase_if(lines, [](const auto& each) { return each.first.where.file.empty(); });
  return lines;
}

bool is_loop(const Blame::Line& line) {
  static const Pattern loop(R"(\b(for|while|loop)\b)", "a loop");
  return loop.search(line.text).has_value();
}

double weight_of(const Blame::Line& line) {
  return line.counts.back() * (is_loop(line) ? favour_of_a_loop : 1);
}

// The line that defines a function has a type or a keyword right before the name.
bool calls_function(const std::string& text, const std::string& function) {
  static const Pattern call(R"(((?:\w+[\s*&]+)?)\b(\w+)\s*\()", "a call");
  static const Pattern before_a_call(
      R"(^(return|if|elif|else|while|and|or|not|in|from|match)?[\s*&]*$)", "a word");
  for (std::size_t from = 0; const auto match = call.search(text, from);) {
    if (match->groups[1] == function && before_a_call.search(match->groups[0])) return true;
    from = match->whole.end() - text.data();
  }
  return false;
}

// Whether the loop, or a line from there to the last of these in its function, calls the function.
// The source is read, since a call that is inlined may have no count of its own.
bool loop_calls(const SourceLine& loop, const std::string& function,
                std::span<const BlamedPlaces::value_type> lines, SourceMap& map) {
  int last = loop.line;
  for (const auto& [line, place] : lines) {
    if (is_one_function(line.where, loop)) last = std::max(last, line.where.line);
  }
  for (SourceLine at = loop; at.line <= last; ++at.line) {
    if (calls_function(map.text_of(at), function)) return true;
  }
  return false;
}

// Every line inside an exponential search is exponential, and the busiest is usually innocent. So
// the line that branches comes first: a recursive call, or else the outermost such loop around that
// line, in its own function or in those that call it. That line need not exceed the bound by
// itself, as each of its rounds may be costly.
void put_the_branching_first(BlamedPlaces& lines) {
  const double least = lines[0].first.exponent / 2;
  const auto end = std::stable_partition(
      lines.begin(), lines.end(), [&](const auto& each) { return each.first.exponent >= least; });
  auto cause = std::find_if(lines.begin(), end, [](const auto& each) {
    return calls_function(each.first.text, each.first.where.function);
  });
  if (cause == end) {
    SourceMap map;
    cause = lines.begin();
    const auto is_around = [&](const auto& each) {
      const SourceLine& loop = each.first.where;
      const SourceLine& inner = cause->first.where;
      return is_loop(each.first) &&
             (is_one_function(loop, inner)
                  ? loop.line < inner.line
                  : loop_calls(loop, inner.function, {lines.begin(), end}, map));
    };
    // Functions that call each other would keep this going.
    for (std::size_t steps = 0; steps < lines.size(); ++steps) {
      const auto outer = std::find_if(lines.begin(), end, is_around);
      if (outer == end) break;
      cause = outer;
    }
  }
  std::rotate(lines.begin(), cause, cause + 1);
}

std::string power_text(char variable, double exponent) {
  return std::abs(exponent) < 0.05 ? "a constant" : fmt::format("{}^{:.1f}", variable, exponent);
}

Table line_table(const Blame& blame, const BlameRequest& request) {
  const Extent& last = request.series.back().extent;
  Table table{fmt::format("Where the work is, in {} at n = {} and m = {}.{}", request.gauge.unit,
                          size_text(last.variables), size_text(last.clauses),
                          blame.bound_growth.empty()
                              ? ""
                              : fmt::format(" On these formulas the bound grows as {}.",
                                            blame.bound_growth)),
              {"place", "count", "grows as", "exceeds the claim", "source"}};
  for (const Blame::Line& line : blame.lines)
    table.rows.push_back({describe(line), figure(line.counts.back()), line.growth,
                          line.exceeds ? "yes" : "no", excerpt(line.text, 60)});
  if (blame.lines[0].where.file.empty()) {
    table.header.pop_back();
    for (auto& row : table.rows) row.pop_back();
  }
  return table;
}

// The bound is drawn through the first line's count at the start of the sizes that decide.
Plot line_plot(const Blame& blame, const BlameRequest& request, std::size_t from) {
  const std::vector<Measured>& series = request.series;
  const Axis axis = axis_of(series);
  Plot plot{"The busiest line of each group that grows alike.",
            axis.name == 'n' ? "variables n" : "clauses m", request.gauge.unit, true, true};
  for (std::size_t at = 0; at < blame.lines.size(); ++at) {
    const Blame::Line& line = blame.lines[at];
    if (at > 0 && line.growth == blame.lines[at - 1].growth) continue;
    Plot::Series& points = plot.series.emplace_back(Plot::Series{describe(line)});
    for (std::size_t i = 0; i < series.size(); ++i) {
      if (line.counts[i] > 0) points.points.push_back({axis.of(series[i].extent), line.counts[i]});
    }
  }
  if (const auto& bound = request.yardstick.bound()) {
    Plot::Series& curve =
        plot.series.emplace_back(Plot::Series{"the bound " + bound->text(), Plot::Style::bound});
    const double scale = std::log(std::max(blame.lines[0].counts[from], 1.0)) -
                         request.yardstick.log_value(series[from].extent);
    for (const Measured& each : series) {
      const double value = std::exp(scale + request.yardstick.log_value(each.extent));
      if (value >= 0.1 && value < 1e30) curve.points.push_back({axis.of(each.extent), value});
    }
  }
  return plot;
}

}  // namespace

std::string describe(const Blame::Line& line) { return describe(line.where); }

Blame blame_of(const BlameRequest& request) {
  const std::vector<Measured>& series = request.series;
  Blame blame;
  if (series.size() < 2) return blame;
  const std::size_t from = request.from.value_or(start_of_window(series));
  const Axis axis = axis_of(series);
  const double widening = std::log(axis.of(series.back().extent) / axis.of(series[from].extent));
  const double bound_gain = request.yardstick.log_value(series.back().extent) -
                            request.yardstick.log_value(series[from].extent);
  if (!(widening > 0)) return blame;
  const auto& bound = request.yardstick.bound();
  if (bound && !bound->superpolynomial())
    blame.bound_growth = power_text(axis.name, bound_gain / widening);

  auto lines = busiest_lines(request);
  for (auto& [line, place] : lines) {
    const double gain = std::log(line.counts.back() / std::max(line.counts[from], 1.0));
    line.exponent = gain / widening;
    // Without a bound, a line exceeds the claim if it keeps up with the busiest, which is
    // exponential.
    line.exceeds = request.contradicted && (bound ? gain - bound_gain >= std::log(least_excess)
                                                  : line.exponent >= 0.7 * lines[0].first.exponent);
  }
  std::ranges::stable_sort(lines, std::greater(), [](const auto& each) {
    return std::pair(each.first.exceeds, weight_of(each.first));
  });
  const auto is_exponential = [&](const Blame::Line& line, PlaceId place) {
    return line.exponent > 4 && growth_of(series, place, 2).best == GrowthClass::exponential;
  };
  if (request.contradicted && !lines.empty() &&
      ((bound && bound->superpolynomial()) || is_exponential(lines[0].first, lines[0].second)))
    put_the_branching_first(lines);
  for (std::size_t group = 0; group < groups_shown && !lines.empty(); ++group) {
    const auto [head, place] = lines.front();
    const std::string law =
        is_exponential(head, place)
            ? fmt::format(
                  "{:.3g}^{}",
                  std::pow(head.counts.back() / std::max(head.counts[from], 1.0),
                           1 / (axis.of(series.back().extent) - axis.of(series[from].extent))),
                  axis.name)
            : power_text(axis.name, head.exponent);
    std::size_t members = 0;
    std::erase_if(lines, [&, exponent = head.exponent, exceeds = head.exceeds](const auto& each) {
      const bool is_alike =
          std::abs(each.first.exponent - exponent) <= std::max(0.25, exponent / 8) &&
          each.first.exceeds == exceeds;
      if (is_alike && members++ < lines_of_a_group)
        blame.lines.emplace_back(each.first).growth = law;
      return is_alike;
    });
  }
  if (!blame.lines.empty())
    blame.exhibits = {line_table(blame, request), line_plot(blame, request, from)};
  return blame;
}

}  // namespace sataudit::complexity
