#include "solver/fault.hpp"

namespace sataudit {
namespace {

struct FaultWords {
  std::string_view name;
  std::string_view description;
};

constexpr std::array<FaultWords, all_faults.size()> fault_words{{
    {"wrong-sat", "calls an unsatisfiable formula satisfiable"},
    {"wrong-unsat", "calls a satisfiable formula unsatisfiable"},
    {"bad-model", "gives a model that does not satisfy the formula"},
    {"crash", "crashes"},
    {"timeout", "does not finish in time"},
    {"no-answer", "ends without an answer that can be read"},
    {"bad-output", "breaks the SAT Competition's rules on output"},
    {"bad-proof", "writes a proof that does not check"},
    {"bad-core", "gives a core under which the clauses have a model"},
}};

}  // namespace

std::string_view name_of(Fault fault) {
  return fault_words.at(static_cast<std::size_t>(fault)).name;
}

std::optional<Fault> parse_fault(std::string_view name) {
  for (const Fault fault : all_faults) {
    if (name_of(fault) == name) return fault;
  }
  return std::nullopt;
}

std::string_view describe(Fault fault) {
  return fault_words.at(static_cast<std::size_t>(fault)).description;
}

}  // namespace sataudit
