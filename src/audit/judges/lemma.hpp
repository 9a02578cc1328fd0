// The kind of claim that is a mathematical statement. It is checked case by case over a finite
// range, in exact arithmetic or by Z3.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "audit/claim.hpp"

namespace sataudit::audit {

struct LemmaCheck {
  std::uint64_t cases = 0;
  std::optional<std::string> exception;  // the first case in which the statement is false

  // Counts a case. describe() is called if it is the first exception.
  template <typename Describe>
  void expect(bool holds, Describe describe) {
    ++cases;
    if (!holds && !exception) exception = describe();
  }

  // Counts as a case that Z3 finds no model of `query`, whose models are the exceptions. Throws
  // Expired.
  void expect_no_model(const Formula& query, const std::string& exceptions,
                       const Deadline& deadline);

  // Adds the cases of another check.
  void add(const LemmaCheck& other);
};

// Proved, with the given evidence, which states the range; or refuted by the exception, which an
// audit lowers to `contradicted` unless a finding is added; or inconclusive without any case.
Ruling ruling_on(const LemmaCheck& check, const std::string& evidence);

// "(1 -2 3) (2 4)".
std::string in_brackets(const Formula& formula);

}  // namespace sataudit::audit
