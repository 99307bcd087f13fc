"""Moves the refusal of a module that we lack from its import to the first line that uses it.

Notebooks open with imports that they never use. Only the imports at the top level wait: one inside `try` is a question
about the machine, and one inside a function is about to be used.
"""

import ast
import builtins
import importlib.util
import itertools
import modulefinder
from types import CodeType

from pyspark.errors import NotSupportedError

from _faisca.errors import PROGRAM_FILE
from _faisca.missing import SUBMODULES, exists_elsewhere


class Absent:
    """What such an import binds. Each reading of the name is checked, so it never travels as a value."""

    def __init__(self, module: str) -> None:
        self.module = module


def _present(value: object) -> object:
    if type(value) is Absent:
        raise NotSupportedError(f"the module {value.module}")
    return value


def _absent_part(path: str) -> str | None:
    """The outermost module of a dotted path that a cluster has and we lack."""
    for module in itertools.accumulate(path.split("."), "{}.{}".format):
        if exists_elsewhere(module):
            if importlib.util.find_spec(module) is None:
                return module
        elif module not in SUBMODULES:
            break
    return None


def _call(function: str, argument: ast.expr) -> ast.Call:
    return ast.Call(ast.Name(function, ast.Load()), [argument], [])


class _Deferral(ast.NodeTransformer):
    """Makes each import that we lack an assignment of `Absent`, and each reading of its name a check."""

    def __init__(self) -> None:
        self.names: set[str] = set()

    def split(self, statement: ast.stmt) -> list[ast.stmt]:
        if not isinstance(statement, ast.Import | ast.ImportFrom):
            return [statement]
        return [ast.copy_location(self._binding(statement, alias), statement) for alias in statement.names]

    def _binding(self, statement: ast.Import | ast.ImportFrom, alias: ast.alias) -> ast.stmt:
        name = alias.asname or alias.name.partition(".")[0]
        kept: ast.stmt
        if isinstance(statement, ast.Import):
            kept, module = ast.Import([alias]), _absent_part(alias.name if alias.asname else name)
        else:
            kept = ast.ImportFrom(statement.module, [alias], statement.level)
            module = None if name == "*" or statement.level else _absent_part(f"{statement.module}.{alias.name}")
        if module is None:
            return kept
        self.names.add(name)
        return ast.Assign([ast.Name(name, ast.Store())], _call("__absent__", ast.Constant(module)))

    def visit_Name(self, node: ast.Name) -> ast.expr:
        is_read = node.id in self.names and isinstance(node.ctx, ast.Load)
        return ast.copy_location(_call("__present__", node), node) if is_read else node

    def visit_match_case(self, node: ast.match_case) -> ast.match_case:
        """A pattern cannot hold a call."""
        pattern, node.pattern = node.pattern, ast.MatchAs()
        self.generic_visit(node)
        node.pattern = pattern
        return node


def _imports_absent_part(code: CodeType) -> bool:
    for kind, details in modulefinder.ModuleFinder().scan_opcodes(code):
        if kind == "absolute_import":
            names, module = details
            if any(map(_absent_part, [f"{module}.{name}" for name in names or ()] or [module])):
                return True
    return False


def compile_program(source: str) -> CodeType:
    code = compile(source, PROGRAM_FILE, "exec", dont_inherit=True)
    # Few programs import what we lack, and rewriting a tree costs twice as much as compiling.
    if not _imports_absent_part(code):
        return code
    tree, deferral = ast.parse(source, PROGRAM_FILE), _Deferral()
    tree.body = [part for statement in tree.body for part in deferral.split(statement)]
    vars(builtins).update(__absent__=Absent, __present__=_present)
    return compile(ast.fix_missing_locations(deferral.visit(tree)), PROGRAM_FILE, "exec", dont_inherit=True)
