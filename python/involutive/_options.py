"""The keyword arguments that every operation takes."""

from __future__ import annotations

import os
from collections.abc import Mapping
from concurrent.futures import Executor
from typing import Callable, NamedTuple, TypedDict, cast

from . import _library
from ._library import Handle


class Progress(NamedTuple):
    """How far a computation has come. A figure that does not apply is 0."""

    degree: int
    size: int
    rows: int
    columns: int
    primes: int

    def __str__(self) -> str:
        matrix = f", matrix {self.rows} x {self.columns}" if self.rows else ""
        primes = f", {self.primes} primes" if self.primes else ""
        return f"degree {self.degree}, {self.size} polynomials{matrix}{primes}"


class Options(TypedDict, total=False):
    """All but the last two are the flags of the command line. None leaves the default."""

    division: str | None
    strategy: str | None
    completion_order: str | None
    selection: str | None
    criteria: str | None
    sorting: str | None
    divisors: str | None
    side: str | None
    head_only: bool | None
    threads: int | None
    kernel: str | None
    max_degree: int | None
    max_size: int | None
    max_memory: int | str | None
    timeout: float | None
    certify: bool | None
    seed: int | None
    checkpoint: str | os.PathLike[str] | None
    verbose: bool | None
    executor: Executor | None
    progress: bool | Callable[[Progress], object] | None


# These say how a computation runs, and not what it gives.
_OF_A_RUN = (
    "threads",
    "kernel",
    "max_size",
    "max_memory",
    "timeout",
    "certify",
    "seed",
    "verbose",
    "executor",
    "progress",
)


def only(options: Mapping[str, object], *others: str) -> Options:
    """The options for a further stage of an operation: those that say how to run, and these `others`."""
    return without(options, *(name for name in Options.__annotations__ if name not in _OF_A_RUN + others))


def without(options: Mapping[str, object], *names: str) -> Options:
    return cast(Options, {name: value for name, value in options.items() if name not in names})


def settings(options: Mapping[str, object]) -> Handle:
    """A new inv_options. The engine checks the values."""
    made = _library.handle("options", "options_new")
    for name, value in without(options, "executor", "progress").items():
        if name not in Options.__annotations__:
            raise TypeError(f"unknown option {name!r}; choose from {', '.join(Options.__annotations__)}")
        if isinstance(value, os.PathLike):
            _library.call("options_set", made, name, os.fspath(value))
        elif value is not None:
            _library.call("options_set", made, name, str(value).lower() if isinstance(value, bool) else str(value))
    return made
