// The compatibility matrix (section 1). String mu of clause i gives the clause's b-th variable the
// value of bit b of mu. Indices count from 0.
#pragma once

#include <cstdint>
#include <vector>

#include "cnf/formula.hpp"
#include "support/deadline.hpp"

namespace sataudit::papers::gubin {

class Matrix {
 public:
  // Requires has_form(formula, Form::three). Throws Expired.
  explicit Matrix(const Formula& formula, const Deadline& deadline = {});

  // The bytes that a matrix for this many clauses takes.
  static double bytes_for(std::size_t clauses);

  std::size_t clauses() const { return strings_.size(); }
  // The number of strings in the truth table of clause i.
  unsigned strings(std::size_t i) const { return strings_[i]; }

  // Element (mu, nu) of box (i, j).
  bool at(std::size_t i, unsigned mu, std::size_t j, unsigned nu) const {
    return (row(i, mu)[j] >> nu & 1) != 0;
  }
  void deplete(std::size_t i, unsigned mu, std::size_t j, unsigned nu) {
    row(i, mu)[j] &= static_cast<std::uint8_t>(~(1U << nu));
  }

  // One row across all boxes: byte j holds the row of box (i, j). It is stride() bytes long, a
  // multiple of 32, and the eight rows of a clause follow each other.
  std::uint8_t* row(std::size_t i, unsigned mu) { return &bytes_[(8 * i + mu) * stride_]; }
  const std::uint8_t* row(std::size_t i, unsigned mu) const {
    return &bytes_[(8 * i + mu) * stride_];
  }
  std::size_t stride() const { return stride_; }

  // Box (i, j) as one word: element (mu, nu) is bit 8 * mu + nu.
  std::uint64_t box(std::size_t i, std::size_t j) const;
  void set_box(std::size_t i, std::size_t j, std::uint64_t box);

  // The "pattern of unsatisfiability".
  bool has_false_box() const;
  std::uint64_t true_elements() const;

  bool operator==(const Matrix&) const = default;

 private:
  std::vector<std::uint8_t> strings_;
  std::size_t stride_;
  std::vector<std::uint8_t> bytes_;
};

}  // namespace sataudit::papers::gubin
