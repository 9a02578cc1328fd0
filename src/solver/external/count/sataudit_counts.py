"""Runs a Python program with the lines of the user's own files counted.

sataudit_rewrite adds the counting to each file, and the rewritten code calls the functions below.
Line L has two cells: 2L counts how often it ran, and 2L + 1 the elements that built-in operations
on it went through. An estimate of those errs on the low side, since too high a count would accuse
the program. A hunt needs only the first. tables.cpp reads the cells.
"""
from __future__ import annotations

import _operator
import builtins
import itertools
import marshal
import mmap
import os
import site
import sys
from _collections import deque  # type: ignore
from _frozen_importlib_external import SourceFileLoader  # type: ignore

TYPE_CHECKING = False
if TYPE_CHECKING:  # importing typing would double the time that a run needs to start
    from types import CodeType
    from typing import Any, Callable

HEADER_BYTES = 4096
FOLDER = os.path.dirname(os.path.abspath(__file__))
COUNTS = os.environ.get("SATAUDIT_COUNTS")
SETS = {set, frozenset}
TEXTS = {str, bytes, bytearray}
SEQUENCES = {list, tuple, deque}
CONTAINERS = SETS | TEXTS | SEQUENCES | {dict}
OWNERS = tuple(CONTAINERS)
SEARCHED = SEQUENCES | {type({0: 0}.values())}
SIZED = CONTAINERS | {range, type({}.keys()), type({}.values()), type({}.items())}
# These go through the whole of their one argument.
CONSUMERS = {sorted, list, tuple, set, frozenset, dict, deque, sum, min, max, bytes, bytearray}
# Methods that go through their own container, and those that go through their argument.
OF_OWNER = {"copy", "count", "sort", "reverse", "split", "splitlines", "replace", "union", "difference"}
OF_ARGUMENT = {"extend", "extendleft", "join", "update", "union", "difference_update", "symmetric_difference",
               "heapify", "shuffle", "Counter"}


def size(value: Any) -> int:
    return len(value) if type(value) in SIZED else 0


def deep_size(value: Any, seen: set[int]) -> int:
    if id(value) in seen or type(value) in TEXTS:
        return 0
    seen.add(id(value))
    if type(value) not in CONTAINERS:
        value = getattr(value, "__dict__", ())
    parts = value.values() if isinstance(value, dict) else value
    return size(value) + sum(deep_size(part, seen) for part in parts if not isinstance(part, int))


def tick(cells: memoryview, cell: int) -> bool:
    cells[cell] += 1
    return True


def made(cells: memoryview, cell: int, value: Any) -> Any:
    """The value was built element by element, as a slice or a sum of lists is."""
    if type(value) in CONTAINERS:
        cells[cell] += len(value)
    return value


def contains(cells: memoryview, cell: int, item: Any, container: Any) -> bool:
    if type(container) not in SEARCHED:
        return item in container
    if len(container) < 8:
        cells[cell] += 1
        return item in container
    try:
        cells[cell] += _operator.indexOf(container, item) + 1
        return True
    except ValueError as error:
        if "not in sequence" not in str(error):
            raise
    cells[cell] += len(container)
    return False


def equal(cells: memoryview, cell: int, left: Any, right: Any) -> Any:
    result = left == right
    if result is True and type(left) in CONTAINERS and type(left) is not str:
        cells[cell] += len(left)
    return result


def differs(cells: memoryview, cell: int, left: Any, right: Any) -> Any:
    result = left != right
    if result is False and type(left) in CONTAINERS and type(left) is not str:
        cells[cell] += len(left)
    return result


def minus(cells: memoryview, cell: int, left: Any, right: Any) -> Any:
    if type(left) in SETS:
        cells[cell] += len(left)
    return left - right


def common(cells: memoryview, cell: int, left: Any, right: Any) -> Any:
    if type(left) in SETS:
        cells[cell] += min(len(left), size(right))
    return left & right


def shifted(sequence: Any, index: Any) -> int:
    """The elements of a list that move when this index, or this slice, is taken out or put in."""
    if type(sequence) is not list or not isinstance(index, (int, slice)):
        return 0
    return len(sequence) - (index if isinstance(index, slice) else slice(index, None)).indices(len(sequence))[0]


class Edited:
    """Stands for a list in `del items[i]` and in `items[i:j] = other`."""

    def __init__(self, cells: memoryview, cell: int, items: Any) -> None:
        self.cells, self.cell, self.items = cells, cell, items

    def __delitem__(self, index: Any) -> None:
        self.cells[self.cell] += shifted(self.items, index)
        del self.items[index]

    def __setitem__(self, index: Any, values: Any) -> None:
        moved, before = shifted(self.items, index), size(self.items)
        self.items[index] = values
        self.cells[self.cell] += size(values) if size(self.items) == before else moved


def work_of(name: str, owner: Any, arguments: tuple[Any, ...]) -> int:
    """The elements that a call of this built-in method or library function is about to go through."""
    first = arguments[0] if arguments else None
    if name in ("pop", "insert"):
        return shifted(owner, first)
    if name == "remove" and type(owner) is list:
        return len(owner)  # it searches the part before the item, and moves the part after it
    if name in ("insort", "insort_left", "insort_right") and type(first) is list and len(arguments) == 2:
        return len(first) - int(sys.modules["bisect"].bisect_right(*arguments))
    if name == "intersection":
        return min(size(owner), size(first))
    if name == "deepcopy":
        return deep_size(first, set())
    if name == "copy" and owner is None:
        return size(first)
    return (size(owner) if name in OF_OWNER else 0) + (size(first) if name in OF_ARGUMENT else 0)


def metered(cells: memoryview, cell: int, function: Any) -> Any:
    """Returns the function, wrapped so that its work is counted unless it is the user's own."""
    owner = getattr(function, "__self__", None)
    is_method = type(function) is type(len) and isinstance(owner, OWNERS)
    if not is_method and getattr(function, "__module__", None) not in (
            "builtins", "collections", "copy", "random", "_heapq", "_bisect"):
        return function

    def call(*arguments: Any, **named: Any) -> Any:
        if is_method or not (function in CONSUMERS or function is any or function is all):
            name = function.__name__
            cells[cell] += work_of(name, owner if is_method else None, arguments)
            result = function(*arguments, **named)
            if name == "index" and len(arguments) == 1:
                cells[cell] += result
            return result
        if not arguments or (len(arguments) > 1 and function is not sum):
            return function(*arguments, **named)
        items = arguments[0]
        stops_early = function is any or function is all
        if not (stops_early or isinstance(items, (map, filter, zip, enumerate, reversed, itertools.chain))):
            cells[cell] += size(items)
            return function(*arguments, **named)
        taken = itertools.count()
        result = function(map(_operator.itemgetter(0), zip(items, taken)), *arguments[1:], **named)
        cells[cell] += next(taken)
        return result

    return call


def counted_code(path: str) -> CodeType:
    """Compiles the file with its counting, or takes that from an earlier run, and opens its table."""
    path = os.path.realpath(path)
    status = os.stat(path)
    key = f"{status.st_dev:x}_{status.st_ino:x}_{status.st_mtime_ns:x}_{bool(COUNTS):d}"
    cache = os.path.join(FOLDER, key)
    if not os.path.exists(cache):
        sys.path.insert(0, FOLDER)
        import sataudit_rewrite
        sys.path.remove(FOLDER)
        with open(f"{cache}.{os.getpid()}", "wb") as draft:
            marshal.dump(sataudit_rewrite.compile_counted(path, key, bool(COUNTS)), draft)
        os.replace(draft.name, cache)
    with open(cache, "rb") as stored:
        code, lines = marshal.load(stored)
    name = os.path.join(COUNTS or os.environ["SATAUDIT_HITS"], key)
    if not COUNTS and not os.path.exists(name):
        with open(name + ".lines", "w") as listed:
            print(*lines, file=listed)
    table = os.open(name, os.O_RDWR | os.O_CREAT, 0o600)
    os.ftruncate(table, HEADER_BYTES + 16 * (max(lines, default=0) + 1))
    os.write(table, b"source\n" + os.fsencode(path))
    setattr(builtins, f"_sataudit_{key}", memoryview(mmap.mmap(table, 0))[HEADER_BYTES:].cast("Q"))
    os.close(table)
    return code  # type: ignore[no-any-return]


def count_imports() -> None:
    """The standard library and installed packages are not the user's own, and are not counted."""
    plain: Callable[[Any, str], Any] = SourceFileLoader.get_code
    libraries = (os.path.dirname(os.__file__) + os.sep, FOLDER + os.sep)

    def get_code(loader: Any, name: str) -> Any:
        path = loader.get_filename(name)
        is_library = path.startswith(libraries) or f"-packages{os.sep}" in path
        return plain(loader, name) if is_library else counted_code(path)

    SourceFileLoader.get_code = get_code


class LateSite:
    """Sets up the installed packages when an import first needs them. That can take longer than all the rest of a run."""

    @classmethod
    def find_spec(cls, name: str, path: Any = None, target: Any = None) -> Any:
        sys.meta_path.remove(cls)
        site.main()
        return next(filter(None, (finder.find_spec(name, path, target) for finder in sys.meta_path)), None)


def load_standard_modules(code: CodeType) -> None:
    """Imports those of the standard library that the script imports, so that no run has to."""
    import dis
    for step in dis.get_instructions(code):
        name = step.argval.partition(".")[0] if step.opname == "IMPORT_NAME" else ""
        own = os.path.join(sys.path[0], name)
        if name in getattr(sys, "stdlib_module_names", ()) and not (os.path.exists(own) or os.path.exists(own + ".py")):
            try:
                __import__(step.argval)
            except ImportError:
                pass  # the script will meet that itself


def serve() -> list[str]:
    """The fork server, whose protocol fork_server.hpp describes. It returns only in a child, with its arguments."""
    import ctypes
    import gc
    import struct
    prctl, end_with_parent, adopt_orphans, kill = ctypes.CDLL(None).prctl, 1, 36, 9
    prctl(adopt_orphans, 1)
    gc.freeze()  # a collection would copy every page that holds an object
    reply = (0, 0, 0)
    with open(0, "rb") as requests:
        while True:
            os.write(3, struct.pack("3q", *reply))
            head = requests.read(4)
            if not head:
                os._exit(0)
            words = requests.read(int.from_bytes(head, sys.byteorder)).split(b"\0")[:-1]
            child = os.fork()
            if child == 0:
                break
            _, status, usage = os.wait4(child, 0)
            try:
                has_orphans = bool(os.waitpid(-1, os.WNOHANG))
            except ChildProcessError:
                has_orphans = False
            reply = (status, int(1e6 * (usage.ru_utime + usage.ru_stime)), has_orphans)
    prctl(end_with_parent, kill)
    os.close(3)
    os.set_inheritable(os.open(words[0], os.O_RDONLY), True)
    return [os.fsdecode(word) for word in words[1:]]


def main(wants_site: bool) -> None:
    """The arguments are those of the interpreter from the script, -m or -c on. It was started with -S."""
    sys.path.remove(FOLDER)
    if wants_site:
        site.setquit()
        sys.meta_path.append(LateSite)
    for helper in (tick, made, contains, equal, differs, minus, common, Edited, metered):
        setattr(builtins, "_sataudit_" + getattr(helper, "__name__"), helper)
    count_imports()
    names = sys.modules["__main__"].__dict__
    del sys.argv[0]
    code = None
    if sys.argv[0] not in ("-m", "-c"):
        names["__file__"] = os.path.abspath(sys.argv[0])
        if sys.path[0] == "":
            sys.path[0] = os.path.dirname(os.path.realpath(sys.argv[0]))
        code = counted_code(sys.argv[0])
    if os.environ.pop("SATAUDIT_SERVE", None):
        if code:
            load_standard_modules(code)
        words = serve()
        sys.argv[:] = words[words.index(FOLDER) + 1:]
    if code:
        exec(code, names)
    elif sys.argv[0] == "-m":
        import runpy
        del sys.argv[0]
        runpy.run_module(sys.argv[0], run_name="__main__", alter_sys=True)
    else:
        exec(compile(sys.argv.pop(1), "<string>", "exec"), names)
