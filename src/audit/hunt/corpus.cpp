#include "audit/hunt/corpus.hpp"

#include <cmath>

namespace sataudit::audit {
namespace {

// Weights are about bytes of memory.
constexpr std::size_t heaviest_case = 1 << 19;
constexpr std::size_t heaviest_corpus = 16 << 20;
constexpr std::size_t most_places_of_a_case = 64;

std::size_t weight_of(const Case& input) {
  std::size_t weight = 1000 + 4 * (input.formula.literals().size() + input.formula.size()) +
                       48 * input.options.size();
  for (const Call& call : input.calls) weight += 64 + 4 * call.literals.size();
  return weight;
}

}  // namespace

double Corpus::worth_of(const KeptCase& kept) const {
  return std::pow(reach_.rarity(kept.fresh) + 1e-3, 1.5) / std::sqrt(kept.seconds + 1e-4);
}

void Corpus::add(KeptCase kept) {
  if (weight_of(kept.input) > heaviest_case) return;
  if (kept.fresh.size() > most_places_of_a_case) {
    std::ranges::partial_sort(kept.fresh, kept.fresh.begin() + most_places_of_a_case,
                              std::greater(), [&](const Reach::Place& each) {
                                return reach_.rarity({&each, 1});
                              });
    kept.fresh = {kept.fresh.begin(), kept.fresh.begin() + most_places_of_a_case};
  }
  const std::lock_guard lock(mutex_);
  weight_ += weight_of(kept.input);
  cases_.push_back(std::make_shared<KeptCase>(std::move(kept)));
  while (weight_ > heaviest_corpus) {
    const auto least = std::ranges::min_element(cases_, {}, [&](const auto& each) {
      return worth_of(*each) / static_cast<double>(weight_of(each->input));
    });
    weight_ -= weight_of((*least)->input);
    cases_.erase(least);
  }
}

bool Corpus::empty() const {
  const std::lock_guard lock(mutex_);
  return cases_.empty();
}

// Each of a few cases is taken with a chance in proportion to its worth.
std::shared_ptr<const KeptCase> Corpus::pick(Random& random) const {
  constexpr int candidates = 16;
  const std::lock_guard lock(mutex_);
  std::shared_ptr<const KeptCase> chosen;
  double sum = 0;
  for (int i = 0; i < candidates; ++i) {
    const auto& each = cases_[random.below(cases_.size())];
    const double worth = worth_of(*each);
    sum += worth;
    if (!chosen || random.unit() * sum < worth) chosen = each;
  }
  return chosen;
}

std::vector<std::shared_ptr<const KeptCase>> Corpus::all() const {
  const std::lock_guard lock(mutex_);
  return cases_;
}

}  // namespace sataudit::audit
