// The cases of a guided hunt that have reached something new in the solver's code.
#pragma once

#include "audit/examine/case.hpp"
#include "audit/examine/reach.hpp"
#include "search/generate/cases.hpp"

namespace sataudit::audit {

struct KeptCase {
  Case input;
  search::Cases::Plan plan;         // of the family from which it descends
  std::optional<bool> satisfiable;  // if that is known
  double seconds = 0;               // that playing it took
  std::vector<Reach::Place> fresh;  // some of the places for which it is kept
};

// Thread-safe.
class Corpus {
 public:
  // `reach` must outlive the corpus.
  explicit Corpus(const Reach& reach) : reach_(reach) {}

  // A large case is not kept, and a full corpus drops some whose places have become common.
  void add(KeptCase kept);
  bool empty() const;
  // Favours the cases whose places few runs have reached, for the time that they take. Requires
  // that there is one.
  std::shared_ptr<const KeptCase> pick(Random& random) const;
  std::vector<std::shared_ptr<const KeptCase>> all() const;

 private:
  double worth_of(const KeptCase& kept) const;

  const Reach& reach_;
  mutable std::mutex mutex_;
  std::vector<std::shared_ptr<const KeptCase>> cases_;
  std::size_t weight_ = 0;  // of all cases
};

}  // namespace sataudit::audit
