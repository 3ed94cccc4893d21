"""The caveats and statistics of an operation."""

from __future__ import annotations

import sys
import threading
import warnings
from collections.abc import Iterable
from ctypes import c_size_t
from dataclasses import dataclass, field
from types import FrameType

from . import _library
from ._errors import AssumedNonzero, Caveat
from ._library import Handle
from ._text import integer

_COUNTS = "pairs prolongations reductions criteria primes additions subtractions recalled delegated rejected"
# What follows from a result with such a caveat has it too.
_LASTING = ("truncated", "only_locally_involutive", "assumed_nonzero")
# A result that keeps its report needs no warning of these.
IN_REPORT = ("assumed_nonzero",)
# A basis that only serves a question needs no warning of these, as the answer has those that matter.
IN_ANSWER = (*IN_REPORT, "truncated")
_latest = threading.local()


class Keyed:
    """An inv_result."""

    def __init__(self, handle: Handle) -> None:
        self._handle = handle

    def count(self, key: str) -> int:
        return _library.size("result_count", self._handle, key)

    def _positions(self, key: str) -> Iterable[c_size_t]:
        return map(c_size_t, range(self.count(key)))

    def texts(self, key: str) -> list[str]:
        return [_library.text("result_text", self._handle, key, i) for i in self._positions(key)]

    def integers(self, key: str) -> list[int]:
        return [integer(text) for text in self.texts(key)]

    def handles(self, kind: str, key: str) -> list[Handle]:
        function = "result_part" if kind == "result" else f"result_{kind}"
        return [_library.handle(kind, function, self._handle, key, i) for i in self._positions(key)]


@dataclass(frozen=True)
class Report:
    """What one must know about a result, and how it came about."""

    caveats: dict[str, str] = field(default_factory=dict)
    """A message for each name, such as "truncated"."""
    assumed_nonzero: tuple[str, ...] = ()
    """The polynomials in the parameters that were taken to be nonzero."""
    method: str = ""
    statistics: dict[str, int] = field(default_factory=dict)

    @property
    def truncated(self) -> bool:
        """Whether `max_degree` cut something off the result, or off what it came from.

        >>> Ring("x y").ideal(["x*y"]).groebner().report.truncated
        False
        """
        return "truncated" in self.caveats


def latest_report() -> Report:
    """The report of this thread's latest operation that gave a result.

    >>> basis = Ring("x", parameters="a").ideal(["a*x-1"]).groebner()
    >>> latest_report().assumed_nonzero
    ('a',)
    """
    report = getattr(_latest, "report", Report())
    return report if isinstance(report, Report) else _read(*report)


def from_engine() -> Report:
    """The report of the engine's latest call on this thread."""
    return _read(*_latest_results())


def _latest_results() -> tuple[Keyed, Keyed]:
    return Keyed(_library.handle("result", "latest_caveats")), Keyed(_library.handle("result", "latest_statistics"))


def _read(caveats: Keyed, work: Keyed) -> Report:
    return Report(
        caveats=dict(zip(caveats.texts("caveats"), caveats.texts("caveat_messages"))),
        assumed_nonzero=tuple(caveats.texts("assumed_nonzero")),
        method=work.texts("method")[0],
        statistics={name: work.integers(name)[0] for name in _COUNTS.split()},
    )


def inheriting(report: Report, sources: Iterable[Report]) -> Report:
    """The report with the lasting caveats of the sources, which the engine sees only one step back."""
    caveats = dict(report.caveats)
    nonzero = report.assumed_nonzero
    for source in sources:
        caveats.update((name, source.caveats[name]) for name in _LASTING if name in source.caveats)
        nonzero = tuple(dict.fromkeys(nonzero + source.assumed_nonzero))
    if nonzero:
        caveats["assumed_nonzero"] = "assumed nonzero: " + ", ".join(nonzero)
    return Report(caveats, nonzero, report.method, report.statistics)


def remember(report: Report) -> None:
    """Makes it this thread's latest report."""
    _latest.report = report


def announce(report: Report, unannounced: tuple[str, ...]) -> None:
    """Remembers the report, and warns of each of its caveats that is not `unannounced`."""
    remember(report)
    for name, message in report.caveats.items():
        if name not in unannounced:
            warn(AssumedNonzero(message) if name == "assumed_nonzero" else Caveat(message))


def announce_from_engine(sources: list[Report]) -> None:
    """Announces the report of the engine's latest call on this thread, on lists with these `sources`."""
    caveats, work = _latest_results()
    if caveats.count("caveats") or any(source.caveats or source.assumed_nonzero for source in sources):
        announce(inheriting(_read(caveats, work), sources), ())
    else:
        # Reading the statistics takes longer than a short call, so it waits until `latest_report` asks for them.
        _latest.report = caveats, work


def warn(warning: Warning) -> None:
    """Issues the warning at the line of the first caller outside this package."""
    level = 1
    frame: FrameType | None = sys._getframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
        level += 1
    warnings.warn(warning, stacklevel=level)


def warn_of_reading() -> None:
    """Warns of the places in the latest text that may have been meant otherwise."""
    caveats = Keyed(_library.handle("result", "latest_caveats"))
    for message in caveats.texts("caveat_messages"):
        warn(Caveat(message))
