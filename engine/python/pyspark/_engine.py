"""The one door to the engine. Requests are those of engine/session/requests.ts."""

import json
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stdout
from typing import Any

import _faisca
from py4j.protocol import Py4JJavaError

from pyspark import errors

#: A plan, an expression or a type, as JSON data.
Node = dict[str, Any]

#: Lets a grader replace the fields and rows that `createDataFrame` was given.
rows_hook: Callable[[Any, Any], tuple[Any, Any]] | None = None

#: Runs a batch through a UDF, by the UDF's id.
udf_runners: list[Callable[[Node], list[Any]]] = []

_udf_failures: list[BaseException] = []
_on_worker = False
_session = 0
_encode = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode
_decode = json.JSONDecoder().decode


def node(kind: str, /, **members: Any) -> Node:
    """Leaves out what is None, as an optional member is absent."""
    return {"kind": kind, **{name: value for name, value in members.items() if value is not None}}


@contextmanager
def as_worker() -> Iterator[None]:
    """Around a program's function that Spark would run in another process: one with no session, and its own output."""
    global _on_worker
    before, _on_worker = _on_worker, True
    try:
        with redirect_stdout(sys.stderr):
            yield
    finally:
        _on_worker = before


def is_worker() -> bool:
    return _on_worker


def require_driver() -> None:
    if _on_worker:
        message = "Inside a UDF or an RDD function there is no Spark: use Python's own functions, not pyspark's."
        raise errors.PySparkRuntimeError(message, "SESSION_OR_CONTEXT_NOT_EXISTS")


def request(kind: str, /, **members: Any) -> Any:
    require_driver()
    return _send(kind, members)


def _send(kind: str, members: dict[str, Any]) -> Any:
    reply = _decode(_faisca.request(_encode({"kind": kind, **members})))
    if "error" not in reply:
        return reply.get("result")
    raise _exception_of(**reply["error"]) from (_udf_failures.pop() if _udf_failures else None)


def _exception_of(type: str, condition: str | None, message: str) -> BaseException:
    if type == "Py4JJavaError":
        return Py4JJavaError(message)
    message = message.removeprefix(f"[{condition}] ")
    if type == "NotSupportedError":
        return errors.NotSupportedError(message.removeprefix("Faísca does not support ").removesuffix("."))
    exception: BaseException = getattr(errors, type)(message, condition)
    return exception


def worker_failure(error: BaseException) -> errors.PySparkException:
    """What the driver sees when a function that it sent to the workers raises."""
    if isinstance(error, errors.NotSupportedError):
        return error
    cause = f"{type(error).__name__}: {error}"
    return errors.PythonException(f"A Python function failed on a worker.\n{cause}", "PYTHON_EXCEPTION")


def run_udf(text: str) -> str:
    """Answers a UdfBatch with a UdfReply."""
    call = _decode(text)
    try:
        with as_worker():
            return _encode({"values": udf_runners[call["udf"]](call)})
    except MemoryError:
        raise
    except BaseException as error:
        _udf_failures[:] = [error]
        failure = worker_failure(error)
        described = {"type": type(failure).__name__, "condition": failure.getCondition(), "message": str(failure)}
        return _encode({"error": described})


class DriverOnly:
    """Cannot be sent to a worker."""


def enter(session: int) -> None:
    """The engine holds one session's views, UDFs and settings at a time."""
    global _session
    if session != _session:
        request("enterSession", session=session)
        _session = session


class SessionPart:
    """Belongs to one session, which it enters whenever the program reaches for one of its members."""

    def __init__(self, session: Any) -> None:
        self._session = session

    def __getattribute__(self, name: str) -> Any:
        if not name.startswith("_"):
            enter(self._session._number)
        return super().__getattribute__(name)


class FrameHandle(DriverOnly):
    """Holds a frame of the session, or the plan of a subquery that can only be analysed inside its outer query."""

    _plan: Node


def frame_id(value: object) -> int | None:
    return value._plan.get("id") if isinstance(value, FrameHandle) else None


def setting(key: str) -> str | None:
    value: str | None = request("getSetting", key=key)
    return value


def drop_view(name: str, is_global: bool = False) -> bool:
    """Whether there was such a temporary view."""
    return bool(request("dropTempView", name=name, **{"global": is_global}))


def chosen_setting(key: str) -> str | None:
    """The setting's value if the program has set one. A worker may ask too."""
    value: str | None = _send("settings", {}).get(key)
    return value


def is_on(key: str, default: bool = False) -> bool:
    value = setting(key)
    return default if value is None else value.strip().lower() == "true"
