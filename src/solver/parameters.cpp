#include "solver/parameters.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit {
namespace {

bool allows(const Parameter& parameter, const std::string& value) {
  if (std::ranges::find(parameter.words, value) != parameter.words.end()) return true;
  const auto number = parse_number(value);
  if (!parameter.range || !number) return false;
  if (parameter.range->whole && !parse_integer(value)) return false;
  return *number >= parameter.range->low && *number <= parameter.range->high;
}

}  // namespace

std::string Parameter::allowed() const {
  std::vector<std::string> options = words;
  if (range) {
    options.push_back(fmt::format("a {}number from {} to {}", range->whole ? "whole " : "",
                                  range->low, range->high));
  }
  return join(options, " or ");
}

Parameters::Parameters(const std::vector<Parameter>& declared, const Settings& given) {
  std::vector<std::string> names;
  for (const Parameter& parameter : declared) {
    names.push_back(parameter.name);
    values_[parameter.name] = parameter.default_value;
  }
  for (const auto& [name, value] : given) {
    const auto parameter = std::ranges::find(declared, name, &Parameter::name);
    if (parameter == declared.end()) throw Error(unknown_name("parameter", name, names));
    if (!allows(*parameter, value)) {
      fail("parameter {} takes {}, not '{}'", name, parameter->allowed(), excerpt(value));
    }
    values_[name] = value;
    if (value != parameter->default_value) changed_[name] = value;
  }
}

std::int64_t Parameters::integer(const std::string& name) const {
  return parse_integer(text(name)).value();
}

double Parameters::number(const std::string& name) const {
  return parse_number(text(name)).value();
}

}  // namespace sataudit
