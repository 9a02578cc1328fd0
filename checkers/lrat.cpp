// A proof is a list of steps. The formula's clauses have the ids 1, 2, 3 ... in their order.
//
//   ID LITERALS 0 HINTS 0    adds a clause; the hints are ids of live clauses
//   ID d IDS 0               deletes clauses
//
// To check an added clause, assume that all its literals are false. Each hint must then have one
// literal left, which becomes true, until a hint has none left: a contradiction. So every model of
// the live clauses satisfies the new one, and if that is the empty clause there is no model.
#include "checkers/lrat.hpp"

#include <charconv>
#include <cstdint>
#include <cstdlib>
#include <stdexcept>
#include <unordered_map>
#include <vector>

namespace sataudit::checkers {
namespace {

using Number = std::int64_t;
using Numbers = std::vector<Number>;

void require(bool condition, const char* otherwise) {
  if (!condition) throw std::invalid_argument(otherwise);
}

class LratChecker {
 public:
  LratChecker(const Formula& formula, std::string_view proof)
      : rest_(proof), highest_(highest_variable(formula)) {
    for (const Clause clause : formula) {
      Numbers& literals = live_[++last_id_];
      for (const Literal literal : clause) literals.push_back(code_of(literal.dimacs()));
    }
  }

  // Returns once the empty clause is derived; throws otherwise.
  void run() {
    while (true) {
      require(!at_end(), "the proof ends without deriving the empty clause");
      const Number id = number();
      if (!at_end() && rest_.front() == 'd') {
        rest_.remove_prefix(1);
        for (const Number deleted : numbers()) live_.erase(deleted);
        continue;
      }
      require(id > last_id_, "clause ids must increase");
      last_id_ = id;
      Numbers clause = numbers();
      for (Number& literal : clause) literal = code_of(literal);
      require_implied(clause, numbers());
      if (clause.empty()) return;
      live_[id] = clause;
    }
  }

  std::size_t line() const { return line_; }

 private:
  bool at_end() {
    while (!rest_.empty() && std::string_view(" \t\r\n").find(rest_.front()) != rest_.npos) {
      if (rest_.front() == '\n') ++line_;
      rest_.remove_prefix(1);
    }
    return rest_.empty();
  }

  Number number() {
    require(!at_end(), "the proof is cut short");
    const std::string_view word = rest_.substr(0, rest_.find_first_of(" \t\r\n"));
    Number value = 0;
    const auto parsed = std::from_chars(word.data(), word.data() + word.size(), value);
    require(parsed.ec == std::errc() && parsed.ptr == word.data() + word.size(), "not a number");
    rest_.remove_prefix(word.size());
    return value;
  }

  // Up to the closing 0.
  Numbers numbers() {
    Numbers list;
    for (Number value = number(); value != 0; value = number()) list.push_back(value);
    return list;
  }

  // Variables are numbered anew from 1 as they come, so that a high variable number costs no
  // memory. A literal is twice its variable, plus 1 if it is negated; so ^ 1 negates it.
  Number code_of(Number literal) {
    require(-highest_ <= literal && literal <= highest_, "a variable that the formula lacks");
    const Number variable =
        variables_.try_emplace(std::abs(literal), variables_.size() + 1).first->second;
    is_false_.resize(2 * variables_.size() + 2);
    return 2 * variable + (literal < 0 ? 1 : 0);
  }

  void make_false(Number literal) {
    is_false_[literal] = true;
    falsified_.push_back(literal);
  }

  void require_implied(const Numbers& clause, const Numbers& hints) {
    for (const Number literal : falsified_) is_false_[literal] = false;
    falsified_.clear();
    for (const Number literal : clause) make_false(literal);
    for (const Number hint : hints) {
      require(hint > 0, "a RAT step, which this checker does not take");
      require(live_.contains(hint), "a hint names no live clause");
      Number left = 0;
      for (const Number literal : live_.at(hint)) {
        if (is_false_[literal]) continue;
        require(left == 0 || left == literal, "a hint has more than one literal left");
        left = literal;
      }
      if (left == 0) return;
      make_false(left ^ 1);
    }
    require(false, "the hints lead to no contradiction");
  }

  std::string_view rest_;
  std::size_t line_ = 1;
  Number last_id_ = 0;
  std::unordered_map<Number, Numbers> live_;
  Number highest_;
  std::unordered_map<Number, Number> variables_;
  std::vector<bool> is_false_;  // by code
  Numbers falsified_;
};

}  // namespace

ProofCheck check_lrat(const Formula& formula, std::string_view proof) {
  LratChecker checker(formula, proof);
  try {
    checker.run();
    return {true, ""};
  } catch (const std::invalid_argument& refusal) {
    return {false, "line " + std::to_string(checker.line()) + ": " + refusal.what()};
  }
}

}  // namespace sataudit::checkers
