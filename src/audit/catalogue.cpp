#include "audit/catalogue.hpp"

#include "solver/capabilities.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace sataudit::audit {
namespace {

template <typename Item>
const Item& find_named(const std::vector<const Item*>& items, std::string Item::*key,
                       std::string_view kind, std::string_view name) {
  std::vector<std::string> known;
  for (const Item* item : items) {
    if (item->*key == name) return *item;
    known.push_back(item->*key);
  }
  throw Error(unknown_name(kind, name, known));
}

template <typename Item>
void append_addresses(std::vector<const Item*>& addresses, const std::vector<Item>& items) {
  for (const Item& item : items) addresses.push_back(&item);
}

}  // namespace

std::vector<const Algorithm*> Catalogue::algorithms() const {
  std::vector<const Algorithm*> all;
  for (const Paper& each : papers) append_addresses(all, each.algorithms);
  append_addresses(all, controls);
  return all;
}

const Algorithm& Catalogue::algorithm(std::string_view name) const {
  return find_named(algorithms(), &Algorithm::name, "algorithm", name);
}

const Paper& Catalogue::paper(std::string_view name) const {
  std::vector<const Paper*> all;
  append_addresses(all, papers);
  return find_named(all, &Paper::name, "paper", name);
}

const Claim& Catalogue::claim(std::string_view id) const {
  std::vector<const Claim*> all;
  for (const Paper& each : papers) append_addresses(all, each.claims);
  return find_named(all, &Claim::id, "claim", id);
}

const Paper* Catalogue::paper_of(std::string_view algorithm) const {
  for (const Paper& each : papers) {
    if (std::ranges::count(each.algorithms, algorithm, &Algorithm::name) > 0) return &each;
  }
  return nullptr;
}

std::shared_ptr<const Theory> Catalogue::theory_of(const Target& target) const {
  const Paper* owner = capabilities_of(target).in_catalogue ? paper_of(target.name) : nullptr;
  return owner != nullptr && owner->theory ? owner->theory(target) : nullptr;
}

}  // namespace sataudit::audit
