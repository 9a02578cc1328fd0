// The tables and the plot of an Analysis and of a Scaling.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "complexity/fit/number_text.hpp"
#include "complexity/scale.hpp"

namespace sataudit::complexity {
namespace {

std::string law_name(Law law) {
  return law == Law::polynomial    ? "polynomial"
         : law == Law::exponential ? "exponential"
                                   : "logarithmic";
}

std::string law_formula(const FittedLaw& law) {
  const Line& line = law.line;
  if (law.law == Law::logarithmic) {
    return fmt::format("{} + {}*log2(size)", figure(line.intercept), figure(line.slope));
  }
  const std::string factor = figure(std::exp(line.intercept));
  if (law.law == Law::polynomial) return fmt::format("{}*size^{:.2f}", factor, line.slope);
  const double zeros = std::clamp(-std::log10(std::abs(line.slope)), 0.0, 9.0);
  return fmt::format("{}*{:.{}f}^size", factor, std::exp(line.slope), static_cast<int>(zeros) + 3);
}

bool single_runs(const Growth& growth) {
  return std::ranges::all_of(growth.sample.points, [](const Point& at) { return at.runs == 1; });
}

bool has_intervals(const Growth& growth) {
  return std::ranges::any_of(growth.sample.points,
                             [](const Point& at) { return at.internal.exists; });
}

std::string with_intervals(const std::string& name, const Growth& growth) {
  return has_intervals(growth) ? name + ", with 95% intervals" : name;
}

std::string measure_name(const Analysis& analysis) {
  if (single_runs(analysis.growth)) return analysis.labels.cost;
  return quantile_name(analysis.growth.quantile) + " " + analysis.labels.cost;
}

std::vector<Plot::Point> measured_points(const Growth& growth) {
  std::vector<Plot::Point> points;
  for (const Point& point : growth.sample.points) {
    const Interval cost = point.cost();
    const bool exists = point.internal.exists;
    points.push_back({point.size, cost.value, exists ? cost.low : 0, exists ? cost.high : 0,
                      point.level.at_least});
  }
  return points;
}

Plot::Series curve_of(const Growth& growth, const Fit& fit) {
  Plot::Series series{"", Plot::Style::curve};
  constexpr int segments = 24;
  const double span = growth.sample.points.back().size / growth.smallest;
  for (int i = 0; i <= segments; ++i) {
    const double size = growth.smallest * std::pow(span, static_cast<double>(i) / segments);
    const Interval cost = fit.cost(size);
    series.points.push_back({size, cost.value, cost.low, cost.high});
  }
  return series;
}

Plot::Series fitted_series(const Growth& growth, const Model& model) {
  Plot::Series series = curve_of(growth, growth.split > 0 ? model.of_smaller : model.fit);
  series.name = law_name(model.fit.best.law);
  if (growth.split > 0) series.name += " fit to sizes up to " + size_text(growth.split);
  return series;
}

// The law of the class; or, where that is undecided, the one that fits closer. Requires models.
const Fit& better_fit(const Growth& growth) {
  const Fit& polynomial = growth.polynomial().fit;
  const Fit& exponential = growth.exponential().fit;
  if (growth.best == GrowthClass::undecided)
    return exponential.best.misfit < polynomial.best.misfit ? exponential : polynomial;
  return growth.best == GrowthClass::exponential ? exponential : polynomial;
}

Plot solvers_plot(const Scaling& scaling) {
  Plot plot = growth_plot(scaling.analysis);
  std::erase_if(plot.series,
                [](const Plot::Series& series) { return series.style != Plot::Style::bound; });
  for (Plot::Series& bound : plot.series) bound.name += " of " + scaling.analysis.labels.title;
  std::vector<Plot::Series> all;
  for (const Analysis& solver : scaling.solvers) {
    const Growth& growth = solver.growth;
    if (solver.labels.cost != scaling.analysis.labels.cost) plot.y_label = "cost";
    all.push_back({solver.labels.title, Plot::Style::points, measured_points(growth)});
    if (growth.models.empty()) continue;
    all.back().name += ": " + law_formula(better_fit(growth).best);
    all.push_back(curve_of(growth, better_fit(growth)));
  }
  plot.series.insert(plot.series.begin(), all.begin(), all.end());
  plot.caption = "Measured cost, and the better fit of each solver.";
  return plot;
}

}  // namespace

Table size_table(const Analysis& analysis) {
  const Growth& growth = analysis.growth;
  const bool single = single_runs(growth);
  Table table{.caption = analysis.labels.title + ".",
              .header = {analysis.labels.size, measure_name(analysis)}};
  const bool intervals = has_intervals(growth);
  if (intervals) table.header.insert(table.header.end(), {"95% low", "high"});
  if (!single) table.header.insert(table.header.end(), {"runs", "censored"});
  if (growth.split > 0) {
    table.caption += fmt::format(" The last two columns are predicted from sizes up to {}.",
                                 size_text(growth.split));
    table.header.insert(table.header.end(), {"polynomial", "exponential"});
  }
  for (const Point& point : growth.sample.points) {
    const Interval cost = point.cost();
    std::vector<std::string> row{size_text(point.size),
                                 (point.level.at_least ? "> " : "") + figure(cost.value)};
    if (point.internal.exists) {
      row.insert(row.end(),
                 {figure(cost.low), (point.internal.is_open ? "> " : "") + figure(cost.high)});
    } else if (intervals) {
      row.insert(row.end(), 2, "");
    }
    if (!single)
      row.insert(row.end(), {std::to_string(point.runs), std::to_string(point.censored)});
    for (std::size_t law = 0; law < 2 && growth.split > 0; ++law) {
      const double predicted = std::exp(growth.models[law].of_smaller.best.log_cost(point.size));
      row.push_back(point.size <= growth.split ? ""
                    : predicted > 1e300        ? "> 1e300"
                                               : figure(predicted));
    }
    table.rows.push_back(std::move(row));
  }
  return table;
}

Table model_table(const Analysis& analysis) {
  Table table{.caption =
                  "Fits with 95% intervals, and how each law predicts the larger sizes from "
                  "the smaller.",
              .header = {"law", "fit", "exponent, base or gain", "prediction"}};
  for (const Model& model : analysis.growth.models) {
    std::string prediction(name_of(model.prediction));
    if (model.prediction != Model::Prediction::untested) {
      prediction += fmt::format(" (x {})", figure(model.ratio.value));
    }
    table.rows.push_back({law_name(model.fit.best.law), law_formula(model.fit.best),
                          interval_text(model.fit.parameter()), prediction});
  }
  return table;
}

Plot growth_plot(const Analysis& analysis) {
  const Growth& growth = analysis.growth;
  Plot plot{.caption = analysis.labels.title + ".",
            .x_label = analysis.labels.size,
            .y_label = measure_name(analysis),
            .log_x = growth.best != GrowthClass::exponential,
            .log_y = true,
            .series = {{with_intervals("measured", growth)}}};
  plot.series[0].points = measured_points(growth);
  for (const Model& model : growth.models) plot.series.push_back(fitted_series(growth, model));
  if (analysis.claim && !analysis.claim->curve.empty()) {
    Plot::Series bound{"claimed: " + analysis.claim->bound + ", scaled to the smallest sizes",
                       Plot::Style::bound};
    for (const auto& [size, cost] : analysis.claim->curve) bound.points.push_back({size, cost});
    plot.series.push_back(std::move(bound));
  }
  return plot;
}

Plot scaling_plot(const Scaling& scaling) {
  if (!scaling.solvers.empty()) return solvers_plot(scaling);
  Plot plot = growth_plot(scaling.analysis);
  const auto add = [&](const std::optional<Analysis>& analysis, const std::string& name) {
    if (analysis)
      plot.series.push_back({name, Plot::Style::points, measured_points(analysis->growth)});
  };
  if (scaling.one_run)
    plot.series[0].name = with_intervals("to reach a solution", scaling.analysis.growth);
  add(scaling.one_run, "one run, solved or not");
  add(scaling.worst, "the worst formula found");
  return plot;
}

Table solver_table(const Scaling& scaling) {
  Table table{.caption = "Each solver.", .header = {"solver", "growth", "fit", "exponent or base"}};
  if (scaling.analysis.claim) table.header.push_back(scaling.analysis.claim->bound);
  for (const Analysis& solver : scaling.solvers) {
    const Growth& growth = solver.growth;
    std::vector<std::string> row{solver.labels.title, std::string(name_of(growth.best)), "", ""};
    if (!growth.models.empty()) {
      row[2] = law_formula(better_fit(growth).best);
      row[3] = interval_text(better_fit(growth).parameter());
    }
    if (solver.claim) row.emplace_back(name_of(solver.claim->standing));
    table.rows.push_back(std::move(row));
  }
  return table;
}

Table champion_table(const Scaling& scaling) {
  const Labels& labels = scaling.analysis.labels;
  Table table{.caption = fmt::format("The worst formulas found, by {}.", labels.cost),
              .header = {labels.size, "clauses", "worst drawn", "changes tried", "worst found"}};
  for (const Champion& champion : scaling.champions) {
    const Reading& reading = champion.row.reading;
    table.rows.push_back({std::to_string(champion.row.size), std::to_string(champion.row.clauses),
                          figure(champion.start_cost), std::to_string(champion.steps),
                          std::isinf(reading.cost)
                              ? "unfinished"
                              : (reading.censored ? "> " : "") + figure(reading.cost)});
  }
  return table;
}

}  // namespace sataudit::complexity
