#include "audit/hunt/breeder.hpp"

#include "search/generate/generators.hpp"
#include "solver/external/option_space.hpp"

namespace sataudit::audit {
namespace {

// The ways to get a new formula, each as often as it is listed.
enum class FormulaChange { same_family, scramble, splice, mutate };
constexpr std::array formula_changes{FormulaChange::same_family, FormulaChange::same_family,
                                     FormulaChange::scramble,    FormulaChange::scramble,
                                     FormulaChange::splice,      FormulaChange::mutate,
                                     FormulaChange::mutate};

// The start of one sequence, and the end of another.
Calls crossed(const Calls& first, const Calls& second, Random& random) {
  Calls calls(first.begin(),
              first.end() - static_cast<std::ptrdiff_t>(random.below(first.size() / 2 + 1)));
  calls.insert(calls.end(),
               second.end() - 1 - static_cast<std::ptrdiff_t>(random.below(second.size() / 2 + 1)),
               second.end());
  return calls;
}

}  // namespace

std::optional<KeptCase> Breeder::breed(std::uint64_t index, std::uint64_t seed) const {
  Random random(derive_seed(seed, "breeding"));
  const Target& target = player_.runner().target();
  const std::shared_ptr<const KeptCase> parent = corpus_.pick(random);
  KeptCase child{parent->input, parent->plan, parent->satisfiable, parent->seconds};
  const bool keeps_formula = target.options && random.one_in(4);
  if (!keeps_formula && !child.input.calls.empty() && random.one_in(3)) {
    const auto other = random.coin() ? parent : corpus_.pick(random);
    child.input = child.input.with(crossed(child.input.calls, other->input.calls, random));
    child.satisfiable.reset();
    child.seconds += other->seconds;
  } else if (!keeps_formula || has_any(child.input.formula, player_.runner().barred())) {
    search::Generated made = new_formula(child, index, random);
    const Form form = target.traits().form;
    if (form == Form::two && !has_form(made.formula, form)) return std::nullopt;
    if (!has_form(made.formula, form)) made.formula = convert(made.formula, form);
    if (made.formula.variables() > most_variables_) return std::nullopt;
    std::optional<Case> input = player_.case_from(std::move(made.formula), seed);
    if (!input) return std::nullopt;
    child.input = std::move(*input);
    child.satisfiable = made.satisfiable;
  }
  child.input.seed = seed;
  child.input.options = parent->input.options;
  if (target.options && (keeps_formula || random.coin()))
    change_options(child.input.options, random);
  return child;
}

search::Generated Breeder::new_formula(KeptCase& child, std::uint64_t index, Random& random) const {
  const Formula& formula = child.input.formula;
  const FormulaChange change = random.pick(formula_changes);
  if (change == FormulaChange::same_family) {  // and up to one size step away
    const std::vector<int>& levels = cases_.levels(child.plan.family);
    const int level =
        static_cast<int>(std::ranges::lower_bound(levels, child.plan.variables) - levels.begin());
    const int step = random.between(-1, 1);
    child.plan = cases_.plan(
        child.plan.family, std::clamp(level + step, 0, static_cast<int>(levels.size()) - 1), index);
    if (step > 0) child.seconds *= 2;
    return cases_.make(child.plan, index);
  }
  if (change == FormulaChange::scramble)
    return {search::scrambled(formula, random), child.satisfiable};
  if (change == FormulaChange::splice) {
    const std::shared_ptr<const KeptCase> other = corpus_.pick(random);
    child.seconds += other->seconds;
    return {search::spliced(formula, other->input.formula, random)};
  }
  Formula changed = search::mutate(formula, random);
  for (int more = (1 << random.between(0, 3)) - 1; more > 0; --more)
    changed = search::mutate(changed, random);
  return {std::move(changed)};
}

// Takes some options from a fresh draw or from another case of the corpus, and drops some.
void Breeder::change_options(std::vector<std::string>& options, Random& random) const {
  const auto name_of = [](std::string_view word) { return word.substr(0, word.find('=')); };
  std::vector<std::string> others = random.coin() ? corpus_.pick(random)->input.options
                                                  : player_.runner().target().options->draw(random);
  const std::size_t one_in = std::size_t{1} << random.between(0, 3);
  std::erase_if(others, [&](const std::string&) { return !random.one_in(one_in); });
  std::erase_if(options, [&](const std::string& word) {
    return random.one_in(3 * one_in) || std::ranges::count(others, name_of(word), name_of) > 0;
  });
  std::ranges::move(others, std::back_inserter(options));
}

}  // namespace sataudit::audit
