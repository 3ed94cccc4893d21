"""grobx, for commutative bases. It needs a Python of its own, which the variable GROBX_PYTHON names."""

import os
from collections.abc import Iterator

from ..problem import Problem
from .msolve import without_brackets
from .peer import INPUT, Mode

SCRIPT = """
import sys, grobx
print(grobx.groebner(open(sys.argv[1]).read(), order=sys.argv[2], threads=int(sys.argv[3])).basis)
"""


def interpreter() -> str | None:
    return os.environ.get("GROBX_PYTHON")


def modes(problem: Problem) -> Iterator[Mode]:
    """grobx computes bases under grevlex, under two blocks of it, and under lex."""
    gone = len(problem.eliminated)
    if problem.verb == "eliminate" and gone < len(problem.system.variables):
        order = f"block:{gone},{len(problem.system.variables) - gone}"
    elif problem.verb == "groebner" and "--certify" not in problem.flags:
        order = problem.order or "grevlex"
    else:
        return
    yield Mode("grobx", str(without_brackets(problem.system)), ["-c", SCRIPT, INPUT, order, str(problem.threads)])
