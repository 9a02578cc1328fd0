#include "audit/examine/neighbours.hpp"

#include <fmt/ranges.h>

#include "support/text.hpp"

namespace sataudit::audit {
namespace {

struct SmallChange {
  enum class Kind { drop_call, flip_literal, drop_literal } kind;
  std::size_t call = 0;
  std::size_t literal = 0;
};

std::string words_for(const Call& call) {
  if (call.kind != Call::Kind::add) return "the call " + std::string(trim(write_calls({call})));
  return call.literals.empty() ? "the empty clause"
                               : fmt::format("the clause {}", fmt::join(call.literals, " "));
}

}  // namespace

// A formula is changed as the sequence that adds its clauses and solves once.
std::vector<Neighbour> neighbours_of(const Case& input, std::size_t most) {
  using enum SmallChange::Kind;
  constexpr std::size_t most_literals = 5000;
  if (input.formula.literals().size() > most_literals || !input.text.empty()) return {};
  const Calls calls = input.calls.empty() ? detail::calls_of(input.formula) : input.calls;
  std::vector<SmallChange> changes;
  for (std::size_t call = 0; call < calls.size(); ++call) {
    if (call + 1 < calls.size()) changes.push_back({drop_call, call});
    for (std::size_t literal = 0; literal < calls[call].literals.size(); ++literal)
      changes.insert(changes.end(), {{flip_literal, call, literal}, {drop_literal, call, literal}});
  }
  Random(input.seed).shuffle(changes);
  changes.resize(std::min(changes.size(), most));

  std::vector<Neighbour> neighbours;
  for (const auto& [kind, call, literal] : changes) {
    Calls changed = calls;
    std::vector<int>& literals = changed[call].literals;
    if (kind == flip_literal) literals[literal] *= -1;
    if (kind == drop_literal)
      literals.erase(literals.begin() + static_cast<std::ptrdiff_t>(literal));
    const std::string old = words_for(calls[call]);
    std::string change = kind == drop_call
                             ? "without " + old
                             : fmt::format("with {} in place of {}", words_for(changed[call]), old);
    if (kind == drop_call) changed.erase(changed.begin() + static_cast<std::ptrdiff_t>(call));
    Formula formula = detail::last_formula(changed);
    formula.declare(input.formula.variables());
    neighbours.push_back(
        {input.calls.empty() ? input.with(std::move(formula)) : input.with(std::move(changed)),
         std::move(change)});
  }
  return neighbours;
}

}  // namespace sataudit::audit
