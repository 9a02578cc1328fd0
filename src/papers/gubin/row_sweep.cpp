// A synchronous sweep on rows of bits. Row mu of all products C_ik C_kj at once, for every j, is
// the union of those rows of clause k that row mu of C_ik selects. With the unions of k's rows in a
// table, that is a look-up and an AND. Two tables of 16 stay in the fastest cache, where one of 256
// would not.
#include <cstring>
#include <numeric>

#include "papers/gubin/sweeps.hpp"
#include "support/vector_code.hpp"

namespace sataudit::papers::gubin {
namespace {

// Narrows each live row of `next` by the product through clause k.
SATAUDIT_VECTOR_CODE void narrow_through(const Matrix& matrix, std::size_t k,
                                         const std::vector<std::size_t>& live_rows,
                                         std::uint8_t* table, Matrix& next) {
  const std::size_t stride = matrix.stride();
  const std::size_t lanes = stride / sizeof(Lanes);
  auto* const unions = lanes_at(table);
  for (unsigned alpha = 0; alpha < 8; ++alpha) {
    const auto* row = lanes_at(matrix.row(k, alpha));
    auto* const half = unions + alpha / 4 * 16 * lanes;
    const std::size_t known = (std::size_t{1} << alpha % 4) * lanes;
    for (std::size_t start = 0; start < known; start += lanes) {
      for (std::size_t x = 0; x < lanes; ++x)
        half[known + start + x].bits = half[start + x].bits | row[x].bits;
    }
  }
  const std::uint8_t* const column = matrix.row(0, 0) + k;
  std::uint8_t* const out = next.row(0, 0);
  for (const std::size_t r : live_rows) {
    const unsigned selected = column[r * stride];
    const auto* low = unions + selected % 16 * lanes;
    const auto* high = unions + (16 + selected / 16) * lanes;
    auto* row = lanes_at(out + r * stride);
    for (std::size_t x = 0; x < lanes; ++x) row[x].bits &= low[x].bits | high[x].bits;
  }
}

}  // namespace

RowSweeper::RowSweeper(Matrix& matrix, bool printed_index)
    : matrix_(matrix),
      printed_index_(printed_index),
      next_(matrix),
      unions_(32 * matrix.stride()),
      changed_clauses_(matrix.clauses()),
      live_rows_(8 * matrix.clauses()) {
  std::iota(changed_clauses_.begin(), changed_clauses_.end(), 0);
  std::iota(live_rows_.begin(), live_rows_.end(), 0);
}

Sweep RowSweeper::sweep(const Deadline& deadline) {
  const std::size_t m = matrix_.clauses();
  const std::size_t stride = matrix_.stride();
  // The first row of the table stays zero.
  std::erase_if(live_rows_, [&](std::size_t r) {
    return std::memcmp(matrix_.row(0, 0) + r * stride, unions_.data(), m) == 0;
  });
  if (printed_index_) {
    for (const std::size_t r : live_rows_) std::memset(next_.row(0, 0) + r * stride, 0xff, m);
  }
  for (const std::size_t k : changed_clauses_) {
    if (m > 64) deadline.check();
    narrow_through(matrix_, k, live_rows_, unions_.data(), next_);
  }
  if (printed_index_) {  // column mu of the products decides for the whole row of a box
    for (const std::size_t r : live_rows_) {
      std::uint8_t* const row = next_.row(0, 0) + r * stride;
      const std::uint8_t* const old = matrix_.row(0, 0) + r * stride;
      for (std::size_t j = 0; j < m; ++j) row[j] = (row[j] >> r % 8 & 1) != 0 ? old[j] : 0;
    }
  }

  // While the matrix is symmetric, the products through an unchanged clause have nothing new.
  Sweep result{.depletions = m * m};
  changed_clauses_.clear();
  for (std::size_t k = 0; k < m; ++k) {
    const bool changed = std::memcmp(matrix_.row(k, 0), next_.row(k, 0), 8 * stride) != 0;
    if (changed) std::memcpy(matrix_.row(k, 0), next_.row(k, 0), 8 * stride);
    if (changed || printed_index_) changed_clauses_.push_back(k);
    result.changed |= changed;
  }
  return result;
}

}  // namespace sataudit::papers::gubin
