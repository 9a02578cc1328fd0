// What a target can do. Code that treats targets differently asks for one of these properties and
// never for the target's kind, so a new sort of target only has to describe itself.
#pragma once

#include "solver/target.hpp"

namespace sataudit {

struct Capabilities {
  // The same case gives the same outcome, also in a later run of sataudit. Any other target may
  // depend on the clock, or may have been edited, so its faults are repeated before they count.
  bool repeatable = false;
  int heap_byte = 0;       // its MALLOC_PERTURB_ in runs that fill the heap; 0 for none
  bool stoppable = false;  // a time limit ends a run
  // A run takes place in another process. It costs a millisecond or more, may hang, and reports its
  // own CPU time.
  bool separate_process = false;
  bool in_catalogue = false;       // sataudit can make it again from its name and parameters
  bool has_command_line = false;   // Target::arguments select it in a command
  bool has_printed_loops = false;  // Run::literal picks a slower version, which follows the paper
  // Unused variables mean nothing to it, so they may be left out of its formula and of its model.
  bool ignores_unused_variables = false;
  bool prints_answers = false;  // they are read from text, which options may describe
  bool reads_files = false;     // each run reads a file, whose exact bytes can be chosen
  bool batches = false;         // one process answers many formulas
  bool takes_seed = false;      // Run::seed reaches it
  bool takes_calls = false;     // it is incremental: a case is a sequence of calls
  bool debuggable = false;      // it is a compiled program, which Run::internal can put under gdb
  bool writes_proofs = false;
  bool strict_output = false;  // its output is held to the SAT Competition's rules
};

// A Solver that also derives from this class replaces the capabilities that are usual for its kind.
class DescribedSolver {
 public:
  virtual Capabilities capabilities() const = 0;

 protected:
  ~DescribedSolver() = default;
};

Capabilities capabilities_of(const Target& target);

// What any target of this kind can do.
Capabilities usual_capabilities(TargetKind kind);

}  // namespace sataudit
