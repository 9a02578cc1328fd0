// The one place that says what signals do to the program. The library never calls it, and installs
// no handler of its own or of a library that it uses.
#pragma once

namespace sataudit {

// Makes SIGINT, SIGTERM, SIGHUP, SIGPIPE and SIGXCPU call interrupt(), so that the work ends its
// child processes and prints what it has. A second signal, three seconds or more later, ends the
// program at once. This function also resets the signal mask that the parent left, so call it
// before any thread starts.
void own_signals();

// Whether the reader of the output has gone, as in "sataudit list | head".
bool reader_has_left();

}  // namespace sataudit
