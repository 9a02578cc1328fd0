// Evaluates a bound on signed logarithms, so that 2^n at a million variables is no overflow.
#include "complexity/bound/bound.hpp"

#include <algorithm>
#include <cmath>

namespace sataudit::complexity {
namespace {

struct Magnitude {
  double sign;
  double log;

  static Magnitude of(double value) { return {value < 0 ? -1.0 : 1.0, std::log(std::abs(value))}; }
  double value() const { return sign * std::exp(log); }
};

Magnitude magnitude_sum(Magnitude a, Magnitude b) {
  if (a.log < b.log) std::swap(a, b);
  if (b.log == -HUGE_VAL) return a;
  return {a.sign, a.log + std::log1p(a.sign * b.sign * std::exp(b.log - a.log))};
}

double log_factorial(double value) {
  int sign = 0;
  return value > -0.5 ? lgamma_r(value + 1, &sign) : NAN;
}

Magnitude apply_binary(Bound::Operation operation, Magnitude a, Magnitude b) {
  switch (operation) {
    case Bound::Operation::add:
      return magnitude_sum(a, b);
    case Bound::Operation::multiply:
      return {a.sign * b.sign, a.log + b.log};
    case Bound::Operation::divide:
      return {a.sign * b.sign, a.log - b.log};
    case Bound::Operation::power:
      return {1, a.sign < 0 ? NAN : a.log * b.value()};
    default:
      return {1, log_factorial(a.value()) - log_factorial(b.value()) -
                     log_factorial(a.value() - b.value())};
  }
}

}  // namespace

bool Bound::uses_variables() const {
  return std::ranges::count(steps_, Operation::variables, &Step::operation) > 0;
}

bool Bound::uses_clauses() const {
  return std::ranges::count(steps_, Operation::clauses, &Step::operation) > 0;
}

bool Bound::superpolynomial() const {
  // Far out, a polynomial gains the same factor in each decade.
  const auto gain = [&](double size) {
    return log_value(10 * size, 40 * size) - log_value(size, 4 * size);
  };
  return gain(1e9) > 1.5 * gain(1e4) + 1;
}

double Bound::log_value(double variables, double clauses) const {
  std::vector<Magnitude> stack;
  for (const Step& step : steps_) {
    switch (step.operation) {
      case Operation::number:
        stack.push_back(Magnitude::of(step.number));
        break;
      case Operation::variables:
        stack.push_back(Magnitude::of(variables));
        break;
      case Operation::clauses:
        stack.push_back(Magnitude::of(clauses));
        break;
      case Operation::negate:
        stack.back().sign *= -1;
        break;
      case Operation::log:
        stack.back() = Magnitude::of(stack.back().sign < 0 ? NAN : stack.back().log / step.number);
        break;
      case Operation::factorial:
        stack.back() = {1, log_factorial(stack.back().value())};
        break;
      default: {
        const Magnitude right = stack.back();
        stack.pop_back();
        stack.back() = apply_binary(step.operation, stack.back(), right);
      }
    }
  }
  return stack.back().sign > 0 ? stack.back().log : NAN;
}

}  // namespace sataudit::complexity
