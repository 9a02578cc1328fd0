"""Adds counting to the syntax tree of a Python file. sataudit_counts has the functions that it calls.

A trace function would be several times slower, and would not see into `x in items` or a slice.
"""
from __future__ import annotations

import ast
from types import CodeType

# Only calls by these names are looked at, so that all others stay as quick as they were.
METERED = set("""sorted list tuple set frozenset dict deque sum min max bytes bytearray any all copy count sort
    reverse split splitlines replace union difference intersection extend extendleft join update index
    difference_update symmetric_difference heapify shuffle Counter pop insert remove deepcopy insort insort_left
    insort_right""".split())


def is_number(node: ast.expr) -> bool:
    return isinstance(node, ast.UnaryOp) or (isinstance(node, ast.Constant) and not isinstance(node.value, (str, bytes)))


def must_come_first(node: ast.stmt) -> bool:
    is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    return is_docstring or (isinstance(node, ast.ImportFrom) and node.module == "__future__")


class LineCounter(ast.NodeTransformer):
    """Counts how often each line runs."""

    def __init__(self, key: str) -> None:
        self.cells = f"_sataudit_{key}"
        self.lines: set[int] = set()

    def call(self, helper: str, line: int, *arguments: ast.expr) -> ast.expr:
        cell = 2 * line + (helper != "tick")
        self.lines.add(line)
        return ast.Call(ast.Name(f"_sataudit_{helper}", ast.Load()),
                        [ast.Name(self.cells, ast.Load()), ast.Constant(cell), *arguments], [])

    def tick(self, node: ast.stmt) -> ast.stmt:
        self.lines.add(node.lineno)
        cell = ast.Subscript(ast.Name(self.cells, ast.Load()), ast.Constant(2 * node.lineno), ast.Store())
        return ast.copy_location(ast.AugAssign(cell, ast.Add(), ast.Constant(1)), node)

    def counted_block(self, block: list[ast.stmt], line: int) -> list[ast.stmt]:
        """Statements that share a line are counted once. `line` has just been counted."""
        result = []
        for statement in block:
            if statement.lineno != line and not must_come_first(statement):
                result.append(self.tick(statement))
                line = statement.lineno
            result.append(statement)
        return result

    def generic_visit(self, node: ast.AST) -> ast.AST:
        super().generic_visit(node)
        is_loop = isinstance(node, (ast.For, ast.AsyncFor, ast.While))
        for field in ("body", "orelse", "finalbody"):
            block = getattr(node, field, None)
            if isinstance(block, list):
                setattr(node, field, self.counted_block(block, getattr(node, "lineno", 0) if is_loop else 0))
        if isinstance(node, (ast.For, ast.AsyncFor, ast.While)):
            node.body.insert(0, self.tick(node))
        elif isinstance(node, ast.comprehension):
            node.ifs.insert(0, self.call("tick", node.target.lineno))
        elif isinstance(node, ast.Lambda):
            node.body = ast.BoolOp(ast.And(), [self.call("tick", node.lineno), node.body])
        return node

    def visit_arg(self, node: ast.arg) -> ast.AST:
        return node  # an annotation may be kept as text, and must stay as it is

    def visit_AnnAssign(self, node: ast.AnnAssign) -> ast.AST:
        node.value = node.value and self.visit(node.value)
        return node


class WorkCounter(LineCounter):
    """Also counts the elements that built-in operations go through."""

    def visit_Starred(self, node: ast.Starred) -> ast.AST:
        self.generic_visit(node)
        if isinstance(node.ctx, ast.Load):
            node.value = self.call("made", node.lineno, node.value)
        return node

    def visit_Compare(self, node: ast.Compare) -> ast.AST:
        self.generic_visit(node)
        operator, right = node.ops[0], node.comparators[0]
        searches = isinstance(operator, (ast.In, ast.NotIn))
        compares = isinstance(operator, (ast.Eq, ast.NotEq)) and not (is_number(node.left) or is_number(right))
        if len(node.ops) > 1 or not (searches or compares):
            return node
        helper = "contains" if searches else "equal" if isinstance(operator, ast.Eq) else "differs"
        test = self.call(helper, node.lineno, node.left, right)
        return ast.UnaryOp(ast.Not(), test) if isinstance(operator, ast.NotIn) else test

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        self.generic_visit(node)
        if isinstance(node.op, ast.Mult) and any(
                isinstance(each, (ast.List, ast.Tuple)) or (isinstance(each, ast.Constant) and not is_number(each))
                for each in (node.left, node.right)):
            return self.call("made", node.lineno, node)
        if is_number(node.left) or is_number(node.right):
            return node
        if isinstance(node.op, (ast.Sub, ast.BitAnd)):
            return self.call("minus" if isinstance(node.op, ast.Sub) else "common", node.lineno, node.left, node.right)
        return self.call("made", node.lineno, node) if isinstance(node.op, (ast.Add, ast.BitOr, ast.BitXor)) else node

    def visit_AugAssign(self, node: ast.AugAssign) -> ast.AST:
        node.value = self.visit(node.value)
        if isinstance(node.op, (ast.Add, ast.BitOr, ast.BitXor)) and not is_number(node.value):
            node.value = self.call("made", node.lineno, node.value)
        return node

    def visit_Subscript(self, node: ast.Subscript) -> ast.AST:
        self.generic_visit(node)
        is_slice = isinstance(node.slice, ast.Slice)
        if isinstance(node.ctx, ast.Load):
            return self.call("made", node.lineno, node) if is_slice else node
        if is_slice or isinstance(node.ctx, ast.Del):
            node.value = self.call("Edited", node.lineno, node.value)
        return node

    def visit_Call(self, node: ast.Call) -> ast.AST:
        self.generic_visit(node)
        name = getattr(node.func, "id", None) or getattr(node.func, "attr", None)
        is_quick = (name == "pop" and not node.args) or (name in ("min", "max") and len(node.args) > 1)
        if name in METERED and not is_quick:
            node.func = self.call("metered", node.lineno, node.func)
        return node


def compile_counted(path: str, key: str, with_work: bool) -> tuple[CodeType, list[int]]:
    """Returns the code, which counts in the cells that `key` names, and the lines that it counts."""
    with open(path, "rb") as file:
        source = file.read()
    counter = WorkCounter(key) if with_work else LineCounter(key)
    tree = ast.fix_missing_locations(counter.visit(ast.parse(source, path)))
    return compile(tree, path, "exec", dont_inherit=True), sorted(counter.lines)
