#include "audit/claim.hpp"

#include <array>

namespace sataudit::audit {

std::string_view name_of(Verdict verdict) {
  constexpr std::array<std::string_view, 5> names{"refuted", "proved", "contradicted", "supported",
                                                  "inconclusive"};
  return names.at(static_cast<std::size_t>(verdict));
}

HuntOptions Context::options() const {
  HuntOptions result;
  result.seed = seed;
  result.archive = archive;
  result.deadline = deadline;
  return result;
}

}  // namespace sataudit::audit
