"""pool.py FILE METHOD: tries all assignments in a worker process that starts by METHOD."""

import multiprocessing
import sys


def solve(path: str) -> bool:
    with open(path) as file:
        header, *lines = [line.split() for line in file]
    clauses = [[int(word) for word in line[:-1]] for line in lines]
    return any(
        all(any((values >> abs(x) - 1 & 1) == (x > 0) for x in clause) for clause in clauses)
        for values in range(2 ** int(header[2]))
    )


if __name__ == "__main__":
    multiprocessing.set_start_method(sys.argv[2])
    with multiprocessing.Pool(1) as pool:
        print("s SATISFIABLE" if pool.apply(solve, (sys.argv[1],)) else "s UNSATISFIABLE")
