// What becomes of a table that is given as text.
#pragma once

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "complexity/csv/measurements.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {

using Runs = std::vector<Observation>;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

inline Runs runs_in(const std::string& text, const TableOptions& options = {}) {
  const Measurements table = parse_measurements(text, "t.csv", options);
  EXPECT_EQ(table.series.size(), 1) << text;
  return table.series.at(0).runs;
}

template <typename Field>
std::vector<Field> each_of(const Runs& runs, Field Observation::*field) {
  std::vector<Field> values;
  values.reserve(runs.size());
  for (const Observation& run : runs) values.push_back(run.*field);
  return values;
}

inline std::vector<double> costs_in(const std::string& text, const TableOptions& options = {}) {
  return each_of(runs_in(text, options), &Observation::cost);
}

inline std::vector<double> sizes_in(const std::string& text, const TableOptions& options = {}) {
  return each_of(runs_in(text, options), &Observation::size);
}

// A character a run: '.' if it finished, and else 'x'.
inline std::string marks_of(const Runs& runs) {
  std::string marks;
  for (const Observation& run : runs) marks += run.censored ? 'x' : '.';
  return marks;
}

inline std::string marks_in(const std::string& text, const TableOptions& options = {}) {
  return marks_of(runs_in(text, options));
}

// Such as "old ..x", for each solver.
inline std::vector<std::string> solvers_in(const std::string& text,
                                           const TableOptions& options = {}) {
  std::vector<std::string> solvers;
  for (const Series& series : parse_measurements(text, "t.csv", options).series)
    solvers.push_back(series.solver + " " + marks_of(series.runs));
  return solvers;
}

inline std::string notes_on(const std::string& text, const TableOptions& options = {}) {
  return join(parse_measurements(text, "t.csv", options).notes, "\n");
}

// Empty if the table is read.
inline std::string refusal_of(const std::string& text, const TableOptions& options = {}) {
  try {
    parse_measurements(text, "t.csv", options);
    return "";
  } catch (const Error& error) {
    return error.what();
  }
}

}  // namespace sataudit::complexity
