// What a paper can tell about one of its algorithms, so that more can be proved than running it
// shows. The algorithm must be deterministic, never reject a satisfiable formula, and be monotone:
// if it accepts a formula, it accepts every part of it. Its answer must not depend on the names and
// signs of variables, or on order.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "evidence/theorem.hpp"
#include "search/encode/symbolic_formula.hpp"
#include "search/enumerate/cores.hpp"

namespace sataudit::audit {

// Which of the formulas that the algorithm accepts must satisfy the constraints of an encoding.
enum class Encode {
  every_formula,
  // For each counterexample, some counterexample with no more variables and no more clauses, in all
  // its renamings. Lemmas may rule out the rest.
  counterexamples,
};

// One case of a proof that the algorithm accepts no core of some size.
struct CoreCase {
  std::string name;  // of its cores, in the plural
  search::CoreSpace space;
  // Whether a core of the space leaves the case open; that is no counterexample. If not set, the
  // algorithm runs on the core, and one that it accepts is a counterexample.
  std::function<bool(const search::ShortFormula&, const Deadline&)> survives;
};

struct Theory {
  int least_width = 1;  // the algorithm takes clauses of this many to three literals

  // Adds constraints that can be met just if the algorithm accepts the chosen formula.
  std::function<void(const search::SymbolicFormula&, Encode)> require_accepted;
  std::vector<std::string> query_lemmas;  // what Encode::counterexamples rests on
  int quick_variables = 0;                // up to so many, a query takes seconds
  int query_variables = 0;                // above so many, enumerating cores is quicker

  // If there is a counterexample within some numbers of variables and clauses, then the algorithm
  // also accepts a core of this space within them. The two sizes are set later.
  search::CoreSpace cores;
  std::vector<std::string> core_lemmas;  // the lemmas that justify `cores`
  int quick_clauses = 0;                 // up to so many, the enumeration takes seconds

  // If set, these cases take the place of `cores` from `cases_from` clauses on, where variables
  // have no limit. If the smallest accepted core has so many clauses, one of the cases is left
  // open.
  std::function<std::vector<CoreCase>(int clauses)> cases;
  int cases_from = 0;

  // The `bounds` that a long run of `minimum --json` printed, as a JSON object; or nothing.
  std::string_view stored;

  std::optional<evidence::CoqAlgorithm> coq;
};

}  // namespace sataudit::audit
