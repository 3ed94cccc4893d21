"""Gröbner bases over fields of rational functions, beside Singular."""

from collections.abc import Iterator

from ..comparison import Rival
from ..inputs import load
from ..inputs.coefficients import (
    combination,
    cubic_hecke,
    cyclic,
    hecke,
    katsura,
    noon,
    path,
    quadrics,
    quantum_serre,
    sklyanin,
)
from ..peers import SINGULAR
from ..problem import Problem
from ..suite import Suite, listed


def many_steps() -> Iterator[Problem]:
    yield Problem("hecke-h4", hecke(path(5, 3, 3), "qqqq"), algebra="free", degree=64)
    yield Problem("hecke-f4", hecke(path(3, 4, 3), "qqrr"), algebra="free", degree=30)
    yield Problem("hecke-e6", hecke({**path(3, 3, 3, 3), (2, 5): 3}, "qqqqqq"), algebra="free", degree=30)
    yield Problem("cubic-hecke4", cubic_hecke(4, "a", "0").generic("a"), algebra="free", degree=16)
    yield Problem("serre-b3", quantum_serre([[4, -2, 0], [-2, 4, -2], [0, -2, 2]]), algebra="free", degree=12)
    yield Problem("serre-affine-a1", quantum_serre([[2, -2], [-2, 2]]), algebra="free", degree=14, is_truncated=True)
    yield Problem("sklyanin", sklyanin("a", "b").generic("ab"), algebra="free", degree=7, is_truncated=True)
    yield Problem("quantum-so3", load("quantum-so3"))
    yield Problem("quantum-matrices", load("quantum-matrices"))
    yield Problem("katsura7-a", katsura(7, "a").generic("a"))
    yield Problem("katsura6-ab", katsura(6, "a", "b").generic("ab"))
    yield Problem("katsura7-a-p15", katsura(7, "a").generic("a", 32003))
    yield Problem("cyclic5-a", cyclic(5, first="a").generic("a"))
    yield Problem("cyclic6-a", cyclic(6, "a").generic("a"))
    yield Problem("cyclic6-a-gf7", cyclic(6, "a").generic("a", 7))
    yield Problem("noon6-a", noon(6, "a").generic("a"))
    yield Problem("quadrics4-a-gf2", quadrics(4, combination("1 a", range(2))).generic("a", 2))


def few_steps() -> Iterator[Problem]:
    for name in ("bezier-cubic", "rational-cubic", "quartic-curve"):
        yield Problem(name, load(name), "eliminate", ("t",))
    for name in ("common-tangents", "conic-and-cubic", "conic-normals", "apollonius", "elbow-arm", "three-point-pose"):
        yield Problem(name, load(name), order="lex")
    for name in ("planar-platform", "simson", "pappus"):
        yield Problem(name, load(name))
    yield Problem("two-conics-gf7", load("two-conics").modulo(7), order="lex")
    yield Problem("common-tangents-p15", load("common-tangents").modulo(32003), order="lex")


RIVALS = [Rival("Singular", [SINGULAR])]
SUITES = {
    "many-steps": Suite("few parameters, in bases that take many steps", listed(many_steps), RIVALS, limit=10),
    "few-steps": Suite("many parameters, in small problems from geometry", listed(few_steps), RIVALS, limit=10),
}
