#include "papers/mueller/clashes.hpp"

#include <algorithm>

#include "support/vector_code.hpp"

namespace sataudit::papers::mueller {
namespace {

// By position in the type, then 0 for a positive and 1 for a negative literal, as in
// Literal::index(): the fillings that hold it. Entry 2 is for no condition.
constexpr std::array<std::array<unsigned, 3>, 3> fillings_with{
    {{0xf0, 0x0f, 0xff}, {0xcc, 0x33, 0xff}, {0xaa, 0x55, 0xff}}};

// By the position that is left out, and a set of fillings: the fillings of the other two variables.
constexpr auto projected = [] {
  std::array<std::array<std::uint8_t, 256>, 3> table{};
  for (unsigned out = 0; out < 3; ++out) {
    const unsigned below = 2 - out;  // bits of a filling
    for (unsigned fillings = 0; fillings < 256; ++fillings) {
      for (unsigned f = 0; f < 8; ++f) {
        const unsigned pair = (f >> (below + 1) << below) | (f & ((1U << below) - 1));
        table[out][fillings] |= static_cast<std::uint8_t>((fillings >> f & 1) << pair);
      }
    }
  }
  return table;
}();

std::size_t conditions_for(int variables) {
  return (2 * static_cast<std::size_t>(variables) + 33) / 32 * 32;
}

std::size_t condition(Variable variable, unsigned sign) {
  return sign == 2 ? 0 : 2 * static_cast<std::size_t>(variable) + sign;
}

// Marks in `fatal` each condition under which another type allows nothing of `allowed`. Returns
// whether one does so under no condition.
SATAUDIT_VECTOR_CODE bool mark_disjoint(const std::uint8_t* projections, std::size_t conditions,
                                        unsigned allowed, std::uint8_t* fatal) {
  constexpr std::uint64_t each_byte = 0x0101010101010101;
  const auto* conditional = lanes_at(projections);
  const auto* plain = lanes_at(projections + conditions);
  auto* marks = lanes_at(fatal);
  Lanes found{};
  for (std::size_t x = 0; x < conditions / sizeof(Lanes); ++x) {
    // A byte is below 16, so adding 15 carries into bit 4 unless it is zero.
    marks[x].bits |=
        ~((conditional[x].bits & allowed * each_byte) + 15 * each_byte) & 16 * each_byte;
    found |= ~((plain[x].bits & allowed * each_byte) + 15 * each_byte) & 16 * each_byte;
  }
  return (found[0] | found[1] | found[2] | found[3]) != 0;
}

}  // namespace

double Clashes::bytes_for(int variables) {
  const auto conditions = static_cast<double>(conditions_for(variables));
  const double n = variables;
  return conditions * conditions * (conditions / 8 + 9) + n * n * conditions;
}

Clashes::Clashes(PossibleClauses& clauses, Tuples tuples, const Deadline& deadline)
    : clauses_(clauses),
      tuples_(tuples),
      deadline_(deadline),
      conditions_(conditions_for(clauses.variables)),
      words_((conditions_ + 63) / 64),
      fatal_(conditions_ * conditions_),
      excluded_(conditions_ * conditions_ * words_),
      projections_(
          static_cast<std::size_t>(clauses.variables) * (clauses.variables - 1) * conditions_, 15) {
  for (std::size_t type = 0; type < clauses_.types.size(); ++type) {
    if (clauses_.active[type] != 0xff) enter(type);
  }
}

bool Clashes::pass() {
  bool changed = false;
  for (std::size_t type = 0; type < clauses_.types.size(); ++type) {
    if (type % 1024 == 1023) deadline_.check();
    const unsigned before = clauses_.active[type];
    for (unsigned filling = 0; before >> filling != 0; ++filling) {
      if ((before >> filling & 1) != 0 && clashes(filled(clauses_.types[type], filling))) {
        clauses_.deactivate(8 * type + filling);
      }
    }
    // No filling agrees with another of its type, so entering all eight at once loses nothing.
    if (clauses_.active[type] != before) {
      enter(type);
      changed = true;
    }
  }
  return changed;
}

bool Clashes::clashes(const PossibleClause& k) const {
  if (fatal_[always] != 0) return true;
  const std::array<std::size_t, 4> holds{always, k[0].index(), k[1].index(), k[2].index()};
  unsigned fatal = 0;
#pragma GCC unroll 16
  for (std::size_t at = 0; at < 16; ++at)
    fatal |= fatal_[holds[at / 4] * conditions_ + holds[at % 4]];
  if (fatal != 0) return true;
  for (std::size_t word = 0; word < words_; ++word) {
    std::uint64_t out = excluded_[word];
#pragma GCC unroll 3
    for (std::size_t a = 0; a < 3; ++a) {
#pragma GCC unroll 3
      for (std::size_t b = a + 1; b < 4; ++b)
        out |= excluded_[(holds[a] * conditions_ + holds[b]) * words_ + word];
    }
    if ((out & out >> 1 & 0x5555555555555555) != 0) return true;  // both literals of a variable
  }
  return false;
}

void Clashes::enter(std::size_t type) {
  if (fatal_[always] != 0) return;  // every clause goes anyway
  enter_exclusions(clauses_.types[type], clauses_.active[type]);
  if (tuples_ == Tuples::triples) enter_projections(clauses_.types[type], clauses_.active[type]);
}

// Clashes within one type, and between two types that share one variable.
void Clashes::enter_exclusions(const ClauseType& type, unsigned fillings) {
#pragma GCC unroll 3
  for (unsigned own = 0; own < 3; ++own) {
    const unsigned a = own == 0 ? 1 : 0;
    const unsigned b = own == 2 ? 1 : 2;
#pragma GCC unroll 9
    for (unsigned signs = 0; signs < 9; ++signs) {
      const unsigned left = fillings & fillings_with[a][signs / 3] & fillings_with[b][signs % 3];
      const unsigned out = ((left & fillings_with[own][0]) == 0 ? 1U : 0U) |
                           ((left & fillings_with[own][1]) == 0 ? 2U : 0U);
      if (out == 0) continue;
      const std::size_t first = condition(type[a], signs / 3);
      const std::size_t second = condition(type[b], signs % 3);
      if (left == 0) {
        fatal_[first * conditions_ + second] = 1;
      } else if (tuples_ == Tuples::triples) {
        const std::size_t bit = condition(type[own], 0);
        excluded(std::min(first, second), std::max(first, second))[bit / 64] |= std::uint64_t{out}
                                                                                << bit % 64;
      }
    }
  }
}

// Clashes between two types that share two variables.
void Clashes::enter_projections(const ClauseType& type, unsigned fillings) {
  for (unsigned third = 0; third < 3; ++third) {
    const auto u = static_cast<std::size_t>(type[third == 0 ? 1 : 0] - 1);
    const auto v = static_cast<std::size_t>(type[third == 2 ? 1 : 2] - 1);
    std::uint8_t* const pair = &projections_[(v * (v - 1) + 2 * u) * conditions_];
    for (unsigned sign = 0; sign < 3; ++sign) {
      const std::size_t own = condition(type[third], sign);
      const std::uint8_t allowed = projected[third][fillings & fillings_with[third][sign]];
      std::uint8_t& stored = pair[sign == 2 ? conditions_ + type[third] : own];
      if (stored == allowed) continue;
      stored = allowed;
      std::uint8_t* const fatal = &fatal_[own * conditions_];
      if (mark_disjoint(pair, conditions_, allowed, fatal)) fatal[always] = 1;
    }
  }
}

}  // namespace sataudit::papers::mueller
