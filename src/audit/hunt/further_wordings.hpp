// A solver may have more wordings than the meeting has seen, such as one for a formula that
// propagation alone decides. One that has gone with the same right answer throughout a hunt counts
// as that answer. It accuses nobody: once it goes with the other answer, it stays unknown.
#pragma once

#include <map>

#include "audit/hunt/case_player.hpp"

namespace sataudit::audit {

class FurtherWordings {
 public:
  void note(const CaseRecord& record);
  // Moves the cases of each such wording from "unknown" to its answer.
  void credit(Result& result) const;
  // Replaces the warnings on unread output by what the hunt has shown of each wording.
  void explain(std::vector<std::string>& warnings) const;

 private:
  struct Seen {
    Answers truths;
    std::map<std::string, Coverage::Family> families;
  };

  std::map<std::string, Seen> seen_;
};

}  // namespace sataudit::audit
