"""FLINT, for the roots of one polynomial. It runs in a new process of this Python, through benches/python/roots.py."""

import sys
from collections.abc import Iterator
from importlib.util import find_spec

from ..problem import Problem
from ..settings import ROOT
from ..solutions import coefficients
from .peer import INPUT, Mode


def interpreter() -> str | None:
    return sys.executable if find_spec("flint") else None


def modes(problem: Problem) -> Iterator[Mode]:
    system = problem.system
    numbers = [system.characteristic, *coefficients(system.polynomials[0], system.variables[0])]
    script = str(ROOT / "benches/python/roots.py")
    yield Mode("roots" if system.characteristic else "complex_roots", " ".join(map(hex, numbers)), [script, INPUT])
