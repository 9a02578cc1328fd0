// As text, with lines that start with "c" or "%" left out:
//   DRAT   LITERALS 0                d LITERALS 0
//   LRAT   ID LITERALS 0 HINTS 0     ID d IDS 0
// In binary a step starts with the byte 'a' or 'd', a deletion has no ID, and a number n is written
// as 2|n|, plus 1 if it is negative, in groups of seven bits from the lowest.
#include "checkers/proof_steps.hpp"

#include <algorithm>
#include <charconv>
#include <climits>
#include <utility>

namespace sataudit::checkers {
namespace {

struct Garbled {
  const char* cause;
};
constexpr const char* unfinished = "the proof ends within a step";

class StepReader {
 public:
  StepReader(std::string_view bytes, bool binary) : rest_(bytes), binary_(binary) {}

  ProofSteps read(bool is_lrat) {
    ProofSteps proof{is_lrat};
    try {
      for (skip_gaps(); !rest_.empty(); skip_gaps()) proof.steps.push_back(step(is_lrat));
    } catch (const Garbled& garbled) {
      proof.garbled = garbled.cause;
      proof.ends_early = garbled.cause == unfinished;
    }
    return proof;
  }

 private:
  ProofStep step(bool is_lrat) {
    ProofStep step;
    if (is_lrat && !binary_) step.id = number();
    step.deletes = take('d');
    if (binary_ && !step.deletes && !take('a'))
      throw Garbled{"a step starts with neither 'a' nor 'd'"};
    if (is_lrat && binary_ && !step.deletes) step.id = number();
    if (!is_lrat || !step.deletes) {
      while (const std::int64_t literal = number()) {
        if (literal > INT_MAX || literal < -INT_MAX) throw Garbled{"a literal is too large"};
        step.literals.push_back(static_cast<int>(literal));
      }
    }
    while (const std::int64_t id = is_lrat ? number() : 0) step.ids.push_back(id);
    return step;
  }

  void skip_gaps() {
    while (!binary_ && !rest_.empty()) {
      if (rest_[0] == 'c' || rest_[0] == '%') {
        rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size()));
      } else if (rest_[0] == ' ' || rest_[0] == '\n' || rest_[0] == '\t' || rest_[0] == '\r') {
        rest_.remove_prefix(1);
      } else {
        return;
      }
    }
  }

  bool take(char mark) {
    skip_gaps();
    const bool found = rest_.starts_with(mark);
    rest_.remove_prefix(found ? 1 : 0);
    return found;
  }

  std::int64_t number() {
    skip_gaps();
    if (rest_.empty() || (!binary_ && rest_ == "-")) throw Garbled{unfinished};
    std::int64_t value = 0;
    if (!binary_) {
      const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), value);
      if (error != std::errc() || value == INT64_MIN)
        throw Garbled{"something other than a number stands in a step"};
      rest_.remove_prefix(end - rest_.data());
      return value;
    }
    for (int shift = 0, more = 1; more != 0; shift += 7, rest_.remove_prefix(1)) {
      if (rest_.empty()) throw Garbled{unfinished};
      if (shift > 49) throw Garbled{"a number is too large"};
      value |= std::int64_t{rest_[0] & 0x7f} << shift;
      more = rest_[0] & 0x80;
    }
    return value % 2 == 0 ? value / 2 : -(value / 2);
  }

  std::string_view rest_;
  bool binary_;
};

std::string_view after_first_line(std::string_view bytes) {
  return bytes.substr(std::min(bytes.find('\n'), bytes.size() - 1) + 1);
}

std::string_view after_comments(std::string_view bytes) {
  while (!bytes.empty() && std::string_view("c%\r\n").find(bytes[0]) != bytes.npos)
    bytes = after_first_line(bytes);
  return bytes;
}

std::string foreign_format(std::string_view bytes) {
  for (const char* magic :
       {"\x1f\x8b", "BZh", "\3757zXZ", "\x28\xb5\x2f\xfd", "\x04\x22\x4d\x18"}) {
    if (bytes.starts_with(magic)) return "a compressed file";
  }
  bytes = after_comments(bytes);
  if (bytes.starts_with("pseudo-Boolean")) return "VeriPB";
  if (bytes.starts_with('o')) return "FRAT";
  if (bytes.starts_with("p ") || bytes.starts_with('i') || bytes.starts_with('q'))
    return "IDRUP or a related format";
  return "";
}

// The first line of text has one 0 in DRAT, and in LRAT two, or a "d" after a number.
bool starts_as_text_lrat(std::string_view bytes) {
  bytes = after_comments(bytes);
  const ProofSteps line = StepReader(bytes.substr(0, bytes.find('\n')), false).read(true);
  return line.steps.size() == 1 && line.garbled.empty() && line.steps[0].id > 0;
}

}  // namespace

std::vector<ProofSteps> read_proof(std::string_view bytes, std::size_t clauses) {
  if (bytes.starts_with("o proof DR")) bytes = after_first_line(bytes);  // as Glucose writes it
  std::vector<ProofSteps> readings(1);
  readings[0].foreign = foreign_format(bytes);
  if (!readings[0].foreign.empty()) return readings;
  const bool binary = bytes.find('\0') != bytes.npos
                          ? bytes[0] == 'a' || bytes[0] == 'd'
                          : bytes.starts_with('a') && !bytes.starts_with("a ");
  readings[0] = StepReader(bytes, binary).read(binary || starts_as_text_lrat(bytes));
  if (!readings[0].is_lrat) return readings;
  // Binary DRAT read as LRAT soon has an id that does not rise.
  auto last = static_cast<std::int64_t>(clauses);
  std::size_t rising = 0;
  for (const ProofStep& step : readings[0].steps) {
    if (!step.deletes && step.id <= std::exchange(last, step.id)) break;
    ++rising;
  }
  if (!binary) {
    if (rising == 0) readings[0] = {.foreign = "TraceCheck, or LRAT that repeats the formula"};
    return readings;
  }
  ProofSteps drat = StepReader(bytes, true).read(false);
  const bool is_whole_lrat = readings[0].garbled.empty() && rising == readings[0].steps.size();
  if (!is_whole_lrat && (drat.garbled.empty() || 2 * rising < drat.steps.size())) readings.clear();
  if (readings.empty() || drat.garbled.empty()) readings.push_back(std::move(drat));
  return readings;
}

}  // namespace sataudit::checkers
