"""What is done once, before the snapshot, so that no run pays for it."""

import gc
import importlib
import io
import pkgutil
import sys

from _faisca import as_on_a_cluster, zones
from _faisca.missing import is_not_supported


def import_all(name: str) -> None:
    try:
        module = importlib.import_module(name)
    except Exception as error:
        if is_not_supported(error):
            return
        raise
    for child in pkgutil.iter_modules(getattr(module, "__path__", []), f"{name}."):
        import_all(child.name)


def unbuffered(descriptor: int) -> io.TextIOWrapper:
    """What was printed before a limit is then kept."""
    file = io.FileIO(descriptor, "w", closefd=False)
    return io.TextIOWrapper(file, encoding="utf-8", errors="replace", write_through=True)


def warm_up(packages: list[str]) -> None:
    stdout, stderr = unbuffered(1), unbuffered(2)
    # The second names keep a stream open when a program wraps its buffer anew, and are what a program goes back to.
    vars(sys).update(stdout=stdout, stderr=stderr, __stdout__=stdout, __stderr__=stderr)
    zones.install()
    as_on_a_cluster.install()
    for name in packages:
        import_all(name)
    gc.collect()
    gc.freeze()
