// Evidence as plain data, which report/ renders for the terminal, JSON and HTML. All strings are
// text: no renderer reads markup in them.
#pragma once

#include <string>
#include <variant>
#include <vector>

namespace sataudit {

struct Table {
  std::string caption;
  std::vector<std::string> header;
  std::vector<std::vector<std::string>> rows;
};

// Lines for a fixed-width font, such as a trace.
struct Listing {
  std::string caption;
  std::vector<std::string> lines;
};

// A matrix of cells, one character each: '#' kept, 'x' removed, '.' never there.
struct Grid {
  std::string caption;
  std::vector<std::string> rows;
  std::vector<int> blocks;  // sizes of the row and column groups of a square matrix, if it has any
};

struct Plot {
  struct Point {
    double x = 0;
    double y = 0;
    double low = 0;  // the interval around y; none unless low < high
    double high = 0;
    bool censored = false;  // y is only a lower bound
  };
  enum class Style {
    points,  // measurements, with error bars
    curve,   // a fit, with a band
    bound,   // a claim, dashed
  };
  struct Series {
    std::string name;
    Style style = Style::points;
    std::vector<Point> points;
  };

  std::string caption;
  std::string x_label;
  std::string y_label;
  bool log_x = false;
  bool log_y = false;
  std::vector<Series> series;
};

using Exhibit = std::variant<Table, Listing, Grid, Plot>;

}  // namespace sataudit
