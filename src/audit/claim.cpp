#include "audit/claim.hpp"

#include <array>

namespace sataudit::audit {

std::string_view name_of(Verdict verdict) {
  constexpr std::array<std::string_view, 5> names{"refuted", "proved", "contradicted", "supported",
                                                  "inconclusive"};
  return names.at(static_cast<std::size_t>(verdict));
}

std::string_view name_of(Voice voice) {
  constexpr std::array<std::string_view, 4> names{"author's claim", "author's admission",
                                                  "our question", "control"};
  return names.at(static_cast<std::size_t>(voice));
}

HuntOptions Context::options() const {
  HuntOptions result;
  result.seed = seed;
  result.archive = archive;
  result.deadline = deadline;
  return result;
}

}  // namespace sataudit::audit
