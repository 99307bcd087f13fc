"""The options for printing, by `set_option` and as attributes of `pandas.options`."""

from typing import Any

from pandas._printing import OPTIONS
from pandas._subset import not_supported


def _key(name: str) -> str:
    if name.removeprefix("display.") not in OPTIONS:
        raise not_supported(f"the option {name}")
    return name.removeprefix("display.")


def set_option(name: str, value: int | None) -> None:
    # This one only silences a warning that is never given here.
    if name != "mode.chained_assignment":
        OPTIONS[_key(name)] = value


def get_option(name: str) -> int | None:
    return OPTIONS[_key(name)]


class Options:
    def __init__(self, group: str = "") -> None:
        vars(self)["_group"] = group

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return get_option(f"{self._group}.{name}") if self._group else Options(name)

    def __setattr__(self, name: str, value: Any) -> None:
        set_option(f"{self._group}.{name}", value)
