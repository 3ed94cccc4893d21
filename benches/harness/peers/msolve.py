"""msolve, for commutative systems over Q and primes of up to 31 bits."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from ..problem import Problem, System
from . import singular
from .peer import INPUT, Mode, printed

# These select its probabilistic linear algebra, and its exact one.
LINEAR_ALGEBRA = ("44", "2")


def without_brackets(system: System) -> System:
    """The system in msolve's format, which has no brackets."""
    if any("(" in polynomial for polynomial in system.polynomials):
        return replace(system, polynomials=singular.multiplied_out(system))
    return system


def modes_with(flags: str, problem: Problem) -> Iterator[Mode]:
    system = without_brackets(problem.system)
    for choice in LINEAR_ALGEBRA:
        arguments = ["-f", INPUT, "-l", choice, "-t", str(problem.threads), *flags.split()]
        yield Mode(f"msolve -l {choice}", str(system), arguments)


def modes(problem: Problem) -> Iterator[Mode]:
    """It computes bases under grevlex, and under two blocks of it."""
    if problem.verb == "eliminate":
        yield from modes_with(f"-g 2 -e {len(problem.eliminated)}", problem)
    elif problem.verb == "groebner" and not problem.order:
        yield from modes_with("-g 2", problem)


def read(folder: Path) -> Iterator[str]:
    return (line for line in printed(folder) if not line.startswith("#"))
