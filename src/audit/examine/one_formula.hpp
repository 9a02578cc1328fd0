// What is done with one formula that the user, or a proof, brings.
#pragma once

#include "audit/examine/options.hpp"
#include "solver/target.hpp"

namespace sataudit::audit {

// The limit on a command's run on a user's formula, where the user has set none.
double default_file_timeout(const Formula& formula);

// Shrinks, certifies and archives. There is no finding if the formula does not fail.
Result shrink(const Target& target, const Formula& formula, const std::string& origin,
              const Options& options);

// The same in one attempt, which ends after so many runs: for a target that is slow.
Result shrink_within(const Target& target, const Formula& formula, const std::string& origin,
                     std::uint64_t most_tests, const Options& options);

// As shrink(), for a file whose own bytes are `text`. A command is run on those too.
Result shrink_file(const Target& target, const Formula& formula, const std::string& origin,
                   const std::string& text, const Options& options);

// As shrink(), for a sequence of calls. Throws Error unless the target is incremental.
Result shrink_sequence(const Target& target, const Calls& calls, const std::string& origin,
                       const Options& options);

// The fault that one run shows, if any. Nothing is shrunk, repeated or stored.
std::optional<Fault> fault_on(const Target& target, const Formula& formula,
                              const Options& options = {});
std::optional<Fault> fault_in_sequence(const Target& target, const Calls& calls,
                                       const Options& options = {});

// Confirms that the formula fails as it stands, certifies and archives it.
std::optional<evidence::Finding> confirm_and_archive(const Target& target, const Formula& formula,
                                                     const std::string& origin,
                                                     const evidence::Minimality& minimality,
                                                     const Options& options);

// Released names of the functions above.
inline double first_limit(const Formula& formula) { return default_file_timeout(formula); }
inline std::optional<evidence::Finding> record(const Target& target, const Formula& formula,
                                               const std::string& origin,
                                               const evidence::Minimality& minimality,
                                               const Options& options) {
  return confirm_and_archive(target, formula, origin, minimality, options);
}

}  // namespace sataudit::audit
