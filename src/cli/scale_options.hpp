// The options of `scale`, and those that `audit` shares with it.
#pragma once

#include "cli/shared.hpp"
#include "complexity/csv/table_options.hpp"
#include "complexity/measure/gauge.hpp"
#include "complexity/scale.hpp"

namespace sataudit::cli {

// The options that go with a target, and the options that go with --from.
OptionList measuring_options();
OptionList table_options();

// What the options of --from say about the table. Throws Error.
complexity::TableOptions reading_options(const Arguments& arguments);

// Reads the claim, the quantile, the seed and the options for measuring. Throws Error.
complexity::ScaleOptions scale_options(const Arguments& arguments, Console& console);

// --count, --counter, --count-pattern and --generator, and what they say. Each getter throws Error.
OptionList counting_options();
complexity::GaugeChoice gauge_choice(const Arguments& arguments);
std::optional<complexity::Workload> own_family(const Arguments& arguments);

}  // namespace sataudit::cli
