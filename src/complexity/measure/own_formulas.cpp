#include "complexity/measure/own_formulas.hpp"

#include "support/command_words.hpp"
#include "support/parallel.hpp"
#include "support/subprocess.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

constexpr double seconds_to_generate = 60;
constexpr std::size_t largest_generated = 256 << 20;  // bytes

Formula run_generator(std::vector<std::string> words, int size, std::uint64_t seed) {
  for (std::string& word : words)
    word = substitute(word, {{"{n}", std::to_string(size)}, {"{seed}", std::to_string(seed)}});
  Subprocess child({.words = words});
  std::array<std::string, 2> streams;
  const auto keep = [&](Subprocess::Stream stream, std::string_view piece) {
    return (streams.at(static_cast<std::size_t>(stream)) += piece).size() <= largest_generated;
  };
  const Subprocess::Stop stop = child.pump({}, keep, Deadline::after(seconds_to_generate));
  Deadline().check();
  const std::string name = fmt::format("the generator '{}'", excerpt(shell_line(words), 100));
  if (stop == Subprocess::Stop::expired)
    fail("{} has not ended after {} s", name, seconds_to_generate);
  if (stop == Subprocess::Stop::sink_done)
    fail("{} prints more than {} MiB", name, largest_generated >> 20);
  if (const int status = child.finish().status; status != 0)
    fail("{} exits with status {}{}{}", name, status, trim(streams[1]).empty() ? "" : ": ",
         excerpt(last_lines(streams[1], 1)[0], 200));
  return parse_dimacs(std::move(streams[0]), "the output of " + name).formula;
}

}  // namespace

Workload generator_workload(const std::string& command) {
  if (command.find("{n}") == std::string::npos)
    fail("--generator needs {{n}} where its command takes the size");
  return {.name = fmt::format("the formulas of '{}'", command),
          .size_name = "the generator's size",
          .first = 4,
          .generate = [words = split_command(command)](
                          Random& random,
                          int size) { return run_generator(words, size, random.next() >> 34); },
          .varies = command.find("{seed}") != std::string::npos};
}

StudyResult measure_inputs(const Target& target, const Study& study, std::vector<Input> inputs) {
  for (Input& input : inputs) {
    if (!input.error.empty()) throw Error(input.error);
    if (input.formula.variables() == 0)
      fail("{}: a formula without variables has no size", input.name);
    if (!target.takes(input.formula)) input.formula = target.fitted(input.formula);
  }
  std::ranges::stable_sort(inputs, {}, [](const Input& each) { return each.formula.variables(); });
  StudyResult result{.rows = std::vector<Row>(inputs.size())};
  try {
    parallel_for(inputs.size(), study.jobs, [&](std::size_t i) {
      const Formula& formula = inputs[i].formula;
      if (study.progress)
        study.progress(fmt::format("file {} of {}: {}", i + 1, inputs.size(), inputs[i].name));
      try {
        result.rows[i] = {i, formula.variables(), formula.variables(), formula.size(),
                          take_reading(target, study.meter, formula,
                                       derive_seed(study.seed, formula.hash()), study.deadline)};
      } catch (const Error& error) {
        fail("{}: {}", inputs[i].name, error.what());
      }
    });
  } catch (const Expired&) {
    result.expired = true;
  }
  std::erase_if(result.rows, [](const Row& row) { return row.size == 0; });
  for (const Row& row : result.rows) {
    if (result.counter.empty()) result.counter = row.reading.counter;
  }
  return result;
}

}  // namespace sataudit::complexity
