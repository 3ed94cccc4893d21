"""What the user has chosen for a run of the benchmarks."""

from argparse import Namespace
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from .process import Clock

ROOT = Path(__file__).resolve().parents[2]


class UsageError(Exception):
    """The user has asked for something that cannot be run. The message says why."""


def positive(kind: Callable[[str], float]) -> Callable[[str], float]:
    """The type of a flag. argparse names the inner function in its message."""

    def positive_number(text: str) -> float:
        if not 0 < kind(text) < 1e9:
            raise ValueError(text)
        return kind(text)

    return positive_number


@dataclass(frozen=True)
class Settings:
    """`scripts/bench --help` explains each of these."""

    program: Path
    limit: float
    clock: Clock
    runs: int
    baseline: Path | None = None
    reuse: str | None = None
    folder: Path | None = None
    cases: list[str] = field(default_factory=list)
    # All flags, among them those that a file of suites has added.
    flags: Namespace = field(default_factory=Namespace)
