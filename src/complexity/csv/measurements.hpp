// Anyone's measurements, read from a table as spreadsheets, scripts and benchmarking tools save it.
//
// Nothing that a verdict rests on is guessed in silence. What the table leaves open is either an
// Error, or is decided with a note; both name the option that settles it.
#pragma once

#include <string>
#include <vector>

#include "complexity/csv/series.hpp"
#include "complexity/csv/table_options.hpp"

namespace sataudit::complexity {

struct Measurements {
  std::string name;  // of the file
  std::string size_name;
  std::vector<Series> series;  // at least one, in the order of the table
  std::vector<std::string> notes;
};

// Throws Error with a message of the form "NAME:LINE: cause".
Measurements parse_measurements(std::string bytes, const std::string& name,
                                TableOptions options = {});

}  // namespace sataudit::complexity
