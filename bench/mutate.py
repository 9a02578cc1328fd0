#!/usr/bin/env python3
"""Rewrites C or C++ files in place so that MUTANT=k in the environment switches on one fault.

mutate.py FILE...  prints one row a mutant: number, file, line, kind.
Each `if` gives two mutants: never taken and always taken. The switch has no branch of its own, which
would lead a guided hunt, and its blame, to the mutant.
"""
import re
import sys

HEAD = ('#include <stdlib.h>\nstatic int mutant_on = -1; __attribute__((constructor)) static void read_mutant(void) '
        '{ const char *s = getenv("MUTANT"); if (s) mutant_on = atoi(s); }\n#line 1\n')


def blanked(text: str) -> str:
    """The text with comments, strings and preprocessor lines replaced by spaces."""
    pattern = r'//[^\n]*|/\*.*?\*/|"(?:\\.|[^"\\])*"|\'(?:\\.|[^\'\\])*\'|^[ \t]*#(?:\\\n|[^\n])*'
    return re.sub(pattern, lambda m: re.sub(r"[^\n]", " ", m[0]), text, flags=re.S | re.M)


count = 0
for path in sys.argv[1:]:
    text = open(path).read()
    code, pieces, done = blanked(text), [HEAD], 0
    for match in re.finditer(r"\bif\s*\(", code):
        start = end = match.end()
        depth = 1
        while depth:
            depth += {"(": 1, ")": -1}.get(code[end], 0)
            end += 1
        condition = text[start:end - 1]
        if start < done or "#" in condition or "//" in condition or re.search(r"[^=!<>]=[^=]", code[start:end]):
            continue
        line = text.count("\n", 0, start) + 1
        pieces += [text[done:start], f"(!!({condition}) & (mutant_on != {count})) | (mutant_on == {count + 1})"]
        print(f"{count}\t{path}\t{line}\tnever\n{count + 1}\t{path}\t{line}\talways")
        done, count = end - 1, count + 2
    open(path, "w").write("".join(pieces) + text[done:])
