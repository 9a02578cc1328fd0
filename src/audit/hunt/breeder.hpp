// New cases from those of the corpus.
#pragma once

#include "audit/hunt/case_player.hpp"
#include "audit/hunt/corpus.hpp"

namespace sataudit::audit {

// Thread-safe.
class Breeder {
 public:
  // All three must outlive the breeder. No case has more than `most_variables`.
  Breeder(const Corpus& corpus, const search::Cases& cases, const CasePlayer& player,
          int most_variables)
      : corpus_(corpus), cases_(cases), player_(player), most_variables_(most_variables) {}

  // Case `index` of the hunt, whose seconds are a guess. Nothing is returned if the target cannot
  // take what came out. Requires that the corpus is not empty.
  std::optional<KeptCase> breed(std::uint64_t index, std::uint64_t seed) const;

 private:
  search::Generated new_formula(KeptCase& child, std::uint64_t index, Random& random) const;
  void change_options(std::vector<std::string>& options, Random& random) const;

  const Corpus& corpus_;
  const search::Cases& cases_;
  const CasePlayer& player_;
  int most_variables_;
};

}  // namespace sataudit::audit
