"""Tells the data-flow view which of the program's calls is making a frame."""

import linecache
import sys
from types import FrameType

from _faisca.errors import PROGRAM_FILE

#: Held, so that the next call's frame is never taken for this one.
_latest: FrameType | None = None
_calls = 0


def written_name(frame: FrameType, called: FrameType) -> str:
    """A method may have several names, as `sort` and `orderBy` have, and its code knows only one."""
    owner = type(called.f_locals.get("self"))
    line = linecache.getline(PROGRAM_FILE, frame.f_lineno)
    for name in frame.f_code.co_names:
        if f".{name}(" in line and getattr(getattr(owner, name, None), "__code__", None) is called.f_code:
            return name
    return called.f_code.co_name


def caller() -> dict[str, object] | None:
    """The program's innermost line, the function that it called there, and a number that is that call's own."""
    global _latest, _calls
    called = sys._getframe()
    while (frame := called.f_back) is not None:
        if frame.f_code.co_filename == PROGRAM_FILE:
            if called is not _latest:
                _latest, _calls = called, _calls + 1
            return {"line": frame.f_lineno, "name": written_name(frame, called), "call": _calls}
        called = frame
    return None
