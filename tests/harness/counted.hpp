// Programs whose work is counted.
#pragma once

#include "complexity/measure/gauge.hpp"
#include "solver/external/count/source_map.hpp"
#include "solver/external/external.hpp"
#include "support/command_words.hpp"
#include "tests/harness/outside.hpp"

namespace sataudit::tests {

// One counted run of a command, on a formula of one clause that declares `variables` variables.
struct CountedRun {
  CountedRun(const std::string& command, int variables, const detail::Counting& request = {},
             Measure measure = Measure::loops)
      : work(complexity::measure_work(command_target({{}, command}), {.measure = measure},
                                      Formula(variables, {{variables}}), 1, request, 60, {})) {
    SourceMap map;
    for (const CountedUnit& unit : work.counts->units) {
      for (const auto& [place, count] : unit.counts) {
        const auto line = map.line_of(unit, place);
        if (!line || count <= by_text[map.text_of(*line)].second) continue;
        by_text[map.text_of(*line)] = {*line, count};
      }
    }
  }

  // The line whose source holds `mark`, with the count of its busiest place.
  std::pair<SourceLine, std::uint64_t> line_with(std::string_view mark) const {
    for (const auto& [text, line] : by_text) {
      if (text.find(mark) != std::string::npos) return line;
    }
    return {};
  }
  std::uint64_t at(std::string_view mark) const { return line_with(mark).second; }

  complexity::Work work;
  std::map<std::string, std::pair<SourceLine, std::uint64_t>> by_text;
};

inline std::string quoted_path(const Workspace& here, const std::string& name) {
  return shell_word(here.path(name).string());
}

}  // namespace sataudit::tests
