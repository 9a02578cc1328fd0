#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace sataudit {

enum class Fault {
  wrong_sat,
  wrong_unsat,
  bad_model,
  crash,
  timeout,
  no_answer,
  bad_output,
  bad_proof,
  bad_core
};

inline constexpr std::array all_faults{Fault::wrong_sat,  Fault::wrong_unsat, Fault::bad_model,
                                       Fault::crash,      Fault::timeout,     Fault::no_answer,
                                       Fault::bad_output, Fault::bad_proof,   Fault::bad_core};

// "wrong-sat" and so on.
std::string_view name_of(Fault fault);
std::optional<Fault> parse_fault(std::string_view name);

// What the solver did, to follow its name in a sentence.
std::string_view describe(Fault fault);

}  // namespace sataudit
