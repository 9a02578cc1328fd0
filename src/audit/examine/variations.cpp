#include "audit/examine/variations.hpp"

#include "audit/examine/case_shrinker.hpp"
#include "cnf/dimacs.hpp"
#include "solver/external/learn/probes.hpp"
#include "solver/external/option_space.hpp"
#include "support/error.hpp"
#include "support/pattern.hpp"
#include "support/text.hpp"

namespace sataudit::audit {

Variations::Variations(Runner& runner) : runner_(runner) {
  const Target& target = runner.target();
  if (!target.options && !target.layouts) return;
  const Traits traits = target.traits();
  for (const Probe& probe : probes_for({traits.form, traits.max_variables})) {
    if (easy_.size() < 2) easy_.push_back(probe.formula);
  }
  if (target.options && !target.options->left_out().empty())
    runner.options().say(
        "these options are not drawn, as they set the solver's limits, output or rules: " +
        join(target.options->left_out(), " "));
  if (target.options && !target.options->unread().empty())
    runner.options().say(
        "these options are not drawn, as their lines have none of the forms --flag, --name=a|b "
        "and --name=1..100: " +
        join(target.options->unread(), " "));
}

void Variations::set_aside(const std::vector<std::string>& words) {
  const std::lock_guard lock(mutex_);
  set_aside_.insert(words.begin(), words.end());
}

void Variations::drop_set_aside(Case& input) {
  const std::lock_guard lock(mutex_);
  for (auto* words : {&input.options, &input.layout})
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

// A run that the machine has held up would say nothing, so it is repeated.
Outcome Variations::run_easy(const Formula& formula, const Case& input, const Deadline& deadline) {
  constexpr int most_runs = 3;
  const Run run = input.with(formula).settings(runner_.settings(deadline));
  Outcome outcome{.ending = Ending::timeout};
  for (int runs = 0; runs < most_runs && outcome.ending == Ending::timeout; ++runs) {
    const TimeLimits& limits = runner_.limits();
    outcome = runner_.target().solve(formula, run,
                                     runs == 1 ? limits.for_confirming() : limits.patience(0));
  }
  return outcome;
}

bool Variations::falls_short_when_easy(const Case& input, const Deadline& deadline) {
  return std::ranges::any_of(easy_, [&](const Formula& formula) {
    runner_.count_calls(1);
    return falls_short(run_easy(formula, input, deadline));
  });
}

// Every sequence is legal. But an option may bring rules of its own, such as declaring variables,
// and a library that then complains of its use is not at fault.
bool Variations::drops_a_stricter_interface(Case& input, const Outcome& outcome, double limit,
                                            const Deadline& deadline) {
  static const Pattern misuse(R"(\bAPI (usage|misuse|contract)|contract violat|misuse of)",
                              "a complaint", true);
  const auto complains = [](const Outcome& each) {
    return each.ending == Ending::crash && misuse.search(each.output);
  };
  if (input.calls.empty() || input.options.empty() || !complains(outcome)) return false;
  Case cause = input;
  shrink_words(cause.options,
               [&] { return complains(runner_.run(cause, runner_.settings(deadline), limit)); });
  if (!cause.options.empty())
    runner_.warn(
        "these options may bring rules of their own, as with them the library refuses legal "
        "calls: " +
        excerpt(join(cause.options, " "), 200));
  if (cause.options.size() == 1) set_aside(cause.options);
  input.options.clear();
  return true;
}

void Variations::draw(Case& input, bool with_layout) const {
  const Target& target = runner_.target();
  Random random(derive_seed(input.seed, "variations"));
  if (target.options) input.options = target.options->draw(random);
  for (int count = with_layout && target.layouts && random.coin() ? random.between(1, 3) : 0;
       count > 0; --count)
    input.layout.push_back(random.pick(well_formed_traits()));
}

JudgedRun Variations::run(Case& input, double limit, const Deadline& deadline,
                          std::optional<bool> constructed, double limit_for_much) {
  const Target& target = runner_.target();
  if (runner_.can().takes_calls && input.calls.empty())
    input = input.with(detail::calls_of(input.formula));
  if (!target.options && input.layout.empty())
    return runner_.run_and_classify(input, limit, deadline, constructed);

  std::call_once(plain_known_, [&] {
    if (easy_.empty()) return;
    const Outcome plain = run_easy(easy_[0], {}, deadline);
    gives_models_ = plain.model.has_value();
    gives_proofs_ = plain.proof_checked;
    // An incomplete solver, say, gives no answer on some.
    std::erase_if(easy_,
                  [&](const Formula& each) { return falls_short(run_easy(each, {}, deadline)); });
  });
  while (true) {
    drop_set_aside(input);
    const bool has_much = std::ranges::any_of(input.options, asks_for_much);
    JudgedRun seen = runner_.run_and_classify(
        input, has_much ? std::min(limit, limit_for_much) : limit, deadline, constructed);
    if (seen.fault == Fault::timeout && std::erase_if(input.options, asks_for_much) > 0) continue;
    if (drops_a_stricter_interface(input, seen.outcome, limit, deadline)) continue;
    if (!falls_short(seen.outcome)) return seen;
    if (!falls_short_when_easy(input, deadline)) {
      if (!seen.outcome.refused || input.layout.empty()) return seen;
      // Some traits are refused only in some files, such as one that ends with its header.
      Case cause = input;
      const auto is_refused = [&] {
        return runner_.run(cause, runner_.settings(deadline), limit).refused;
      };
      shrink_words(cause.layout, is_refused);
      if (!cause.layout.empty())
        runner_.warn("the solver does not take some files with the trait " + cause.layout.back());
      input.layout.clear();
      continue;
    }
    Case cause = input;
    for (auto* words : {&cause.layout, &cause.options})
      shrink_words(*words, [&] { return falls_short_when_easy(cause, deadline); });
    deadline.check();
    if (!cause.layout.empty()) {
      runner_.warn("the solver does not take files with the trait " + cause.layout.back());
      set_aside({cause.layout.back()});
    } else if (cause.options.size() == 1) {
      runner_.warn("this option is set aside, as the solver refuses it or it changes the output: " +
                   cause.options[0].substr(0, cause.options[0].find('=')));
      set_aside(cause.options);
    } else if (!cause.options.empty()) {  // they are refused only together
      std::erase(input.options, cause.options.back());
    } else {
      return seen;
    }
  }
}

std::optional<JudgedRun> Variations::run_as_written(Case& input, double limit) {
  const Deadline& deadline = runner_.options().deadline;
  input.layout = layout_of(input.text, input.formula);
  JudgedRun seen = runner_.run_and_classify(input, limit, deadline);
  if (!seen.fault || (seen.fault == Fault::wrong_unsat && runner_.target().traits().randomised))
    return std::nullopt;
  // Waiting for a hang takes long, and a run in strict DIMACS has shown how long it may take.
  const double short_limit = seen.fault == Fault::timeout ? runner_.limits().patience(0) : limit;
  for (const std::string& trait : input.layout) {
    const Case alone{input.formula, input.seed, input.options, {trait}};
    if (runner_.run_and_classify(alone, short_limit, deadline).fault != seen.fault) continue;
    input.layout = alone.layout;
    break;
  }
  return seen;
}

JudgedRun Variations::run_file(Case& input, const std::string& name, const std::string& text,
                               double limit) {
  constexpr std::size_t most_warnings = 5;
  const Target& target = runner_.target();
  const bool has_own_calls = !input.calls.empty();
  if (has_own_calls && !runner_.can().takes_calls)
    fail("it is a sequence of calls, which only a library under --ipasir can make");
  draw(input, false);
  JudgedRun strict = run(input, limit, runner_.options().deadline);
  if (strict.fault == Fault::timeout && !input.options.empty() && !runner_.limits().derived()) {
    // The user's limit is one on runs without options.
    Case plain = input;
    plain.options.clear();
    JudgedRun seen = runner_.run_and_classify(plain, limit, runner_.options().deadline);
    if (seen.fault) {
      input = std::move(plain);
      return seen;
    }
  }
  // A file of calls seldom says what was asked of the model, so the other questions are tried too.
  if (has_own_calls && std::ranges::count(input.calls, Call::Kind::ask, &Call::kind) == 0) {
    for (const Call::Asking asking : {Call::Asking::negations, Call::Asking::unnamed}) {
      if (strict.fault || strict.outcome.ending != Ending::answered) break;
      Case curious = input;
      curious.calls.insert(curious.calls.begin(), {Call::Kind::ask, {}, static_cast<int>(asking)});
      strict = runner_.run_and_classify(curious, limit, runner_.options().deadline);
    }
  }
  if (strict.fault || !runner_.can().reads_files || text.empty() || !target.takes(input.formula) ||
      text == to_dimacs(input.formula))
    return strict;
  input.text = text;
  const std::optional<JudgedRun> written = run_as_written(input, limit);
  if (written && target.layouts) return *written;
  if (written && layout_warnings_++ < most_warnings) {
    runner_.warn(
        fmt::format("the solver passes {} in strict DIMACS, but as that file is written{} it shows "
                    "the fault {}; "
                    "--layouts makes that a finding",
                    name, input.layout.empty() ? "" : " (" + join(input.layout, ", ") + ")",
                    name_of(written->fault.value_or(Fault::crash))));
  }
  input.text.clear();
  input.layout.clear();
  return strict;
}

}  // namespace sataudit::audit
