"""Time zones from the engine, since this Python has no zone files."""

import datetime
import json
import time
import zoneinfo
from typing import ClassVar, Self

from _faisca import ask

EPOCH = datetime.datetime(1970, 1, 1)
SECOND = datetime.timedelta(seconds=1)
DAY = 86_400


def offset_at(zone: str, seconds: int) -> int | None:
    """Seconds east of UTC at that instant, or None for a zone that does not exist."""
    offset: int | None = json.loads(ask("offset", json.dumps([zone, seconds])))
    return offset


def seconds_of(moment: datetime.datetime) -> int:
    return (moment.replace(tzinfo=None) - EPOCH) // SECOND


class ZoneInfo(datetime.tzinfo):
    _known: ClassVar[dict[str, Self]] = {}
    key: str

    def __new__(cls, key: str) -> Self:
        if key not in cls._known:
            if offset_at(key, 0) is None:
                raise zoneinfo.ZoneInfoNotFoundError(f"No time zone found with key {key}")
            cls._known[key] = super().__new__(cls)
            cls._known[key].key = key
        return cls._known[key]

    def _offset(self, seconds: int) -> int:
        return offset_at(self.key, seconds) or 0

    def utcoffset(self, moment: datetime.datetime | None, /) -> datetime.timedelta | None:
        if moment is None:
            return None
        local = seconds_of(moment)
        before, after = self._offset(local - DAY), self._offset(local + DAY)
        # In a gap or an overlap, `fold` picks the side of the change.
        first, second = (after, before) if moment.fold else (before, after)
        only_second = (
            first != second and self._offset(local - first) != first and self._offset(local - second) == second
        )
        return SECOND * (second if only_second else first)

    def dst(self, moment: datetime.datetime | None, /) -> datetime.timedelta | None:
        offset = self.utcoffset(moment)
        if moment is None or offset is None:
            return None
        seasons = [self._offset(seconds_of(datetime.datetime(moment.year, month, 1))) for month in (1, 7)]
        return offset - SECOND * min(seasons)

    def tzname(self, moment: datetime.datetime | None, /) -> str | None:
        if self.key == "UTC":
            return self.key
        return None if moment is None else moment.strftime("%z").removesuffix("00")

    def fromutc(self, moment: datetime.datetime, /) -> datetime.datetime:
        offset = SECOND * self._offset(seconds_of(moment))
        local = moment + offset
        return local if self.utcoffset(local) == offset else local.replace(fold=1)

    def __reduce__(self) -> tuple[type[Self], tuple[str]]:
        return type(self), (self.key,)

    def __str__(self) -> str:
        return self.key

    def __repr__(self) -> str:
        return f"zoneinfo.ZoneInfo(key={self.key!r})"


def tzset() -> None:
    # Not at the top: `install` must run before our packages import `zoneinfo`'s class.
    from pyspark.errors import NotSupportedError

    raise NotSupportedError("time.tzset, since the local zone is fixed")


def install() -> None:
    vars(zoneinfo)["ZoneInfo"] = ZoneInfo
    vars(time)["tzset"] = tzset


def adopt_local_zone() -> None:
    west = -time.localtime().tm_gmtoff
    vars(time).update(timezone=west, altzone=west)
