// What an incremental solver has replied to a sequence of calls.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <optional>

#include "cnf/calls.hpp"

namespace sataudit {

// The reply to one solve.
struct Reply {
  static constexpr int satisfiable = 10;
  static constexpr int unsatisfiable = 20;

  // A breach of the interface that leaves the answer and the model as they are. If there are
  // several, the last in this list is kept.
  enum class Slip {
    none,
    other_number,  // val(asked) gave `given`, which is neither `asked`, its negation nor 0
    long_clause,   // a learnt clause had more than `asked` literals
    other_sign,    // val(asked) gave `given`, and the opposite for its negation
  };

  int result = 0;
  bool was_stopped = false;  // the callback has told it to stop
  bool was_asked = false;    // for its model or its core
  Slip slip = Slip::none;
  int asked = 0;
  int given = 0;
  std::vector<int> literals;  // the true ones in order of their variables, or the core
};

// Turns each call that depends on a reply into a plain one. The solver's process and sataudit both
// do so, and so agree on what was called.
class CallResolver {
 public:
  // Nothing if there has been no reply to go by.
  std::optional<Call> resolve(const Call& call) const {
    if (call.kind < Call::Kind::block) return call;
    if (call.kind == Call::Kind::relax) {
      Call solve{Call::Kind::solve, assumptions_};
      if (!core_.empty()) std::erase(solve.literals, core_[call.number % core_.size()]);
      return solve;
    }
    const bool blocks = call.kind == Call::Kind::block;
    Call plain{blocks ? Call::Kind::add : Call::Kind::solve};
    const auto variable_of = [](int literal) { return std::abs(literal); };
    for (const int literal : call.literals) {
      const auto found = std::ranges::lower_bound(model_, variable_of(literal), {}, variable_of);
      if (found != model_.end() && variable_of(*found) == variable_of(literal))
        plain.literals.push_back(blocks ? -*found : *found);
    }
    if (plain.literals.empty()) return std::nullopt;
    if (!blocks) plain.literals.back() *= -1;
    return plain;
  }

  void note(const Call& solve, const Reply& reply) {
    assumptions_ = solve.literals;
    core_.clear();
    if (reply.was_asked) (reply.result == Reply::satisfiable ? model_ : core_) = reply.literals;
  }

 private:
  std::vector<int> assumptions_;
  std::vector<int> model_;
  std::vector<int> core_;
};

namespace detail {

// A run is asked to fill this in through Run::internal. It does so even if it crashes or is
// stopped.
struct Replies {
  Calls made;  // plain ones, up to the first solve that got no reply
  std::vector<Reply> to_solves;
};

}  // namespace detail
}  // namespace sataudit
