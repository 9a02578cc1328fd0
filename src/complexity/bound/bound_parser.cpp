// Recursive descent over bounds as people write them, typed or pasted from a paper.

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numbers>

#include "complexity/bound/bound.hpp"
#include "support/encoding.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::complexity {
namespace {

using Operation = Bound::Operation;

// Typography and LaTeX in plain spelling: "m³·log m" becomes "m^3*log m".
std::string plain_spelling(std::string_view text) {
  constexpr std::array<std::string_view, 12> superscripts{"⁰", "¹", "²", "³", "⁴", "⁵",
                                                          "⁶", "⁷", "⁸", "⁹", "ⁿ", "ᵐ"};
  std::string result;
  for (bool in_exponent = false; !text.empty();) {
    const auto* found = std::ranges::find_if(
        superscripts, [&](std::string_view each) { return text.starts_with(each); });
    const bool raised = found != superscripts.end();
    if (raised) {
      result += in_exponent ? "" : "^()";
      result.insert(result.end() - 1, "0123456789nm"[found - superscripts.begin()]);
    } else {
      result += text[0];
    }
    text.remove_prefix(raised ? found->size() : 1);
    in_exponent = raised;
  }
  return substitute(result, {{"**", "^"},
                             {"·", "*"},
                             {"⋅", "*"},
                             {"×", "*"},
                             {"\\cdot", "*"},
                             {"\\", " "},
                             {"√", "sqrt "},
                             {"{", "("},
                             {"}", ")"},
                             {"$", ""}});
}

class BoundParser {
 public:
  explicit BoundParser(std::string_view text)
      : given_(text), plain_(plain_spelling(decode_text(std::string(text)))), rest_(plain_) {}

  std::vector<Bound::Step> parse() {
    // The length also limits the depth of the recursion.
    if (plain_.size() > 300) complain("it is longer than 300 characters");
    if (!take("O*") && !take("O")) take("Θ");
    sum();
    if (!trim(rest_).empty()) expected("an operator");
    return steps_;
  }

 private:
  [[noreturn]] void complain(const std::string& cause) const {
    fail(
        "cannot read the bound '{}': {}. Write it in n (variables) and m (clauses), such as n*m, "
        "m^3*log(m) or (4/3)^n",
        excerpt(given_), cause);
  }

  [[noreturn]] void expected(std::string_view what) const {
    const std::string_view rest = trim(rest_);
    complain(fmt::format("expected {} at {}", what,
                         rest.empty() ? "the end" : "'" + excerpt(rest, 20) + "'"));
  }

  bool take(std::string_view token) {
    rest_ = trim(rest_);
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  void require(std::string_view token) {
    if (!take(token)) expected(fmt::format("'{}'", token));
  }

  void emit(Operation operation, double number = 0) { steps_.push_back({operation, number}); }

  void sum() {
    product();
    for (bool minus = false; take("+") || (minus = take("-")); minus = false) {
      product();
      if (minus) emit(Operation::negate);
      emit(Operation::add);
    }
  }

  void product() {
    power();
    for (;;) {
      const bool divided = take("/");
      // A number never follows without a star: "n2" is more likely a slip for n^2.
      const bool adjacent =
          !rest_.empty() && std::string_view("(nmlseC").find(rest_[0]) != rest_.npos;
      if (!divided && !adjacent && !take("*")) return;
      power();
      emit(divided ? Operation::divide : Operation::multiply);
    }
  }

  void power() {
    if (take("-")) {
      power();
      emit(Operation::negate);
      return;
    }
    operand();
    if (take("!")) emit(Operation::factorial);
    if (take("^")) {
      power();
      emit(Operation::power);
    }
  }

  // "log(n)^2" squares the logarithm, while "log n^2" squares n.
  void argument() {
    if (trim(rest_).starts_with("(")) {
      operand();
    } else {
      power();
    }
  }

  void logarithm(double base) {
    // "log^2 n": the exponent is read first and applied last.
    const auto start = std::ssize(steps_);
    if (take("^")) operand();
    const std::vector<Bound::Step> exponent(steps_.begin() + start, steps_.end());
    steps_.erase(steps_.begin() + start, steps_.end());
    argument();
    emit(Operation::log, std::log(base));
    steps_.insert(steps_.end(), exponent.begin(), exponent.end());
    if (!exponent.empty()) emit(Operation::power);
  }

  void operand() {
    if (take("(")) {
      sum();
      require(")");
    } else if (take("log10")) {
      logarithm(10);
    } else if (take("log2") || take("log_2") || take("log") || take("lg")) {
      logarithm(2);
    } else if (take("ln")) {
      logarithm(std::numbers::e);
    } else if (take("sqrt")) {
      argument();
      emit(Operation::number, 0.5);
      emit(Operation::power);
    } else if (take("exp")) {
      emit(Operation::number, std::numbers::e);
      argument();
      emit(Operation::power);
    } else if (take("C(")) {
      sum();
      require(",");
      sum();
      require(")");
      emit(Operation::choose);
    } else if (take("e")) {
      emit(Operation::number, std::numbers::e);
    } else if (take("n")) {
      emit(Operation::variables);
    } else if (take("m")) {
      emit(Operation::clauses);
    } else {
      number();
    }
  }

  void number() {
    double value = 0;
    const auto read = std::from_chars(rest_.data(), rest_.data() + rest_.size(), value);
    if (read.ec != std::errc() || !std::isfinite(value)) expected("n, m, a number or a function");
    rest_.remove_prefix(static_cast<std::size_t>(read.ptr - rest_.data()));
    emit(Operation::number, value);
  }

  std::string_view given_;
  std::string plain_;
  std::string_view rest_;
  std::vector<Bound::Step> steps_;
};

}  // namespace

Bound::Bound(std::string_view text) : text_(trim(text)), steps_(BoundParser(text).parse()) {}

}  // namespace sataudit::complexity
