// The one place that says what signals do to the program. The library never calls it, and installs
// no handler of its own or of a library that it uses.
#pragma once

namespace sataudit {

// From now on Ctrl-C, SIGTERM and their kin call interrupt(), so that the work ends its child
// processes and prints what it has. If it is still running seconds later, another one ends it at
// once. Undoes what the parent has blocked or ignored, so call it before any thread starts.
void own_signals();

// Whether the reader of the output has gone, as in "sataudit list | head".
bool reader_has_left();

}  // namespace sataudit
