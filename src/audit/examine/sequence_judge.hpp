// A sequence of calls may show several faults, and a case can stand for only one. A fault that is
// already known gives way to any other, or a slip in every reply would hide all the rest.
#pragma once

#include <map>

#include "evidence/finding.hpp"
#include "solver/replies.hpp"

namespace sataudit::audit {

struct JudgedRun;

class SequenceJudge {
 public:
  // Not while another thread judges.
  void note(const evidence::Finding& finding);

  // Judges every solve of a run that has ended with this outcome. Throws Expired.
  JudgedRun judge(Outcome outcome, detail::Replies replies, const Deadline& deadline) const;

  // Makes the outcome show the fault of the last solve, if that has one. Throws Expired.
  static void judge_last(Outcome& outcome, const detail::Replies& replies,
                         const Deadline& deadline);

 private:
  // The calls of the smallest finding, by fault and signature.
  std::map<std::pair<Fault, std::string>, std::size_t> known_;
};

}  // namespace sataudit::audit
