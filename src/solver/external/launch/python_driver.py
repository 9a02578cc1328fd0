"""Runs FUNCTION of FILE as a batch solver: python3 -c DRIVER FILE FUNCTION."""
import importlib.machinery
import importlib.util
import inspect
import io
import numbers
import os
import re
import sys
from types import ModuleType, TracebackType
from typing import Any, Callable, List, Optional, TextIO, Type

Clauses = List[List[int]]


def module_at(path: str) -> ModuleType:
    """A file is a module of its folder, so that it can import its neighbours in either way."""
    sys.argv = [path]
    if not os.path.isfile(path) and not path.endswith(".py") and all(map(str.isidentifier, path.split("."))):
        sys.path.insert(0, os.getcwd())
        return importlib.import_module(path)
    folder, file = os.path.split(os.path.abspath(path))
    sys.path[:0] = [folder, os.path.dirname(folder)]
    loader = importlib.machinery.SourceFileLoader(f"{os.path.basename(folder)}.{os.path.splitext(file)[0]}", path)
    module = importlib.util.module_from_spec(importlib.machinery.ModuleSpec(loader.name, loader, origin=path))
    module.__file__ = path
    sys.modules[loader.name] = module
    loader.exec_module(module)
    return module


def load(path: str, name: str) -> Callable[[Clauses, int], Any]:
    """A method gets a new object for each formula. The clauses go to its class if it takes none."""
    found: Any = module_at(path)
    for part in name.split("."):
        owner, found = found, getattr(found, part)
    if not inspect.isclass(owner) or not inspect.isfunction(inspect.getattr_static(owner, part, None)):
        return caller(found)
    if len(inspect.signature(found).parameters) > 1 and not required_by(owner):
        caller(getattr(owner(), part))
        return lambda clauses, variables: caller(getattr(owner(), part))(clauses, variables)
    if len(required_by(found)) > 1:
        raise TypeError(f"both {owner.__name__} and its method need arguments; add a function that calls it")
    make = caller(owner)
    return lambda clauses, variables: found(make(clauses, variables))


def positional(function: Callable[..., Any]) -> List[inspect.Parameter]:
    return [each for each in inspect.signature(function).parameters.values()
            if each.kind in (each.POSITIONAL_ONLY, each.POSITIONAL_OR_KEYWORD)]


def required_by(function: Callable[..., Any]) -> List[str]:
    return [each.name for each in positional(function) if each.default is each.empty]


def caller(function: Callable[..., Any]) -> Callable[[Clauses, int], Any]:
    """A function also gets the number of variables, if an argument is named like that."""
    def is_count(name: str) -> bool:
        return name == "n" or name.startswith(("n_v", "nv", "num_v", "numv", "nb_v", "nbv", "var_count", "variable_count"))

    required = required_by(function)
    counts = [is_count(each.name.lower()) for each in positional(function)[:2]]
    if len(required) > 2:
        counts = []
    elif len(required) <= 1 and counts != [False, True]:
        return lambda clauses, variables: function(clauses)
    if counts == [True, False]:
        return lambda clauses, variables: function(variables, clauses)
    if counts == [False, True]:
        return function
    raise TypeError(f"it needs the arguments {', '.join(required)}, and gets only the clauses; add a function that calls it")


def is_truth_value(value: Any) -> bool:
    return type(value).__name__ in ("bool", "bool_")


def literals_of(model: Any, variables: int) -> Optional[List[int]]:
    """None if it is not clear what is meant."""
    if isinstance(model, dict):
        if not all(str(key).isdigit() and int(key) > 0 and value in (True, False, None) for key, value in model.items()):
            return None
        return [int(key) if value else -int(key) for key, value in model.items() if value is not None]
    if not isinstance(model, (list, tuple, set, frozenset)):
        return None
    values = list(model)
    if any(map(is_truth_value, values)):
        if len(values) != variables or not all(is_truth_value(each) or each is None for each in values):
            return None
        return [v if value else -v for v, value in enumerate(values, 1) if value is not None]
    if not all(isinstance(each, numbers.Integral) for each in values):
        return None
    if set(values) <= {-1, 0, 1} and values not in ([1], [-1]):  # values, or literals?
        return None
    return [int(each) for each in values if each != 0]


def is_like_a_model(result: Any) -> bool:
    """Unlike a record of statistics, which is returned whatever the answer."""
    def names_a_variable(each: Any) -> bool:
        return re.fullmatch(r"[-~!¬]?(\w?_?\d+|\w)", str(each)) is not None

    if isinstance(result, dict):
        return all(map(names_a_variable, result))
    return all(each is None or is_truth_value(each) or names_a_variable(each)
               or (isinstance(each, tuple) and len(each) == 2 and names_a_variable(each[0])) for each in result)


def is_a_count(result: Any) -> bool:
    """A number or a list of models. The numbers 10 and 20 may be the usual codes for the answers."""
    if isinstance(result, (list, set, frozenset)):
        return all(isinstance(each, (dict, list, tuple, set, frozenset)) for each in result) and not is_like_a_model(result)
    return isinstance(result, numbers.Integral) and int(result) > 1 and result not in (10, 20)


def answer_lines(result: Any, clauses: Clauses, variables: int) -> str:
    model = None
    if isinstance(result, tuple) and len(result) >= 2 and (result[0] is None or isinstance(result[0], (dict, list, set))):
        if result[0] is None and len(result) in (variables, variables + 1) and all(each in (None, 0, 1) for each in result):
            return "s UNKNOWN"  # it may be a partial model
        result = result[0]  # statistics follow
    if isinstance(result, tuple) and len(result) >= 2 and not is_truth_value(result[1]) and (
            is_truth_value(result[0]) or isinstance(result[0], str)):
        result, model = result[:2]
    elif isinstance(result, (dict, list, tuple, set, frozenset)) and is_like_a_model(result):
        if not result and clauses:  # an empty model, or a way to say that there is none
            tautologies = all(any(-literal in clause for literal in clause) for clause in clauses)
            return "s UNKNOWN" if tautologies else "s UNSATISFIABLE"
        result, model = True, result
    if result is None or is_truth_value(result) or (isinstance(result, int) and result in (0, 1)):
        text = "s SATISFIABLE" if result else "s UNSATISFIABLE"
    else:
        text = " ".join(str(result).split())
    if is_a_count(result):
        text += "\nc several models"
    literals = None if model is None else literals_of(model, variables)
    return text if literals is None else f"{text}\nv {' '.join(map(str, literals))} 0"


class CountLines(io.TextIOWrapper):
    """Stands in for standard output. It passes on the lines "c count NAME N", and drops the rest."""

    def __init__(self, answers: TextIO) -> None:
        super().__init__(open(os.devnull, "wb"))
        self.answers, self.line = answers, ""

    def write(self, text: str) -> int:
        *lines, rest = (self.line + text).split("\n")
        self.line = rest[:200]
        self.answers.writelines(line + "\n" for line in lines if line.startswith("c count "))
        return len(text)


def report(kind: Type[BaseException], error: BaseException, frames: Optional[TracebackType]) -> None:
    """Prints a traceback that starts in the user's code."""
    import traceback  # only here, as it slows the start
    while frames and frames.tb_frame.f_code.co_filename.startswith(("<", os.path.dirname(importlib.__file__))):
        frames = frames.tb_next
    traceback.print_exception(kind, error, frames)


def main() -> None:
    # The function's own printing and reading must not disturb the protocol.
    formulas, answers = os.fdopen(os.dup(0)), os.fdopen(os.dup(1), "w")
    silence = os.open(os.devnull, os.O_RDWR)
    os.dup2(silence, 0)
    os.dup2(silence, 1)
    sys.stdout = CountLines(answers)
    sys.excepthook = report
    try:
        solve = load(sys.argv[1], sys.argv[2])
    except (Exception, SystemExit) as error:
        report(type(error), error, error.__traceback__)
        sys.exit(127)
    clauses: Clauses = []
    variables = 0
    for line in formulas:
        words = line.split()
        if words[0] == "p":
            clauses, variables = [], int(words[2])
        elif words[0] == "end":
            result = solve([list(clause) for clause in clauses], variables)
            print(answer_lines(result, clauses, variables), "end", sep="\n", file=answers, flush=True)
        else:
            clauses.append([int(word) for word in words[:-1]])


main()
