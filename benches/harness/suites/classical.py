"""Gröbner bases of the classical families under grevlex, beside msolve."""

from dataclasses import replace
from functools import partial

from .. import answers
from ..comparison import Comparison, Rival, variant
from ..inputs import CHARACTERISTICS
from ..peers import GROBX, MSOLVE
from ..problem import Problem
from ..suite import Suite, named
from ..table import Cell, Ratio


def output_of_basis(comparison: Comparison) -> Cell:
    run = next((run for rival, run in comparison.others if rival is BASIS), None)
    return Ratio(run.output_bytes / comparison.own.output_bytes) if run and run.measure.has_ended else ""


# An involutive basis can be vastly larger than the Gröbner basis, so it is stopped early.
BASIS = replace(variant("`basis`", partial(replace, verb="basis")), limit=lambda seconds: 2 * seconds + 8)


def suite(summary: str, cases: str, *rivals: Rival) -> Suite:
    columns = {"Output of `basis` / ours": output_of_basis}
    return Suite(summary, named(cases), [*rivals, BASIS], limit=300, clock="wall", columns=columns)


SUITES = {
    "primes": suite(
        "modulo 2^31-1",
        """katsura11-p31 katsura12-p31 katsura13-p31 cyclic8-p31 cyclic9-p31 eco12-p31 eco13-p31 noon8-p31 noon9-p31
        reimer7-p31 reimer8-p31 quadrics11-p31""",
        Rival("msolve", [MSOLVE]),
    ),
    # msolve is oddly slow modulo short primes. There it gives the answer, and its time is that at 31 bits.
    "short": suite(
        "modulo 32003",
        "cyclic8-p15 katsura12-p15 eco13-p15 noon8-p15 reimer7-p15",
        Rival("msolve at 31 bits", [MSOLVE], partial(Problem.modulo, prime=CHARACTERISTICS["p31"]), answers.nothing),
        Rival("msolve", [MSOLVE], is_timed=False),
    ),
    "rationals": suite(
        "over Q",
        "noon7-q noon8-q cyclic7-q cyclic8-q katsura10-q katsura11-q eco11-q eco12-q reimer7-q quadrics7-q",
        Rival("msolve", [MSOLVE]),
    ),
    "grobx": Suite(
        "beside grobx, in the Python that GROBX_PYTHON names",
        named(
            """katsura12-p31 katsura13-p31 cyclic8-p31 eco12-p31 eco13-p31 noon8-p31 noon9-p31 reimer7-p31 reimer8-p31
            quadrics11-p31 cyclic7-q katsura10-q eco11-q noon8-q reimer7-q"""
        ),
        [Rival("grobx", [GROBX])],
        limit=300,
        clock="wall",
    ),
    "lanes": Suite(
        "our gain at primes shorter than 31 bits",
        named("quadrics11-p31 quadrics13-p31 cyclic9-p31 katsura13-p31 eco13-p31"),
        [
            variant(str(p), partial(Problem.modulo, prime=p), answers.leads, is_inverse=True)
            for p in (8388593, 65521, 32003)
        ],
        limit=300,
        clock="wall",
    ),
}
