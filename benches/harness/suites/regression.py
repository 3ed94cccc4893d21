"""A few seconds in each part of the engine, to compare two builds by --baseline."""

from collections.abc import Iterator
from dataclasses import replace

from ..inputs import CHARACTERISTICS
from ..inputs.coefficients import combination, cyclic, katsura, noon, quadrics, sklyanin
from ..inputs.operators import lauricella
from ..problem import Problem
from ..suite import Suite, case, listed
from .fields import binary_quadrics


def task(title: str, system: str, **fields: object) -> Problem:
    problem = case(system, None, **fields)
    return replace(problem, name=f"{title} {problem.name}")


def problems() -> Iterator[Problem]:
    """Each should take between 0.2 and 3 s in a release build."""
    yield from map(case, ["cyclic8-p31", "katsura12-p15", "eco12-p31", "binomials17-p31"])
    yield Problem("cyclic7-p255", cyclic(7).modulo(CHARACTERISTICS["p255"]))
    yield from map(case, ["katsura10-q", "noon8-q"])
    yield task("certify", "katsura8-q", flags="--certify")
    yield binary_quadrics(10)
    yield Problem("quadrics10-gf49", quadrics(10, combination("1 w", range(7))).over("w^2+6*w+3", 7))
    yield Problem("quadrics6-sqrt3", quadrics(6, combination("1 w", range(-9, 10))).over("w^2-3"))
    yield Problem("noon7-cf12", noon(7, "w+2").over("w^4-w^2+1"))
    yield Problem("katsura8-a", katsura(8, "a").generic("a"))
    yield Problem("sklyanin:7", sklyanin("a", "b").generic("ab"), algebra="free", degree=7, is_truncated=True)
    yield task("lex", "quadrics10-p31", order="lex")
    yield task("lex", "eco9-q", order="lex")
    yield task("walk", "curve4-q", order="lex", flags="--from=grevlex")
    yield task("janet", "reimer7-p31", verb="basis")
    yield task("gerdt", "katsura9-p31", verb="basis", flags="--strategy=gerdt")
    yield task("left basis", "fk5:8", verb="basis", algebra="free")
    yield task("free", "braidxy:10", algebra="free")
    yield task("knuth-bendix", "coxeter-e8", algebra="free")
    yield task("knuth-bendix", "macdonald-3-5", algebra="free")
    yield task("weyl", "gkz6-p31", algebra="weyl")
    yield Problem("lauricella-a4", lauricella("A", 4), algebra="differential")
    yield task("hilbert", "noon8-p31", verb="hilbert")
    yield task("resolve", "minors7-p15", verb="resolve")


SUITES = {"regression": Suite("every part of the engine, beside --baseline", listed(problems), limit=20)}
