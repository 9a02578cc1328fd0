#include "solver/call_judge.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>

#include "solver/cadical.hpp"
#include "support/text.hpp"

namespace sataudit {
namespace {

// The interface lets a client fill in missing values as it likes, so only a tautology may rely on
// one.
bool holds_under(const std::vector<int>& clause, const Assignment& model) {
  return std::ranges::any_of(clause, [&](int each) { return model.is_true(Literal(each)); }) ||
         std::ranges::any_of(clause, [&](int each) { return std::ranges::count(clause, -each); });
}

std::string listed(const std::vector<int>& literals) {
  return excerpt(fmt::format("{}", fmt::join(literals, " ")), 80);
}

// What one solver object has been told.
class JudgedObject {
 public:
  void add(const std::vector<int>& clause) { clauses_.push_back(&clause); }
  void assume(const std::vector<int>& literals) {
    std::ranges::copy(literals, std::back_inserter(assumptions_));
  }
  void end_solve() { assumptions_.clear(); }

  // Fills in the outcome.
  std::optional<Fault> judge(const Reply& reply, const Deadline& deadline, Outcome& outcome) {
    take_answer(reply, outcome);
    if (outcome.answer == Answer::unknown && (reply.result != 0 || !reply.was_stopped)) {
      outcome.ending = Ending::no_answer;
      outcome.detail = fmt::format(
          "solve gave {}, {}", reply.result,
          reply.result == 0 ? "although nothing told it to stop" : "which is neither 10, 20 nor 0");
      return Fault::no_answer;
    }
    if (outcome.answer == Answer::sat) {
      const std::string broken = outcome.model ? broken_by(*outcome.model) : "";
      if ((!outcome.model || !broken.empty()) && !has_model(assumptions_, deadline))
        return Fault::wrong_sat;
      if (!broken.empty()) return breach(outcome, Fault::bad_model, broken);
    }
    if (outcome.answer == Answer::unsat &&
        (!reply.was_asked || has_model(reply.literals, deadline))) {
      if (has_model(assumptions_, deadline)) return Fault::wrong_unsat;
      outcome.internal.core = reply.literals;
      if (reply.was_asked)
        return breach(outcome, Fault::bad_core,
                      reply.literals.empty()
                          ? "it marks no assumption as failed, and the clauses alone have a model"
                          : "it marks only " + listed(reply.literals) + " as failed");
    }
    return judge_slip(reply, outcome);
  }

 private:
  static Fault breach(Outcome& outcome, Fault fault, std::string detail,
                      std::string signature = "") {
    outcome.detail = std::move(detail);
    outcome.signature = std::move(signature);
    return outcome.breach.emplace(fault);
  }

  static std::optional<Fault> judge_slip(const Reply& reply, Outcome& outcome) {
    if (reply.slip == Reply::Slip::other_sign)
      return breach(outcome, Fault::bad_model,
                    fmt::format("val({}) gives {} and val({}) gives {}, but the two must be equal",
                                -reply.asked, -reply.given, reply.asked, reply.given),
                    "the sign of val");
    if (reply.slip == Reply::Slip::other_number)
      return breach(outcome, Fault::bad_output,
                    fmt::format("val({0}) gives {1}, and not {0}, {2} or 0", reply.asked,
                                reply.given, -reply.asked),
                    "the number from val");
    if (reply.slip == Reply::Slip::long_clause)
      return breach(outcome, Fault::bad_output,
                    fmt::format("it hands out a learnt clause that does not end within the {} "
                                "asked for",
                                count_of(reply.asked, "literal")),
                    "the length of a learnt clause");
    return std::nullopt;
  }

  // Names an assumption or a clause that the model does not make true, if there is one.
  std::string broken_by(const Assignment& model) const {
    for (const int literal : assumptions_) {
      if (!model.is_true(Literal(literal)))
        return fmt::format("the assumption {} is not true in it", literal);
    }
    for (const std::vector<int>* clause : clauses_) {
      if (!holds_under(*clause, model))
        return fmt::format("no literal of the clause {} is true in it", listed(*clause));
    }
    return "";
  }

  bool has_model(const std::vector<int>& assumptions, const Deadline& deadline) {
    if (!oracle_) oracle_ = std::make_unique<IncrementalCadical>();
    for (; given_ < clauses_.size(); ++given_) oracle_->add(*clauses_[given_]);
    return oracle_->has_model(assumptions, deadline);
  }

  std::vector<const std::vector<int>*> clauses_;
  std::vector<int> assumptions_;
  std::unique_ptr<IncrementalCadical> oracle_;  // a model that checks needs none
  std::size_t given_ = 0;                       // clauses that the oracle has
};

}  // namespace

void take_answer(const Reply& reply, Outcome& outcome) {
  outcome.answer = reply.result == Reply::satisfiable     ? Answer::sat
                   : reply.result == Reply::unsatisfiable ? Answer::unsat
                                                          : Answer::unknown;
  if (outcome.answer != Answer::sat || !reply.was_asked) return;
  Assignment& model =
      outcome.model.emplace(reply.literals.empty() ? 0 : std::abs(reply.literals.back()));
  for (const int literal : reply.literals) model.set(Literal(literal));
}

void judge_solves(const detail::Replies& replies, std::size_t first, const Deadline& deadline,
                  const std::function<bool(FaultySolve)>& visit) {
  std::map<int, JudgedObject> objects;
  int current = 0;
  for (std::size_t at = 0, solves = 0; solves < replies.to_solves.size(); ++at) {
    const Call& call = replies.made.at(at);
    if (call.kind == Call::Kind::object) current = call.number;
    JudgedObject& object = objects[current];
    if (call.kind == Call::Kind::release) object = {};
    if (call.kind == Call::Kind::add) object.add(call.literals);
    if (call.kind == Call::Kind::assume || call.kind == Call::Kind::solve)
      object.assume(call.literals);
    if (call.kind != Call::Kind::solve) continue;
    Outcome outcome;
    const auto fault =
        solves >= first ? object.judge(replies.to_solves[solves], deadline, outcome) : std::nullopt;
    if (fault && !visit({at, *fault, std::move(outcome)})) return;
    object.end_solve();
    ++solves;
  }
}

}  // namespace sataudit
