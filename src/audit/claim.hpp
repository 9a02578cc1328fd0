// Papers, their claims, and the rulings that judges give on the claims.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "audit/examine/one_formula.hpp"
#include "audit/hunt/hunt.hpp"
#include "evidence/finding.hpp"
#include "support/exhibit.hpp"

namespace sataudit::detail {
struct Insight;
}

namespace sataudit::evidence {
struct CoqAlgorithm;
struct PotentialArgument;
}  // namespace sataudit::evidence

namespace sataudit::audit {

// A verdict is never stronger than its evidence.
enum class Verdict {
  refuted,       // a certificate shows the claim false
  proved,        // Coq, Z3 or exact arithmetic shows it true over a stated range
  contradicted,  // measurements reject it at a stated confidence, over a stated range
  supported,     // it survived a stated search, or its figure was reproduced
  inconclusive,  // the evidence cannot tell
};

std::string_view name_of(Verdict verdict);

struct Context;
struct LemmaCheck;
struct Ruling;

// What a `proved` verdict rests on. Only a check that has been made in this run can give one.
class ProvedRange {
 public:
  const std::string& text() const { return text_; }

 private:
  explicit ProvedRange(std::string text) : text_(std::move(text)) {}
  friend Ruling ruling_on(const LemmaCheck& check, const std::string& evidence);
  friend Ruling prove_sound(Ruling searched, const evidence::CoqAlgorithm& algorithm,
                            const std::string& statement, const Context& context);

  std::string text_;
};

// What a judge proposes. An audit reports only what upheld() leaves of it.
struct Ruling {
  Verdict verdict = Verdict::inconclusive;
  std::string evidence;  // a few plain sentences: what was done, over what range, with what result
  std::vector<evidence::Finding> findings;  // smallest first
  std::vector<Exhibit> exhibits;
  std::optional<ProvedRange> range;
  std::shared_ptr<const sataudit::detail::Insight> internal;  // of a claim on a program's work
};

// What judging one claim may use. Claims are judged side by side, each on one thread. A judge
// bounds its work by counts, not by the clock, so that the same seed gives the same verdict; the
// deadline is for Ctrl-C and for work that has gone wrong.
struct Context {
  std::uint64_t seed = 1;  // this claim's own
  bool thorough = false;
  std::filesystem::path data;     // the folder of public data, or empty
  std::filesystem::path archive;  // where findings go, or empty
  Deadline deadline;
  std::filesystem::path theorems;  // where the files that Coq checks go, or empty

  // An amount of work, by the effort asked for.
  template <typename Amount>
  Amount effort(Amount normal, Amount if_thorough) const {
    return thorough ? if_thorough : normal;
  }

  // Options for hunt(), shrink() and confirm_and_archive() that follow this context.
  HuntOptions options() const;
};

// The ruling, with its verdict lowered to what its evidence supports. `refuted` needs a finding
// that is neither a timeout nor flaky, and whose certificate checks as it does in `verify`. If the
// context has an archive, the finding is read back from there. `proved` needs its range.
Ruling upheld(Ruling ruling, const Context& context);

// Who makes a statement. Only the author's claims count for or against a paper.
enum class Voice {
  claim,      // the author asserts it
  admission,  // the author concedes it, against the algorithm
  question,   // we ask it, and the author does not assert it
  control,    // it is known, and tests our instruments
};

std::string_view name_of(Voice voice);

struct Claim {
  std::string id;         // "paper.name"
  std::string where;      // its place in the paper
  std::string statement;  // one sentence
  std::string reading;    // how the text was read, if it allows more than one way
  std::function<Ruling(const Context&)> judge;
  Voice voice = Voice::claim;
};

// What can be proved about an algorithm, beyond running it: see audit/minimum/theory.hpp.
struct Theory;

struct Paper {
  std::string name;
  std::string author;
  std::string title;
  std::string main_claim;  // an id
  std::vector<Algorithm> algorithms;
  std::vector<Claim> claims;
  // If set, gives the theory of one of `algorithms` with its settings, or null if it has none.
  std::function<std::shared_ptr<const Theory>(const Target&)> theory;
  // The arguments that check the success bounds in the paper's entries: see evidence/potential.hpp.
  std::vector<std::shared_ptr<const evidence::PotentialArgument>> arguments;
  std::optional<Target> subject;  // the external solver under audit, in place of `algorithms`
  std::string proviso;            // a caveat that summaries add to the main claim's counterexample

  void add(const std::vector<Claim>& more) {
    claims.insert(claims.end(), more.begin(), more.end());
  }
};

}  // namespace sataudit::audit
