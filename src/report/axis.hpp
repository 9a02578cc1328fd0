// The scale and ticks of one axis of a Plot, shared by its SVG and terminal renderings.
#pragma once

#include <string>
#include <vector>

#include "support/exhibit.hpp"

namespace sataudit::report {

class Axis {
 public:
  // The axis spans all of `values` that it can show.
  Axis(const std::vector<double>& values, bool logarithmic);

  // False for a value that is not finite, or not positive on a logarithmic axis.
  bool shows(double value) const;
  // 0 at the low end and 1 at the high end; far outside that for a value that it cannot show.
  double place(double value) const;
  // At most `most` round values within the axis, rising.
  std::vector<double> ticks(int most) const;

 private:
  bool logarithmic_;
  double low_ = 0;  // of the logarithm, on a logarithmic axis
  double high_ = 1;
};

Axis x_axis(const Plot& plot);
// Measurements set the range. Curves and bounds may widen it by a third, and are cut off there.
Axis y_axis(const Plot& plot);

// "250", "0.05", "2e6".
std::string tick_label(double value);

}  // namespace sataudit::report
