"""Solutions beside msolve, roots beside FLINT, and the cost of a lex basis."""

import json
import subprocess
from argparse import ArgumentParser
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from math import ceil, lcm, log2
from typing import Any

from .. import solutions
from ..comparison import Comparison, Rival, variant
from ..inputs.univariate import system_of
from ..peers import FLINT, MSOLVE, msolve
from ..peers.peer import Mode
from ..problem import Problem, System
from ..runs import warn_once
from ..settings import Settings, UsageError, positive
from ..store import digest, kept
from ..suite import Problems, Suite, named
from ..table import Cell, Column, Ratio, ratio
from .survey import NOTICEABLE

# msolve cannot solve modulo 2^31-1.
PRIME = 1073741827
# The search for the zero-dimensional systems of a folder spends at most this many seconds on each.
SEARCH_SECONDS = 10


def add_flags(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("flags of solve and parametrise")
    choices = msolve.LINEAR_ALGEBRA
    group.add_argument("--msolve-modes", nargs="+", choices=choices, default=choices, help="try only these for its -l")
    group.add_argument("--digits", type=positive(int), default=38, help="for both; the default is msolve's own")


@dataclass(frozen=True)
class Solving(Problem):
    msolve_flags: str = ""
    msolve_modes: tuple[str, ...] = ()


def msolve_modes(problem: Problem) -> Iterator[Mode]:
    assert isinstance(problem, Solving)
    return (m for m in msolve.modes_with(problem.msolve_flags, problem) if m.name.split()[-1] in problem.msolve_modes)


def asked(verb: str, system: System, settings: Settings, *flags: str) -> Any:
    """The JSON of our program, outside the measurements, or `None` if the program fails."""

    def answer() -> Any:
        command = [str(settings.program), verb, "-", "--json", "--threads=1", *flags]
        run = subprocess.run(command, input=str(system), capture_output=True, text=True, check=False)
        return None if run.returncode else json.loads(run.stdout)

    return kept(digest(verb, system), settings, answer)


def is_zero_dimensional(problem: Problem, settings: Settings) -> bool:
    system = problem.system
    if len(system.polynomials) < len(system.variables):
        return False
    series = asked("hilbert", system.modulo(PRIME), settings, f"--timeout={SEARCH_SECONDS}")
    if series is None:
        warn_once(f"SKIPPED: the dimension of {problem.name} was not found in {SEARCH_SECONDS} s; --cases runs it")
    return series is not None and int(series["dimension"]) <= 0


def systems(verb: str, cases: str) -> Problems:
    """The named systems, or those of a folder that have finitely many solutions."""

    def problems(settings: Settings) -> Iterator[Problem]:
        digits, modes = settings.flags.digits, tuple(settings.flags.msolve_modes)
        for given in named(cases)(settings):
            if settings.folder and not settings.cases and not is_zero_dimensional(given, settings):
                continue
            problem = Solving(given.name, given.system, verb, flags="--json", msolve_flags="-P 2", msolve_modes=modes)
            if verb == "solve":
                bits = ceil(digits * log2(10))
                yield replace(problem.modulo(0), flags=f"--json --real --digits={digits}", msolve_flags=f"-p {bits}")
            else:
                yield replace(problem.modulo(PRIME), name=given.name.removesuffix("-p31").removesuffix("-q"))

    return problems


def minimal_polynomials(settings: Settings) -> Iterator[Problem]:
    cases = "katsura8-q noon5-q cyclic6-q eco9-q reimer6-q noon6-q katsura9-q eco11-q cyclic7-q katsura10-q eco12-q"
    for problem in named(cases, verb="solve", flags="--json")(settings):
        if not (found := asked("parametrise", problem.system, settings)):
            raise UsageError(f"{problem.name} has no parametrisation")
        terms = {sum(exponents.values()): c for c, exponents in solutions.terms(found["minimal_polynomial"])}
        scale = lcm(*(c.denominator for c in terms.values()))
        yield replace(problem, system=system_of([int(terms.get(i, 0) * scale) for i in range(max(terms) + 1)], 0))


def noticeable_speed(comparison: Comparison) -> Cell:
    own, run = comparison.own.measure, comparison.others[0][1] if comparison.others else None
    return ratio(run.measure, own) if run and max(own.seconds, run.measure.seconds) > NOTICEABLE else ""


def memory(comparison: Comparison) -> Cell:
    run = comparison.others[0][1] if comparison.others else None
    return Ratio(comparison.own.measure.megabytes / run.measure.megabytes) if run and run.measure.has_ended else ""


SOLVER = replace(MSOLVE, modes=msolve_modes)
BESIDE_MSOLVE: dict[str, Column] = {f"If over {NOTICEABLE} s": noticeable_speed, "Memory, ours / that": memory}
COMPLEX_ROOTS = Rival("FLINT", [FLINT], reader=solutions.bounds, judge=solutions.same_points)
roots_of = partial(named, verb="solve", flags="--json")

SUITES = {
    "solve": Suite(
        "real solutions over Q, also of each zero-dimensional system of --folder",
        systems(
            "solve",
            """katsura6-q katsura8-q katsura9-q cyclic6-q cyclic7-q eco9-q eco11-q noon6-q reimer6-q quadrics7-q""",
        ),
        [Rival("msolve", [SOLVER], reader=solutions.bounds, judge=solutions.same_points)],
        limit=120,
        columns=BESIDE_MSOLVE,
    ),
    "parametrise": Suite(
        f"parametrisations modulo {PRIME}, also of those systems",
        systems(
            "parametrise",
            """katsura9-p31 katsura11-p31 katsura12-p31 cyclic7-p31 eco12-p31 eco13-p31 noon7-q noon8-p31 reimer7-p31
            quadrics11-p31""",
        ),
        [Rival("msolve", [SOLVER], reader=solutions.count, judge=solutions.parametrises)],
        limit=120,
        columns=BESIDE_MSOLVE,
    ),
    "roots": Suite(
        "all complex roots of one polynomial",
        roots_of(
            """dense100-q dense500-q dense1000-q dense2000-q chebyshev100-q chebyshev300-q wilkinson100-q wilkinson300-q
            mignotte100-q mignotte300-q"""
        ),
        [COMPLEX_ROOTS],
        limit=120,
    ),
    "minimal-roots": Suite(
        "the same for the minimal polynomials of our parametrisations", minimal_polynomials, [COMPLEX_ROOTS], limit=120
    ),
    "modular-roots": Suite(
        "roots modulo primes of 64 and 255 bits",
        roots_of(
            """dense1000-p64 dense10000-p64 split1000-p64 split4000-p64 dense300-p255 dense2000-p255 split300-p255
            split1000-p255"""
        ),
        [Rival("FLINT", [FLINT], reader=solutions.residues)],
        limit=120,
    ),
    "reorder": Suite(
        "lex bases modulo a prime, beside our grevlex bases; only the dimensions of the quotients are compared",
        lambda settings: (
            replace(problem.modulo(2**31 - 1), name=problem.name.partition("-")[0])
            for problem in named("noon7-q reimer7-p31 katsura12-p31", order="lex")(settings)
        ),
        [variant("grevlex", partial(replace, order=""), solutions.quotient_dimension, is_inverse=True)],
        limit=120,
    ),
}
