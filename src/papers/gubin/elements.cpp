#include "papers/gubin/elements.hpp"

#include <algorithm>

#include "papers/gubin/filter.hpp"

namespace sataudit::papers::gubin {
namespace {

void add_string(std::vector<Literal>& values, Clause clause, unsigned string) {
  for (std::size_t b = 0; b < clause.size(); ++b) {
    const Literal value(clause[b].variable(), (string >> b & 1) == 1);
    if (std::ranges::count(values, value) == 0) values.push_back(value);
  }
}

class ElementReader : public Solver {
 public:
  explicit ElementReader(std::size_t number) : number_(number) {}

  Traits traits() const override { return {.form = Form::three, .hunt_variables = 20}; }

  // An all-false box empties the matrix, so some element survives just if the algorithm accepts.
  Outcome solve(const Formula& formula, const Run& run) const override {
    const auto elements = surviving_elements(formula, run);
    Outcome outcome{.answer = elements.empty() ? Answer::unsat : Answer::sat};
    if (number_ == 0 || number_ > elements.size()) return outcome;
    Assignment& model = outcome.model.emplace();
    for (const Literal literal : elements[number_ - 1]) model.set(literal);
    return outcome;
  }

  double memory_needed(const Formula& formula, const Run& /*run*/) const override {
    constexpr double bits_of_an_element = 8 * 64;
    return bits_of_an_element * Matrix::bytes_for(formula.size());
  }

 private:
  std::size_t number_;
};

}  // namespace

std::vector<std::vector<Literal>> surviving_elements(const Formula& formula, const Run& run) {
  Matrix matrix(formula, run.deadline);
  deplete(matrix, {}, run);
  std::vector<std::vector<Literal>> elements;
  for (std::size_t i = 0; i < formula.size(); ++i) {
    for (std::size_t j = 0; j <= i; ++j) {
      for (unsigned place = 0; place < matrix.strings(i) * matrix.strings(j); ++place) {
        const unsigned mu = place / matrix.strings(j);
        const unsigned nu = place % matrix.strings(j);
        if (!matrix.at(i, mu, j, nu)) continue;
        add_string(elements.emplace_back(), formula[i], mu);
        add_string(elements.back(), formula[j], nu);
      }
    }
  }
  return elements;
}

Algorithm element_reader() {
  return {element_reader_name,
          "gubin-basic, with one surviving element as a partial model (section 3)",
          {{"element",
            "none",
            "which one, box by box up to the diagonal",
            {"none"},
            Parameter::Range{1, 1e9}}},
          [](const Parameters& parameters) {
            return std::make_shared<ElementReader>(
                parameters.text("element") == "none" ? 0 : parameters.integer("element"));
          }};
}

}  // namespace sataudit::papers::gubin
