"""Runs a program as `__main__`, and finds its answers."""

import builtins
import contextlib
import io
import json
import linecache
import random
import sys
import types
from typing import Any

from pyspark import _engine, _notebook
from pyspark.errors import NotSupportedError

from _faisca import ask, tampering, zones
from _faisca.caller import caller
from _faisca.errors import PROGRAM_FILE, ImportWatch, ProgramError, describe
from _faisca.late_imports import compile_program

_BUFFERED_FILES = (io.TextIOWrapper, io.BufferedWriter, io.BufferedRandom)

_program = types.ModuleType("__main__")
_imports = ImportWatch()


def swap_inline_rows(fields: Any, rows: Any) -> tuple[Any, Any]:
    swapped = json.loads(ask("inline", json.dumps({"fields": fields, "rows": rows})))
    return (fields, rows) if swapped is None else (swapped["fields"], swapped["rows"])


def flush_files() -> None:
    """As Python does when it exits: a program may leave a file open, or print to a stream of its own."""
    for value in [*vars(_program).values(), sys.stdout, sys.stderr]:
        if type(value) in _BUFFERED_FILES:
            with contextlib.suppress(OSError, ValueError):
                value.flush()


def execute(source: str) -> None:
    """Afterwards restores the built-ins and the recursion limit, which our own code depends on."""
    built_in = vars(builtins)
    before, depth = dict(built_in), sys.getrecursionlimit()
    try:
        exec(compile_program(source), vars(_program))
    finally:
        built_in.update(before)
        sys.setrecursionlimit(max(depth, sys.getrecursionlimit()))
        flush_files()


def set_up(source: str) -> None:
    """Under a file name of its own, so that an error's line is always one of the program's."""
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
        exec(compile(source, "setup.py", "exec", dont_inherit=True), vars(_program))


def run(source: str, seed: int, inline: bool, setup: str = "") -> ProgramError | None:
    random.seed(seed)
    zones.adopt_local_zone()
    _engine.rows_hook = swap_inline_rows if inline else None
    # As built-ins they are there for `exec` too, and are not taken for the program's own variables.
    vars(builtins).update(_notebook.names())
    linecache.cache[PROGRAM_FILE] = (len(source), None, source.splitlines(keepends=True), PROGRAM_FILE)
    _program.__file__ = PROGRAM_FILE
    sys.modules["__main__"] = _program
    sys.argv = [PROGRAM_FILE]
    sys.path.append("")
    sys.meta_path.append(_imports)
    tampering.watch(_TOPICS)
    try:
        if setup:
            set_up(setup)
        execute(source)
    except SystemExit as end:
        return None if end.code in (None, 0) else describe(end)
    except BaseException as error:
        return describe(error)
    return None


def variables() -> list[tuple[str, str, int | None]]:
    """Each global's name, class and, for a frame, its id."""
    return [(str(name), type(value).__name__, _engine.frame_id(value)) for name, value in vars(_program).items()]


def failure_of(variable: str) -> ProgramError | None:
    """Collects a frame that is known to fail, because only Python can see the line where a UDF raised."""
    try:
        _engine.request("collect", frame=_engine.frame_id(vars(_program)[variable]))
    except BaseException as error:
        return describe(error)
    return None


def unsupported() -> ProgramError | None:
    """The latest refusal, even if the program caught it. One with no line was handled inside our own packages."""
    described = describe(NotSupportedError.last) if NotSupportedError.last else None
    return described if described and described["line"] is not None else _imports.refused


def reply(message: bytes) -> bytes:
    """The one function that the TypeScript side calls."""
    topic, _, text = message.decode().partition("\n")
    if topic == "udf":
        return _engine.run_udf(text).encode(errors="replace")
    return _encode(_TOPICS[topic](*_decode(text))).encode()


# Bound now, so that a program that patches `json` still gets its verdict.
_encode, _decode = json.JSONEncoder().encode, json.JSONDecoder().decode
_TOPICS: dict[str, Any] = {
    "run": run,
    "variables": variables,
    "failure": failure_of,
    "unsupported": unsupported,
    "caller": caller,
    "tampered": tampering.tampered,
}
