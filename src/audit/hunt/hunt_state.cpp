// A checkpoint's `state` holds the largest number of variables, with the coverage on the lines
// after it, and then the three files of each finding, so it can be read wherever archive entries
// can.
#include "audit/hunt/hunt_state.hpp"

#include <array>
#include <charconv>

#include "audit/hunt/coverage.hpp"
#include "evidence/entry.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::audit {
namespace {

// An entry's further files may be binary, so they follow its certificate as lines "#NAME HEX".
std::string packed(const evidence::EntryText& text) {
  std::string result = text.certificate;
  for (const auto& [name, content] : text.extras) {
    result += "#" + name + " ";
    for (const char byte : content)
      result += fmt::format("{:02x}", static_cast<unsigned char>(byte));
    result += "\n";
  }
  return result;
}

evidence::EntryText unpacked(const std::string& finding, const std::string& formula,
                             std::string_view rest) {
  const std::vector<std::string_view> parts = split(rest, '#');
  evidence::EntryText text{finding, formula, std::string(parts.empty() ? "" : parts[0])};
  for (std::size_t i = 1; i < parts.size(); ++i) {
    const std::size_t gap = std::min(parts[i].find(' '), parts[i].size());
    std::string& content = text.extras[std::string(parts[i].substr(0, gap))];
    for (std::string_view hex = trim(parts[i].substr(gap)); hex.size() >= 2; hex.remove_prefix(2)) {
      unsigned char byte = 0;
      if (std::from_chars(hex.data(), hex.data() + 2, byte, 16).ptr != hex.data() + 2)
        fail("a file of a finding is damaged");
      content += static_cast<char>(byte);
    }
  }
  return text;
}

Checkpoint blank_checkpoint(const Target& target, const HuntOptions& options) {
  std::vector<std::string> words =
      target.arguments.empty() ? std::vector{target.name} : target.arguments;
  std::erase(words,
             "--learnt-wording");  // the checkpoints of earlier releases are named without it
  std::string campaign = "hunt " + shell_line(words);
  campaign += fmt::format(" --seed {}", options.seed);
  if (options.cases != 0) campaign += fmt::format(" --cases {}", options.cases);
  if (options.seconds != forever) campaign += fmt::format(" --time {}", options.seconds);
  for (const std::string& family : options.families) campaign += " --family " + family;
  if (options.max_variables != 0)
    campaign += fmt::format(" --max-variables {}", options.max_variables);
  if (options.timeout) campaign += fmt::format(" --timeout {}", *options.timeout);
  if (target.traits().randomised) campaign += fmt::format(" --min-failure {}", options.min_failure);
  if (options.oracle == Oracle::z3) campaign += " --oracle z3";
  if (options.literal) campaign += " --literal";
  if (options.first) campaign += " --first";
  return {.command = "hunt", .campaign = campaign, .shard = options.shard};
}

}  // namespace

HuntState state_in(const Checkpoint& checkpoint) {
  const std::vector<std::string>& texts = checkpoint.state;
  const auto largest =
      texts.size() % 3 == 1 ? parse_count(split(texts[0], '\n').at(0)) : std::nullopt;
  if (!largest) fail("its state is not that of a hunt");
  HuntState state{.next = checkpoint.next, .finished = checkpoint.finished};
  state.result.largest_variables = static_cast<int>(*largest);
  if (const std::size_t end = texts[0].find('\n'); end != std::string::npos)
    state.result.coverage = parse_coverage(texts[0].substr(end + 1));
  state.result.seconds = checkpoint.seconds;
  const auto read_total = [&](const std::string& name) -> std::uint64_t {
    if (checkpoint.totals.contains(name)) return checkpoint.totals.at(name);
    if (!name.ends_with("_checked")) fail("it has no total of {}", name);
    return 0;  // it is newer than the format
  };
  for (const auto& [name, total] : totals_of(state.result)) *total = read_total(name);
  state.shrink_tests = read_total("shrink_tests");
  for (std::size_t at = 1; at < texts.size(); at += 3) {
    evidence::Finding finding =
        evidence::from_entry(unpacked(texts[at], texts[at + 1], texts[at + 2]));
    if (const std::string problem = evidence::certificate_problem(finding); !problem.empty())
      throw Error(problem);
    state.best.add(std::move(finding));
  }
  return state;
}

HuntState resume_state(const Target& target, const HuntOptions& options) {
  if (options.checkpoints.empty()) return {};
  HuntState state;
  resume_checkpoint(options.checkpoints, blank_checkpoint(target, options), options.notice,
                    [&](const Checkpoint& checkpoint) { state = state_in(checkpoint); });
  return state.finished && !capabilities_of(target).repeatable ? HuntState() : state;
}

void save_state(const Target& target, const HuntOptions& options, const HuntState& state) {
  Checkpoint checkpoint = blank_checkpoint(target, options);
  checkpoint.finished = state.finished;
  checkpoint.next = state.next;
  checkpoint.seconds = state.result.seconds;
  for (const auto& [name, total] : totals_of(state.result)) checkpoint.totals[name] = *total;
  checkpoint.totals["shrink_tests"] = state.shrink_tests;
  checkpoint.state = {
      fmt::format("{}\n{}", state.result.largest_variables, to_text(state.result.coverage))};
  for (const evidence::Finding& finding : state.best.findings()) {
    const evidence::EntryText text = evidence::to_entry(finding);
    checkpoint.state.insert(checkpoint.state.end(), {text.finding, text.formula, packed(text)});
  }
  save_checkpoint(options.checkpoints, checkpoint);
}

}  // namespace sataudit::audit
