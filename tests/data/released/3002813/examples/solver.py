#!/usr/bin/env python3
"""A small DPLL solver with one planted fault, for trying sataudit on.

    sataudit hunt --cmd 'python3 examples/solver.py {}' --first
    sataudit hunt --cmd 'python3 examples/solver.py --batch' --batch

With --fixed it has no fault.
"""

import sys

Clause = list[int]


def assign(clauses: list[Clause], literal: int) -> list[Clause]:
    return [[x for x in clause if x != -literal] for clause in clauses if literal not in clause]


def solve(clauses: list[Clause], fixed: bool, depth: int = 0) -> list[int] | None:
    """Returns literals that satisfy the clauses, or None."""
    chosen: list[int] = []
    while clauses:
        shortest = min(clauses, key=len)
        if not shortest:
            return None
        literal = shortest[0]
        if len(shortest) > 1:
            rest = solve(assign(clauses, literal), fixed, depth + 1)
            if rest is not None:
                return chosen + [literal] + rest
            if depth >= 2 and not fixed:  # the fault: a deep choice is never tried the other way
                return None
            literal = -literal
        chosen.append(literal)
        clauses = assign(clauses, literal)
    return chosen


def answer(lines: list[str], fixed: bool) -> str:
    """sataudit writes a header and then one clause a line."""
    clauses = [[int(word) for word in line.split()[:-1]] for line in lines[1:]]
    model = solve(clauses, fixed)
    if model is None:
        return "s UNSATISFIABLE\n"
    return "s SATISFIABLE\nv " + " ".join(map(str, model)) + " 0\n"


def main(arguments: list[str]) -> None:
    sys.setrecursionlimit(100_000)
    fixed = "--fixed" in arguments
    if "--batch" not in arguments:
        files = [each for each in arguments if not each.startswith("--")]
        with open(files[0] if files else 0, encoding="ascii") as source:
            print(answer(source.readlines(), fixed), end="")
        return
    lines: list[str] = []
    for line in sys.stdin:
        if line == "end\n":
            print(answer(lines, fixed) + "end", flush=True)
            lines = []
        else:
            lines.append(line)


if __name__ == "__main__":
    main(sys.argv[1:])
