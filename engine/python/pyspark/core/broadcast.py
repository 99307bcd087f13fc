from typing import Any, Self

from py4j.protocol import Py4JJavaError

from pyspark._lacking import lacks
from pyspark._shipping import Parcel, Shared


@lacks("dump load load_from_path")
class Broadcast(Shared):
    """A value as it was when it was broadcast."""

    def __class_getitem__(cls, item: object) -> type[Self]:
        return cls

    def __init__(self, value: Any) -> None:
        self._value = Parcel(value).open()
        self._destroyed = False

    @property
    def value(self) -> Any:
        if self._destroyed:
            raise Py4JJavaError("This broadcast variable was destroyed.")
        return self._value

    def unpersist(self, blocking: bool = False) -> None:
        pass

    def destroy(self, blocking: bool = False) -> None:
        self._destroyed = True
