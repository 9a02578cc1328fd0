#include "audit/examine/variations.hpp"

#include "cnf/dimacs.hpp"
#include "solver/external/option_space.hpp"
#include "solver/external/probes.hpp"
#include "support/text.hpp"

namespace sataudit::audit {

Variations::Variations(Runner& runner) : runner_(runner) {
  const Target& target = runner.target();
  if (!target.options && !target.layouts) return;
  const Traits traits = target.traits();
  for (const Probe& probe : probes_for({{traits.form, traits.max_variables}})) {
    if (easy_.size() < 2) easy_.push_back(probe.formula);
  }
  if (target.options && !target.options->left_out().empty())
    runner.options().say("not drawn, as they set its limits or its output: " +
                         join(target.options->left_out(), " "));
}

void Variations::set_aside(const std::vector<std::string>& words) {
  const std::lock_guard lock(mutex_);
  set_aside_.insert(words.begin(), words.end());
}

void Variations::drop_set_aside(Conditions& conditions) {
  const std::lock_guard lock(mutex_);
  for (auto* words : {&conditions.options, &conditions.layout})
    std::erase_if(*words, [&](const std::string& word) { return set_aside_.contains(word); });
}

// A wrong answer, a bad proof, a death or a hang is no way of refusing.
bool Variations::falls_short(const Outcome& outcome) const {
  if (outcome.ending != Ending::answered)
    return outcome.refused || outcome.ending == Ending::no_answer;
  if (outcome.bad_proof && outcome.bad_proof->bytes.empty()) return true;
  return outcome.answer == Answer::unknown || outcome.breach == Fault::bad_output ||
         (gives_proofs_ && !outcome.proof_checked) ||
         (gives_models_ && outcome.answer == Answer::sat && !outcome.model);
}

bool Variations::falls_short_when_easy(const Conditions& conditions, const Deadline& deadline) {
  return std::ranges::any_of(easy_, [&](const Formula& formula) {
    runner_.count_calls(1);
    return falls_short(runner_.target().solve(formula, runner_.settings(conditions, deadline),
                                              runner_.limits().patience(0)));
  });
}

Variations::Tried Variations::run(const Formula& formula, std::uint64_t seed, bool with_layout,
                                  double limit, const Deadline& deadline,
                                  std::optional<bool> constructed) {
  const Target& target = runner_.target();
  Conditions conditions{seed};
  if (!target.options && !(with_layout && target.layouts))
    return {conditions,
            runner_.run_and_classify(formula, conditions, limit, deadline, constructed)};

  std::call_once(plain_known_, [&] {
    if (easy_.empty()) return;
    const Outcome plain =
        target.solve(easy_[0], {.deadline = deadline}, runner_.limits().for_confirming());
    gives_models_ = plain.model.has_value();
    gives_proofs_ = plain.proof_checked;
    // An incomplete solver, say, gives no answer on some.
    std::erase_if(easy_, [&](const Formula& each) {
      return falls_short(
          target.solve(each, {.deadline = deadline}, runner_.limits().for_confirming()));
    });
  });
  Random random(derive_seed(seed, "variations"));
  if (target.options) conditions.options = target.options->draw(random);
  for (int count = with_layout && target.layouts && random.coin() ? random.between(1, 3) : 0;
       count > 0; --count)
    conditions.layout.push_back(random.pick(well_formed_traits()));
  while (true) {
    drop_set_aside(conditions);
    JudgedRun seen = runner_.run_and_classify(formula, conditions, limit, deadline, constructed);
    if (seen.fault == Fault::timeout && std::erase_if(conditions.options, asks_for_much) > 0)
      continue;
    if (!falls_short(seen.outcome)) return {conditions, std::move(seen)};
    if (!falls_short_when_easy(conditions, deadline)) {
      if (!seen.outcome.refused || conditions.layout.empty()) return {conditions, std::move(seen)};
      // Some traits are refused only in some files, such as one that ends with its header.
      Conditions cause = conditions;
      const auto is_refused = [&] {
        return runner_.run(formula, runner_.settings(cause, deadline), limit).refused;
      };
      shrink_words(cause.layout, is_refused);
      if (!cause.layout.empty())
        runner_.warn("it does not take some files with the trait " + cause.layout.back());
      conditions.layout.clear();
      continue;
    }
    Conditions cause = conditions;
    for (auto* words : {&cause.layout, &cause.options})
      shrink_words(*words, [&] { return falls_short_when_easy(cause, deadline); });
    deadline.check();
    if (!cause.layout.empty()) {
      runner_.warn("it does not take files with the trait " + cause.layout.back());
      set_aside({cause.layout.back()});
    } else if (cause.options.size() == 1) {
      runner_.warn("set aside, as it is refused or changes the output: " +
                   cause.options[0].substr(0, cause.options[0].find('=')));
      set_aside(cause.options);
    } else if (!cause.options.empty()) {  // only together
      std::erase(conditions.options, cause.options.back());
    } else {
      return {conditions, std::move(seen)};
    }
  }
}

std::optional<Variations::Tried> Variations::run_as_written(const Formula& formula,
                                                            const std::string& text,
                                                            Conditions conditions, double limit,
                                                            const Deadline& deadline) {
  const Target& target = runner_.target();
  const bool is_batch = std::ranges::count(target.arguments, "--batch") +
                            std::ranges::count(target.arguments, "--python") >
                        0;
  if (target.kind != TargetKind::command || is_batch || text.empty() || !target.takes(formula) ||
      text == to_dimacs(formula))
    return std::nullopt;
  conditions.text = text;
  conditions.layout = layout_of(text, formula);
  JudgedRun seen = runner_.run_and_classify(formula, conditions, limit, deadline);
  if (!seen.fault || (seen.fault == Fault::wrong_unsat && target.traits().randomised))
    return std::nullopt;
  // Waiting for a hang takes long, and a run in strict DIMACS has shown how long it may take.
  const double short_limit = seen.fault == Fault::timeout ? runner_.limits().patience(0) : limit;
  for (const std::string& trait : conditions.layout) {
    const Conditions alone{conditions.seed, conditions.options, {trait}};
    if (runner_.run_and_classify(formula, alone, short_limit, deadline).fault != seen.fault)
      continue;
    conditions.layout = alone.layout;
    break;
  }
  return Tried{std::move(conditions), std::move(seen)};
}

Variations::Tried Variations::run_file(const Formula& formula, const std::string& name,
                                       const std::string& text, std::uint64_t seed, double limit) {
  constexpr std::size_t most_warnings = 5;
  const Deadline& deadline = runner_.options().deadline;
  Tried strict = run(formula, seed, false, limit, deadline);
  if (strict.run.fault) return strict;
  std::optional<Tried> written = run_as_written(formula, text, strict.conditions, limit, deadline);
  if (!written) return strict;
  if (runner_.target().layouts) return std::move(*written);
  if (layout_warnings_++ < most_warnings) {
    const Layout& layout = written->conditions.layout;
    runner_.warn(fmt::format(
        "it passes {} in strict DIMACS, but as that file is written{} it shows the fault {}; "
        "--layouts makes that a finding",
        name, layout.empty() ? "" : " (" + join(layout, ", ") + ")",
        name_of(written->run.fault.value_or(Fault::crash))));
  }
  return strict;
}

}  // namespace sataudit::audit
