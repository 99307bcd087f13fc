"""Sends a function to the workers as Spark does: as a copy, with copies of the variables that it uses.

So a variable that changes later is not seen there, and one that the function changes stays as it was on the driver.
"""

import builtins
import dis
import io
import pickle
import sys
import types
from collections.abc import Callable
from functools import cache
from typing import Any, Generic, TypeVar

from pyspark._engine import DriverOnly

Cargo = TypeVar("Cargo")

_FUNCTION_ATTRIBUTES = ("__defaults__", "__kwdefaults__", "__dict__", "__name__")
_EMPTY_CELL = types.CellType()


class Shared:
    """The driver and the workers see the same one."""


@cache
def _global_names(code: types.CodeType) -> frozenset[str]:
    own = {each.argval for each in dis.get_instructions(code) if each.opname.endswith(("_GLOBAL", "_NAME"))}
    return frozenset(own.union(*(_global_names(each) for each in code.co_consts if isinstance(each, types.CodeType))))


def _is_library(function: types.FunctionType) -> bool:
    """Whether a worker could import its module, and so needs no copy of its globals."""
    module = sys.modules.get(function.__globals__.get("__name__", "__main__"))
    return module is not None and module.__name__ != "__main__" and vars(module) is function.__globals__


def _used_globals(function: types.FunctionType) -> dict[str, Any]:
    # `spark` and `sc` are built in here, and as much out of a worker's reach as if they were global.
    visible = {name: each for name, each in vars(builtins).items() if isinstance(each, DriverOnly)}
    visible |= function.__globals__
    return {name: visible[name] for name in _global_names(function.__code__) if name in visible}


def _new_function(code: types.CodeType, scope: dict[str, Any], cells: int) -> types.FunctionType:
    scope.setdefault("__builtins__", builtins)
    return types.FunctionType(code, scope, closure=tuple(types.CellType() for _ in range(cells)))


def _fill_function(function: types.FunctionType, state: tuple[dict[str, Any], dict[int, Any], dict[str, Any]]) -> None:
    variables, captured, attributes = state
    function.__globals__.update(variables)
    for index, cell in enumerate(function.__closure__ or ()):
        if index in captured:
            cell.cell_contents = captured[index]
    for name, value in attributes.items():
        setattr(function, name, value)


class _Packer(pickle.Pickler):
    def __init__(self, file: io.BytesIO, shared: list[object]) -> None:
        super().__init__(file)
        self._shared = shared
        self._scopes: dict[int, dict[str, Any]] = {}

    def reducer_override(self, value: Any) -> Any:
        if value is _shared_object:
            return NotImplemented
        if isinstance(value, DriverOnly):
            name = type(value).__name__
            raise pickle.PicklingError(f"A function that runs on the workers cannot use a {name}.")
        if isinstance(value, types.FunctionType) and ("<locals>" in value.__qualname__ or not _is_library(value)):
            return self._reduce_function(value)
        if isinstance(value, type | types.FunctionType | types.CodeType | types.ModuleType | Shared | io.IOBase):
            self._shared.append(value)
            return _shared_object, (len(self._shared) - 1,)
        return NotImplemented

    def _reduce_function(self, function: types.FunctionType) -> tuple[Any, ...]:
        """The copy is made empty and filled afterwards, so that a function may refer to itself."""
        make: Callable[..., types.FunctionType]
        scope: object
        if _is_library(function):
            self._shared.append(function.__globals__)
            make, scope, variables = _library_function, len(self._shared) - 1, {}
        else:
            scope = self._scopes.setdefault(id(function.__globals__), {"__name__": "__main__"})
            make, variables = _new_function, _used_globals(function)
        cells = function.__closure__ or ()
        captured = {index: cell.cell_contents for index, cell in enumerate(cells) if cell != _EMPTY_CELL}
        attributes = {name: getattr(function, name) for name in _FUNCTION_ATTRIBUTES}
        state = (variables, captured, attributes)
        return make, (function.__code__, scope, len(cells)), state, None, None, _fill_function


#: The shared objects of each parcel that is being opened.
_unpacking: list[list[Any]] = []


def _shared_object(index: int) -> Any:
    return _unpacking[-1][index]


def _library_function(code: types.CodeType, scope: int, cells: int) -> types.FunctionType:
    return _new_function(code, _shared_object(scope), cells)


class Parcel(Shared, Generic[Cargo]):
    """A value as it was when it was packed. Each task opens a copy of its own."""

    def __init__(self, cargo: Cargo) -> None:
        self._shared: list[object] = []
        file = io.BytesIO()
        try:
            _Packer(file, self._shared).dump(cargo)
        except TypeError as error:
            raise pickle.PicklingError(f"This cannot be sent between the driver and the workers: {error}") from error
        self._packed = file.getvalue()

    def open(self) -> Cargo:
        _unpacking.append(self._shared)
        try:
            cargo: Cargo = pickle.loads(self._packed)
        finally:
            _unpacking.pop()
        return cargo
