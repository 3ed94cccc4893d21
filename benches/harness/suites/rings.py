"""Rings with degrees and with relations, beside Singular's ordering `wp` and its `qring`."""

import random
from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from ..comparison import Rival
from ..inputs import load
from ..peers import SINGULAR, singular
from ..peers.peer import Mode
from ..problem import Problem, System
from ..suite import Suite, listed

PRIME = 32003


def weighted_forms(degrees: list[int], degree: int, count: int) -> System:
    """So many dense polynomials, which are homogeneous of this degree in variables of these degrees."""
    draw = random.Random(degree)
    variables = [f"x{i}" for i in range(1, len(degrees) + 1)]
    monomials = [
        "*".join(f"{x}^{e}" for x, e in zip(variables, exponents, strict=True) if e)
        for exponents in product(*(range(degree // d + 1) for d in degrees))
        if sum(e * d for e, d in zip(exponents, degrees, strict=True)) == degree
    ]
    forms = ["+".join(f"{draw.randint(1, 99)}*{m}" for m in monomials) for _ in range(count)]
    return System(variables, forms, PRIME, degrees=degrees)


def by_degrees(system: System) -> str:
    return f"wp({','.join(map(str, system.degrees))})"


def graded() -> Iterator[Problem]:
    for degrees, degree in (([1, 1, 2, 3], 6), ([1, 1, 2, 2, 3, 3], 6), ([1, 1, 1, 2, 3, 4, 6], 6)):
        system = weighted_forms(degrees, degree, len(degrees) - 1)
        yield Problem(f"basis-{len(degrees)}", system, order=by_degrees(system))
    for degrees, degree in (([1, 1, 2, 3], 6), ([1, 1, 2, 2, 3], 6), ([1, 1, 1, 2, 2, 2], 4)):
        yield Problem(f"betti-{len(degrees)}", weighted_forms(degrees, degree, len(degrees) + 2), verb="resolve")


def over_quotients() -> Iterator[Problem]:
    """The first steps of the resolution of the field."""
    for name, length in (("scroll4-p15", 3), ("scroll6-p15", 5), ("forms5-p15", 5), ("minors3-p15", 4)):
        ring = load(name)
        system = replace(ring, polynomials=ring.variables, relations=ring.polynomials)
        yield Problem(name, system, verb="resolve", flags=f"--length={length}")


def modes(problem: Problem) -> Iterator[Mode]:
    system = problem.system
    order = by_degrees(system) if system.degrees else "dp"
    if problem.verb == "groebner":
        yield from singular.bases(problem, order)
        return
    statements = f"intmat @g = betti(mres(@f, {problem.flags.removeprefix('--length=') or 0}));"
    if system.degrees:
        # Singular's bound on the regularity is wrong under weights, and would end the resolution early.
        statements = f"option(notRegularity); {statements}"
    if system.relations:
        statements = f"qring @q = std(ideal({','.join(system.relations)})); ideal @f = fetch(@r, @f); {statements}"
    yield singular.mode("mres", problem, order, statements, 'print(@g, "betti");')


RIVALS = [Rival("Singular", [replace(SINGULAR, modes=modes)])]

SUITES = {
    "gradings": Suite("bases and Betti tables by the degrees of the variables", listed(graded), RIVALS, clock="wall"),
    "quotient-rings": Suite("resolutions over rings with relations", listed(over_quotients), RIVALS, clock="wall"),
}
